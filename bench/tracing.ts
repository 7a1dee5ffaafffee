import { suggestMarks } from "../src/trace/suggest.ts";
import { traceSpectrum } from "../src/trace/trace.ts";
import { drawChart, LOOKS } from "../test/support/charts.ts";

const SIZE = { width: 1920, height: 1080 };
const RUNS = 9;

function timed(work: () => unknown): string {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  const [first] = times;
  return `median ${times.sort((a, b) => a - b)[RUNS >> 1].toFixed(0)} ms, first ${first.toFixed(0)} ms`;
}

/** From pixels to a spectrum. The very first run also pays for compiling the code. */
export function timeTracing(): string[][] {
  const charts = (["a rainbow with an outline", "one of a family", "black on a black grid"] as const).map((name) => ({
    name,
    ...drawChart("LED-B3", { ...LOOKS[name], ...SIZE, stroke: 4 }),
  }));
  return [
    [`A picture of ${SIZE.width} × ${SIZE.height} pixels`, "Result"],
    ...charts.map(({ name, picture, marks }) => [`Tracing ${name}`, timed(() => traceSpectrum(picture, marks))]),
    ["Suggesting the marks", timed(() => suggestMarks(charts[1].picture))],
  ];
}
