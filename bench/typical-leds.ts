import { whiteLed, type WhiteLedTarget } from "../src/index.ts";

/** 2200 to 6500 K. */
const CCTS = Array.from({ length: 44 }, (_, i) => 2200 + 100 * i);

function timeWhites(target: Omit<WhiteLedTarget, "cct">): string {
  const times = CCTS.map((cct) => {
    const start = performance.now();
    whiteLed({ cct, ...target });
    return performance.now() - start;
  }).sort((a, b) => a - b);
  return `median ${times[times.length / 2].toFixed(1)} ms, longest ${times[times.length - 1].toFixed(1)} ms`;
}

/** Nothing is cached between whites. One is made beforehand, which builds CRI's tables. */
export function timeTypicalLeds(): string[][] {
  whiteLed({ cct: 3000 });
  return [
    [`One typical white LED, at ${CCTS.length} CCTs`, "Result"],
    ["Ra 92", timeWhites({ ra: 92 })],
    ["Ra 90 and R9 50", timeWhites({ ra: 90, r9: 50 })],
  ];
}
