// The manual's made-up products. Their spectra are CIE illuminants.
import { illuminant, illuminantOn } from "../../../src/colorimetry/illuminants.ts";
import { evenGrid } from "../../../src/spectrum/grid.ts";

export type Rows = (string | number)[][];

const GRID = evenGrid(380, 780, 5);

function table(columns: Readonly<Record<string, ArrayLike<number>>>): Rows {
  const valuesAt = (i: number): number[] => Object.values(columns).map((values) => Number(values[i].toFixed(3)));
  return [["Wavelength (nm)", ...Object.keys(columns)], ...Array.from(GRID, (nm, i) => [nm, ...valuesAt(i)])];
}

const valuesOf = (name: string): ArrayLike<number> => illuminantOn(illuminant(name), GRID).values;

export const LAMPS: Rows = [
  ["Manufacturer", "Acme", "Acme", "Acme", "Acme"],
  ["Model", "DL-830", "DL-927", "RGB-28", "CFL-830"],
  ["Date", "2 March 2026", "2 March 2026", "3 March 2026", "3 March 2026"],
  ...table({
    Standard: valuesOf("LED-B2"),
    Premium: valuesOf("LED-V1"),
    RGB: valuesOf("LED-RGB1"),
    Fluorescent: valuesOf("FL12"),
  }),
];

/** A 3000 K LED with its blue and its red changed by these fractions. */
const varied = (blue: number, red: number, level: number = 1): number[] =>
  Array.from(valuesOf("LED-B2"), (value, i) => level * value * (1 + (GRID[i] < 480 ? blue : 0) + (GRID[i] > 600 ? red : 0)));

/** Roughly normal about zero, and the same each time. */
const scatter = (unit: number, ...irrationals: number[]): number =>
  irrationals.reduce((sum, irrational) => sum + ((unit * unit * irrational) % 1) - 0.5, 0);

export const BATCH: Rows = table(
  Object.fromEntries(
    Array.from({ length: 400 }, (_, i) => [
      `Unit ${i + 1}`,
      varied(0.06 * scatter(i, Math.SQRT2, Math.PI, Math.LN2), 0.03 * scatter(i, Math.E, Math.LN10, Math.LOG2E)),
    ]),
  ),
);

const ANGLES = [0, 15, 30, 45, 60, 75];

export const SCAN: Rows = [
  ["Angle", ...ANGLES],
  ...table(
    Object.fromEntries(
      ANGLES.map((angle) => [`Downlight ${angle}°`, varied(-0.2 * (angle / 75) ** 2, angle / 2500, 1 - angle / 100)]),
    ),
  ),
];

export const FAMILY: Rows = [
  ["Manufacturer", "Acme", "Acme", "Acme", "Acme"],
  ["Luminous flux (lm)", 1180, 1240, 1390, 980],
  ["Power (W)", 10.2, 10.2, 10.2, 10.4],
  ["Light source type", "NDLS MLS", "NDLS MLS", "NDLS MLS", "NDLS MLS"],
  ...table({
    "Aria 827": valuesOf("LED-B1"),
    "Aria 830": valuesOf("LED-B2"),
    "Aria 840": valuesOf("LED-B3"),
    "Aria 940": valuesOf("LED-V2"),
  }),
];

const AMBER = Array.from(GRID, (nm) => 0.45 + 0.47 / (1 + Math.exp((510 - nm) / 25)));

export const LAMP_AND_FILTER: Rows = table({ "LED 4000 K": valuesOf("LED-B3"), "Warming filter": AMBER });

/** As a meter writes it: details and its own results, then counts beside the calibrated spectrum. */
export const METER_FILE: Rows = [
  ["Model", "DL-840"],
  ["Date", "2026-03-04"],
  ["CCT (K)", 4103],
  ["Ra", 84.8],
  [],
  ...table({
    "Dark (counts)": Array.from(GRID, (_, i) => 1500 + ((i * 7) % 5)),
    "Irradiance (mW/m²/nm)": valuesOf("LED-B3"),
  }),
];

export const asCsv = (rows: Rows): string => rows.map((row) => `${row.join(",")}\n`).join("");
