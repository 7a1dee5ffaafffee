import { illuminant, illuminantOn } from "../../src/colorimetry/illuminants.ts";
import { roundTo } from "../../src/measures/format.ts";
import { measuresNamed } from "../../src/measures/table.ts";
import { labelWithUnit, numberFormat } from "../../src/measures/measure.ts";
import { led, mix } from "../../src/spectrum/combine.ts";
import { evenGrid } from "../../src/spectrum/grid.ts";
import { FLUX_ROW, RATING_ROWS } from "../../src/spectrum/rating.ts";
import { a1 } from "../address.ts";
import type { Area, Entry, Style, Workbook } from "../workbook.ts";
import { loadPrefix, type Prefix, withPrefix } from "./prefix.ts";

const GRID = evenGrid(380, 780, 5);
const STANDARD_LAMPS = ["FL2", "LED-B3", "LED-RGB1", "FL11", "A", "D65"];
/** The lumens and watts are made up, at efficiencies that are usual for each colour. */
const CHANNELS = [
  { name: "Blue", lumens: 7.2, watts: 0.4, fill: "#DCE6FB", spectrum: led(452, 22, GRID) },
  { name: "Green", lumens: 189, watts: 1.6, fill: "#D9F2E0", spectrum: led(525, 35, GRID) },
  {
    name: "Lime",
    lumens: 504,
    watts: 2.7,
    fill: "#EEF5CF",
    spectrum: mix([led(545, 80, GRID), led(590, 90, GRID)], [0.75, 0.4]),
  },
  { name: "Amber", lumens: 101, watts: 1.6, fill: "#FDEBCF", spectrum: led(595, 20, GRID) },
  { name: "Red", lumens: 37, watts: 0.5, fill: "#FBDDDB", spectrum: led(632, 20, GRID) },
];
const FUNCTIONS = { CCT: "CIE.CCT", Duv: "CIE.DUV", Ra: "CIE.RA", R9: "CIE.R9", Rf: "TM30.RF", Rg: "TM30.RG" };
const MEASURES = measuresNamed(Object.keys(FUNCTIONS) as (keyof typeof FUNCTIONS)[]);

const RESULTS_ROW = 3;
const SPECTRA_ROW = RESULTS_ROW + MEASURES.length + 2;
const CHANNELS_COLUMN = STANDARD_LAMPS.length + 2;
const CHANNELS_ROW = SPECTRA_ROW - 5;
const HEADING: Style = { bold: true, fill: "#107C41", color: "#FFFFFF", align: "right" };
const QUIET: Style = { color: "#616161" };

export const SAMPLES_SHEET = "Sample lamps";

interface Samples {
  readonly blocks: readonly (readonly [Area, Entry[][]])[];
  readonly styles: readonly (readonly [Area, Style])[];
  /** The headings of each. */
  readonly lamps: Area;
  readonly channels: Area;
}

/** A sheet of standard lamps with live formulas, and of LED channels to mix. */
export function samplesOn(sheet: string, prefix: Prefix): Samples {
  const area = (row: number, column: number, rows = 1, columns = 1): Area => ({ sheet, row, column, rows, columns });
  const width = STANDARD_LAMPS.length + 1;
  const spectra = area(SPECTRA_ROW, 0, GRID.length + 1, width);
  const labels = area(RESULTS_ROW + 1, 0, MEASURES.length);
  const lamps = STANDARD_LAMPS.map((name) => illuminantOn(illuminant(name), GRID));
  const table = (names: string[], columns: ArrayLike<number>[]): Entry[][] => [
    ["Wavelength (nm)", ...names],
    ...Array.from(GRID, (nm, i) => [nm, ...columns.map((values) => roundTo(values[i], 4))]),
  ];

  const lampCells = [
    ["Sample lamps"],
    ["Click a lamp's column to see its report, or select several to compare them. Edit a value and all follows."],
    [],
    ["Live formulas", ...STANDARD_LAMPS.map((_, i) => ({ formula: `=${a1(area(SPECTRA_ROW, 1 + i))}&""` }))],
    ...MEASURES.map((measure) => [labelWithUnit(measure)]),
    [],
    ...table(
      STANDARD_LAMPS,
      lamps.map(({ values }) => values),
    ),
  ];
  const channelCells = [
    ["Model LED channels: select them and open Design."],
    ["Their flux and power are examples. Type in your own."],
    [],
    [FLUX_ROW, ...CHANNELS.map(({ lumens }) => lumens)],
    [RATING_ROWS.power, ...CHANNELS.map(({ watts }) => watts)],
    ...table(
      CHANNELS.map(({ name }) => name),
      CHANNELS.map(({ spectrum }) => spectrum.values),
    ),
  ];
  const formulas = Object.values(FUNCTIONS).map((id) => [{ formula: withPrefix(`=${id}(${a1(spectra, "$")})`, prefix) }]);

  const styles: Samples["styles"] = [
    [area(0, 0, 1, CHANNELS_COLUMN + CHANNELS.length + 1), { columnWidth: 66 }],
    [area(0, CHANNELS_COLUMN - 1), { columnWidth: 24 }],
    [area(0, 0), { bold: true, fontSize: 16, color: "#107C41", rowHeight: 26 }],
    [area(1, 0), QUIET],
    [area(CHANNELS_ROW, CHANNELS_COLUMN, SPECTRA_ROW - CHANNELS_ROW), QUIET],
    [area(RESULTS_ROW, 0, 1, width), HEADING],
    [labels, { bold: true, align: "right" }],
    ...MEASURES.map((measure, i): [Area, Style] => [
      area(labels.row + i, 0, 1, width),
      { numberFormat: numberFormat(measure), fill: "#F1F8F4", borderBottom: "#CFE5D8" },
    ]),
    [area(SPECTRA_ROW, 0, 1, width), HEADING],
    [area(SPECTRA_ROW + 1, 1, GRID.length, STANDARD_LAMPS.length), { numberFormat: "0.00" }],
    [area(SPECTRA_ROW, CHANNELS_COLUMN), HEADING],
    ...CHANNELS.map(({ fill }, i): [Area, Style] => [
      area(SPECTRA_ROW, CHANNELS_COLUMN + 1 + i),
      { bold: true, align: "right", fill },
    ]),
    [area(SPECTRA_ROW + 1, CHANNELS_COLUMN + 1, GRID.length, CHANNELS.length), { numberFormat: "0.000" }],
    ...[0, CHANNELS_COLUMN].flatMap((column): [Area, Style][] => [
      [area(0, column), { columnWidth: column ? 112 : 96 }],
      [area(SPECTRA_ROW + 1, column, GRID.length), QUIET],
    ]),
  ];
  return {
    blocks: [
      [area(0, 0), lampCells],
      [area(CHANNELS_ROW, CHANNELS_COLUMN), channelCells],
      [area(RESULTS_ROW + 1, 1), formulas],
    ],
    styles,
    lamps: area(SPECTRA_ROW, 1, 1, STANDARD_LAMPS.length),
    channels: area(SPECTRA_ROW, CHANNELS_COLUMN + 1, 1, CHANNELS.length),
  };
}

/** Adds the sheet of samples, selects its lamps or its channels, and gives the sheet's name. */
export async function insertSamples(workbook: Workbook, selected: "lamps" | "channels" = "lamps"): Promise<string> {
  const sheet = await workbook.addSheet(SAMPLES_SHEET, { gridlines: false });
  const samples = samplesOn(sheet, await loadPrefix(workbook));
  for (const [at, entries] of samples.blocks) await workbook.write(at, entries);
  await workbook.style(samples.styles);
  await workbook.select(samples[selected]);
  return sheet;
}
