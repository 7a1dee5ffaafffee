// Each part runs in a process of its own, with --expose-gc: `node --import tsx bench/formulas.ts PART`.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { optimiseMix } from "../src/measures/optimiser/optimise.ts";
import { finish } from "../src/measures/optimiser/steps.ts";
import { tolerancing } from "../src/measures/optimiser/tolerances.ts";
import { tradingOff } from "../src/measures/optimiser/trade-off.ts";
import { makeSpectrum } from "../src/spectrum/spectrum.ts";
import { BUNDLE, COMPLETE_TM30, loadFunctions, bestTime, milliseconds } from "./built-functions.ts";
import { asRange, EIGHT_CHANNELS, FIVE_CHANNELS, freshLamps, WAVELENGTHS } from "./lamps.ts";

type Row = readonly [what: string, figure: string];

const batch = (count: number) => (): number[][] => asRange(freshLamps(count));
const singles = (): number[][][] => freshLamps(1000).map((lamp) => asRange([lamp]));
const micro = (value: number): string => `${value.toFixed(1)} µs a lamp`;

function speed(): Row[] {
  const call = loadFunctions();
  const rows = ["TM30.RF", "CIE.RA"].flatMap((id): Row[] => {
    const together = bestTime(25, batch(1000), (range) => call(id, range));
    const apart = bestTime(25, singles, (ranges) => ranges.forEach((range) => call(id, range)));
    return [
      [`${id}, 1,000 lamps in one call`, micro(together)],
      [`${id}, 1,000 calls of one lamp`, `${micro(apart)}, ${(apart / together).toFixed(2)} times that`],
    ];
  });
  const thirty = bestTime(5, singles, (ranges) =>
    ranges.forEach((range) => Array.from({ length: 30 }, (_, i) => call("TM30.RFCES", range, [[i + 1]]))),
  );
  const wholeColumn = (): unknown[][] =>
    (batch(1)() as unknown[][]).concat(Array.from({ length: 1_048_576 - 401 }, () => [null, null]));
  return [
    ...rows,
    ["TM30.RF, 10,000 lamps in one call", micro(bestTime(7, batch(10_000), (range) => call("TM30.RF", range)) / 10)],
    ["Thirty formulas on one lamp", micro(thirty)],
    ["TM30.RF on whole columns (1,048,576 rows)", `${bestTime(3, wholeColumn, (range) => call("TM30.RF", range)).toFixed(0)} ms`],
  ];
}

function withoutWebAssembly(): Row[] {
  Object.assign(globalThis, { WebAssembly: undefined });
  const call = loadFunctions();
  return [["TM30.RF without WebAssembly", micro(bestTime(9, batch(1000), (range) => call("TM30.RF", range)))]];
}

function startUp(): Row[] {
  const range = batch(1)();
  return [
    ["Loading functions.js, to the first TM30.RF", `${milliseconds(() => loadFunctions()("TM30.RF", range)).toFixed(0)} ms`],
    ["functions.js, gzipped", `${(gzipSync(readFileSync(BUNDLE)).length / 1000).toFixed(0)} KB`],
  ];
}

function megabytesInUse(): number {
  // Buffers are freed a collection after their owners.
  for (let i = 0; i < 3; i++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

function callMemory(): Row[] {
  const call = loadFunctions();
  const [lamp] = freshLamps(1);
  // Built in place, so that making the input does not set the process's peak.
  const range = asRange([lamp]).map(([nm, value], i) =>
    Array.from({ length: 10_001 }, (_, n) => (n ? value * (1 + n * i * 1e-8) : nm)),
  );
  megabytesInUse();
  const before = process.memoryUsage.rss();
  call("TM30.RF", range);
  return [
    [
      "Peak memory added by 10,000 lamps in one call",
      `${((process.resourceUsage().maxRSS * 1024 - before) / 1e6).toFixed(0)} MB`,
    ],
  ];
}

function cacheMemory(): Row[] {
  const call = loadFunctions();
  const before = megabytesInUse();
  let most = 0;
  for (let round = 0; round < 24; round++) {
    const range = batch(500)().map(([nm, ...values]) => [nm + round / 100, ...values]);
    call("CIE.METRICS", range, [[...COMPLETE_TM30[0], "Ra", "CQS", "TM-30-15 Rg"]]);
    range.length = 0;
    most = Math.max(most, megabytesInUse() - before);
  }
  return [["Most memory that tables and caches kept, over 12,000 lamps on 24 grids", `${most.toFixed(0)} MB`]];
}

function optimiser(): Row[] {
  const call = loadFunctions();
  const channels = asRange(EIGHT_CHANNELS);
  const time = (...goal: unknown[]): string =>
    `${milliseconds(() => call("TM30.OPTIMIZE", channels, 3000, 0, ...goal)).toFixed(0)} ms`;
  const ccts = Array.from({ length: 16 }, (_, i) => [2750 + 250 * i]);
  const tuning = milliseconds(() => loadFunctions()("TM30.TUNE", asRange(FIVE_CHANNELS), ccts));
  const rated = FIVE_CHANNELS.map((values) => ({
    ...makeSpectrum(WAVELENGTHS, values),
    quantity: "flux" as const,
    rating: { power: 100 },
  }));
  const tradeOff = milliseconds(() => finish(tradingOff(rated, { cct: 3000, goal: "Efficacy", against: "Rf" })));
  const asked = { weights: optimiseMix(rated, { cct: 3000 }), tolerances: rated.map(() => ({ nm: 2.5, flux: 0.05 })) };
  const tolerances = milliseconds(() => finish(tolerancing(rated, asked)));
  return [
    ["The trade-off of efficacy against Rf, five channels (first run)", `${tradeOff.toFixed(0)} ms`],
    ["Tolerances, five channels", `${tolerances.toFixed(0)} ms`],
    ["TM30.TUNE, 16 CCTs on five channels (first call)", `${tuning.toFixed(0)} ms`],
    ["TM30.OPTIMIZE, eight channels, best Rf (first call)", time()],
    ["TM30.OPTIMIZE, eight channels, best LER within P1", time("LER", [["P1"]])],
  ];
}

const PARTS: Readonly<Record<string, () => Row[]>> = { speed, withoutWebAssembly, startUp, callMemory, cacheMemory, optimiser };

console.log(JSON.stringify(PARTS[process.argv[2]]()));
