import { renderer } from "../cli/renderer.ts";
import { evenGrid, led, mix, ownSpecification, type Spectrum } from "../src/index.ts";
import { type BulkOptions, renderBatchFile, renderReportFile } from "../src/report/files/bulk.ts";

const LAMPS = 200;
const GRID = evenGrid(380, 780, 1);

/** White LEDs at 1 nm, all different, so that no result is cached. */
const whiteLeds = (count: number, batch: number): Spectrum[] =>
  Array.from({ length: count }, (_, i) =>
    mix([led(450, 20, GRID), led(545 + batch, 100, GRID), led(620, 80, GRID)], [0.6 + (0.8 * i) / count, 0.7, 0.6]),
  );

async function timeBulk(spectra: readonly Spectrum[], options: BulkOptions): Promise<string> {
  const lamps = spectra.map((spectrum, i) => ({ name: `Lamp ${i + 1}`, spectrum }));
  const start = performance.now();
  let lastTick = start;
  let longestPauseMs = 0;
  const tick = (): void => {
    longestPauseMs = Math.max(longestPauseMs, performance.now() - lastTick);
    lastTick = performance.now();
  };
  const ticking = setInterval(tick, 1);
  const { bytes, failures } = await renderReportFile(renderer, lamps, options).finally(() => clearInterval(ticking));
  tick();
  if (failures.length) throw new Error(`${failures[0].name} has no report: ${failures[0].reason}`);
  return `${((lastTick - start) / 1000).toFixed(1)} s, ${(bytes.length / 1e6).toFixed(1)} MB, longest pause ${longestPauseMs.toFixed(0)} ms`;
}

/** Full reports on A4, from spectra to the file's bytes. The first run also pays for loading the PDF code and the fonts. */
export const timeReports = async (): Promise<string[][]> => [
  [`${LAMPS} full reports, in Node`, "Result"],
  ["One PDF", await timeBulk(whiteLeds(LAMPS, 0), { format: "pdf" })],
  ["A zip of PDFs", await timeBulk(whiteLeds(LAMPS, 1), { format: "pdf", zip: true })],
  ["A zip of SVGs", await timeBulk(whiteLeds(LAMPS, 2), { format: "svg" })],
];

const UNITS = 10_000;

/** A batch report, from spectra at 1 nm to the PDF's bytes. */
export async function timeBatchReport(): Promise<string[][]> {
  const channels = [led(450, 20, GRID), led(545, 100, GRID), led(620, 80, GRID)];
  const scatter = (i: number, irrational: number): number => 1 + 0.1 * (((i * irrational) % 1) - 0.5);
  const lamps = Array.from({ length: UNITS }, (_, i) => ({
    name: `Unit ${i + 1}`,
    spectrum: mix(channels, [0.8 * scatter(i, Math.SQRT2), 0.7 * scatter(i, Math.PI), 0.6]),
  }));
  const limits = [
    { measure: "SDCM", max: 5 },
    { measure: "Ra", min: 80 },
    { measure: "R9", min: 0 },
  ];
  const start = performance.now();
  const { bytes } = await renderBatchFile(renderer, lamps, {
    layout: "batch",
    format: "pdf",
    specifications: [ownSpecification(limits)],
  });
  return [
    ["A batch report, in Node", "Result"],
    [`${UNITS} units`, `${((performance.now() - start) / 1000).toFixed(1)} s, ${(bytes.length / 1e6).toFixed(1)} MB`],
  ];
}
