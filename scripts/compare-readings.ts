// Compares how this checkout and another commit read seeded tables, and any files given: tsx scripts/compare-readings.ts COMMIT [FILE…]
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { unzipSync } from "fflate";
import * as ours from "../src/index.ts";

type Library = Pick<typeof ours, "readLamps" | "readLampFile">;
type Lamps = readonly { readonly spectrum: ours.Spectrum | Error }[];

async function libraryAt(commit: string): Promise<Library> {
  const folder = resolve(".cache/compared", commit.replace(/\W/g, "-"));
  const archive = execFileSync("git", ["archive", "--format=zip", commit, "src", "data"], { maxBuffer: 1e9 });
  for (const [path, bytes] of Object.entries(unzipSync(archive)).filter(([name]) => !name.endsWith("/"))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return import(pathToFileURL(join(folder, "src/index.ts")).href);
}

const series = (count: number, at: (i: number) => number): number[] => Array.from({ length: count }, (_, i) => at(i));
const band = (nm: number, peak: number, width: number): number => 2 ** (-4 * ((nm - peak) / width) ** 2);

const GRIDS = [
  series(81, (i) => 380 + 5 * i),
  series(401, (i) => 380 + i),
  series(31, (i) => 400 + 10 * i),
  series(8, (i) => 410 + 38 * i + (i % 2)),
  series(3, (i) => 450 + 100 * i),
  series(40, (i) => 600 + 2 * i),
  series(288, (i) => Number((320 + 2.6 * i - 0.002 * i * i).toFixed(2))),
  series(60, (i) => Number((381 + 6.7 * i + 2 * Math.sin(i)).toFixed(1))),
  series(70, (i) => Math.round(250 * 1.04 ** i)),
];
const SHAPES = [
  (nm: number): number => 0.7 * band(nm, 450, 20) + band(nm, 590, 130),
  (nm: number): number => (560 / nm) ** 5 * Math.exp(5038 * (1 / 0.56 - 1000 / nm) * 1e-3),
  (nm: number): number => nm / 900,
  (nm: number): number => band(nm, 630, 18),
];

const tables = fc
  .record({
    grid: fc.constantFrom(...GRIDS),
    unit: fc.constantFrom(1, 1, 1, 0.001, 10),
    order: fc.constantFrom("rising", "rising", "falling", "by value", "left out"),
    lamps: fc.array(fc.tuple(fc.constantFrom(...SHAPES), fc.constantFrom(0.001, 1, 100, 600, 40_000)), {
      minLength: 1,
      maxLength: 4,
    }),
    heading: fc.constantFrom(undefined, "", "nm", "Wavelength", "W", "Index"),
    areNamesNumbers: fc.boolean(),
    firstPixel: fc.constantFrom(undefined, undefined, 1, 210),
    inRows: fc.boolean(),
  })
  .map(({ grid, unit, order, lamps, heading, areNamesNumbers, firstPixel, inRows }) => {
    const samples = grid.map((nm) => [nm * unit, ...lamps.map(([shape, scale]) => Number((scale * shape(nm)).toPrecision(5)))]);
    if (order === "falling") samples.reverse();
    if (order === "by value") samples.sort((a, b) => a[1] - b[1]);
    const names = lamps.map((_, i) => (areNamesNumbers ? 2700 + 300 * i : `Lamp ${i}`));
    const headed = [...(heading === undefined ? [] : [[heading, ...names]]), ...samples];
    const rows = headed.map((row, i) => [...(firstPixel ? [firstPixel + i] : []), ...row.slice(order === "left out" ? 1 : 0)]);
    return inRows ? rows[0].map((_, j) => rows.map((row) => row[j])) : rows;
  });

function digest(read: () => Lamps): string {
  try {
    const each = read().map(({ spectrum }) => {
      if (spectrum instanceof Error) return "refused";
      const sum = spectrum.values.reduce((total, value) => total + value, 0);
      return `${spectrum.values.length} from ${spectrum.wavelengths[0]} nm, sum ${sum.toPrecision(6)}`;
    });
    return each.every((one) => one === "refused") ? "refused" : each.join("; ");
  } catch {
    return "refused";
  }
}

const [commit, ...files] = process.argv.slice(2);
const theirs = await libraryAt(commit);
const readings: [string, (library: Library) => Lamps][] = [
  ...fc.sample(tables, { seed: 1931, numRuns: 3000 }).flatMap((rows): typeof readings => {
    const corner = JSON.stringify(rows.slice(0, 3).map((row) => row.slice(0, 4)));
    const text = new TextEncoder().encode(rows.map((row) => row.join()).join("\n"));
    return [
      [`range ${corner}`, (library) => library.readLamps(rows).lamps],
      [`file ${corner}`, (library) => library.readLampFile(text).lamps],
    ];
  }),
  ...files.map((file): (typeof readings)[0] => [file, (library) => library.readLampFile(readFileSync(file)).lamps]),
];
let differences = 0;
for (const [name, read] of readings) {
  const before = digest(() => read(theirs));
  const now = digest(() => read(ours));
  if (before === now) continue;
  differences++;
  console.log(`${name}\n  ${commit}: ${before.slice(0, 150)}\n  now: ${now.slice(0, 150)}`);
}
console.log(`${differences} of ${readings.length} readings differ.`);
process.exitCode = differences ? 1 : 0;
