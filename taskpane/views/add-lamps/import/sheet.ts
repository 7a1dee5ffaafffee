import { ratingRowOf } from "../../../../src/cells/rating-rows.ts";
import { NO_UNIT, ROLE_ROW, UNIT_ROW } from "../../../../src/find/index.ts";
import { isMeasureLabel } from "../../../../src/measures/labels.ts";
import { distinct } from "../../../../src/read/lamp-names.ts";
import { sameNumbers } from "../../../../src/spectrum/grid.ts";
import { ORIGIN_ROW, ORIGINS } from "../../../../src/spectrum/origin.ts";
import { RATING_ROWS, type RatingRow } from "../../../../src/spectrum/rating.ts";
import { grouped } from "../../../../src/spectrum/refusal.ts";
import { SHEET_COLUMNS } from "../../../address.ts";
import type { SelectedLamp } from "../../../selection/lamp.ts";
import { originalOf } from "../../../state/lamp-ref.ts";
import type { Task } from "../../../ui/action.tsx";
import type { Area, Entry, Style, Workbook } from "../../../workbook.ts";
import { LOOK, MUTED, widthFor } from "../../../write/look.ts";
import { filling, findFreeArea, type Size, within } from "../../../write/free-area.ts";
import type { ImportedLamp } from "../../../work/read-files.ts";

const CELLS_A_STEP = 40_000;
const WAVELENGTH = "Wavelength (nm)";

type Describe = (lamp: ImportedLamp) => string | number | undefined;

/** As the file has it, so that one that cannot be read can be corrected on the sheet. */
function ratingText({ headerRows }: ImportedLamp, row: RatingRow): string | undefined {
  const labels = Object.keys(headerRows).filter((label) => ratingRowOf(label) === row);
  return labels.map((label) => headerRows[label]).join(", ") || undefined;
}

function unitText({ unit, spectrum: { quantity }, mayBeCounts, mayBePhotons }: ImportedLamp): string {
  if (unit) return unit.name;
  if (quantity === "counts" || quantity === "unknown") return NO_UNIT[quantity];
  if (mayBePhotons) return NO_UNIT.maybePhotons;
  return mayBeCounts ? NO_UNIT.maybeCounts : NO_UNIT.relative;
}

/** The lines over the values, with labels that reports take their fields from. */
const HEADER: readonly (readonly [label: string, describe: Describe])[] = [
  ["File", ({ file }) => file],
  ...(["Manufacturer", "Model", "Date", "Instrument", "Laboratory", "Report number"] as const).map(
    (label): [string, Describe] => [label, ({ details }) => details[label]],
  ),
  ...(["CCT", "Ra", "Rf", "Rg"] as const).map((name): [string, Describe] => [
    `Instrument's ${name}`,
    ({ printed }) => printed[name],
  ]),
  [ORIGIN_ROW, ({ spectrum: { origin } }) => origin && ORIGINS[origin]],
  [RATING_ROWS.power, (lamp) => lamp.spectrum.rating?.power ?? ratingText(lamp, "power")],
  [RATING_ROWS.usefulFlux, (lamp) => lamp.spectrum.rating?.usefulFlux ?? ratingText(lamp, "usefulFlux")],
  [RATING_ROWS.type, (lamp) => ratingText(lamp, "type")],
  ["Read as", ({ notes }) => notes.join(" ") || undefined],
  // With these two, the sheet reads as the preview did, whatever a lamp is called. Any other role says nothing, so a caution stays.
  [ROLE_ROW, ({ mayBeNoLamp }) => (mayBeNoLamp ? "lamp?" : "lamp")],
  [UNIT_ROW, unitText],
];

/** More than this many are a meter's settings. */
const MOST_OWN_ROWS = 12;

/** The header rows of a user's own table, such as Angle or Order code, which datasheets and trends need. */
function ownRows(lamps: readonly ImportedLamp[]): Header {
  const ours = new Set(HEADER.map(([label]) => label.toLowerCase()));
  const isOwn = (label: string): boolean => !ours.has(label.toLowerCase()) && !ratingRowOf(label) && !isMeasureLabel(label);
  const labels = new Set<string>();
  for (const { headerRows, name } of lamps) {
    const rows = Object.keys(headerRows);
    if (rows.length <= MOST_OWN_ROWS) for (const label of rows) if (headerRows[label] !== name) labels.add(label);
  }
  return [...labels]
    .filter(isOwn)
    .slice(0, MOST_OWN_ROWS)
    .map((label) => [label, ({ headerRows }) => headerRows[label]]);
}

/** Lamps on one grid share a column of wavelengths. No lamp is resampled, and none has blanks, which some hosts read as zeros. */
function byGrid(lamps: readonly ImportedLamp[]): ImportedLamp[][] {
  const groups: ImportedLamp[][] = [];
  for (const lamp of lamps) {
    const group = groups.find(([first]) => sameNumbers(first.spectrum.wavelengths, lamp.spectrum.wavelengths));
    if (group) group.push(lamp);
    else groups.push([lamp]);
  }
  return groups;
}

function stylesOf(table: Area, headerRows: number, names: readonly string[]): [Area, Style][] {
  const count = names.length;
  const header: [Area, Style][] = [
    [within(table, 0, 0, headerRows), LOOK.label],
    [within(table, 0, 1, headerRows, count), { color: MUTED, align: "left" }],
  ];
  return [
    ...header,
    [within(table, headerRows, 0, 1, count + 1), { ...LOOK.heading, align: "right" }],
    [within(table, headerRows, 0, table.rows - headerRows), { bold: true, columnWidth: 108 }],
    [within(table, headerRows, 1, 1, count), { columnWidth: widthFor(names, 80, 170) }],
  ];
}

type Header = typeof HEADER;

const heightOf = (header: Header, [{ spectrum }]: readonly ImportedLamp[]): number =>
  header.length + 1 + spectrum.wavelengths.length;

/** Writes each group as a table, side by side in the area. `written` gets every part as soon as it is on the sheet. */
async function writeTables(
  workbook: Workbook,
  area: Area,
  { header, groups }: Plan,
  progress: Task["progress"],
  written: Area[] = [],
): Promise<void> {
  const total = area.columns - groups.length;
  const styles: [Area, Style][] = [];
  let column = 0;
  let done = 0;
  for (const group of groups) {
    const table = within(area, 0, column, heightOf(header, group), group.length + 1);
    const perStep = Math.ceil(CELLS_A_STEP / table.rows);
    for (let start = 0; start < group.length; start += perStep) {
      await progress(done, total);
      const lamps = group.slice(start, start + perStep);
      const row = (first: Entry, entryOf: (lamp: ImportedLamp) => Entry): Entry[] => [
        ...(start ? [] : [first]),
        ...lamps.map(entryOf),
      ];
      const part = within(table, 0, start && start + 1, table.rows, lamps.length + (start ? 0 : 1));
      await workbook.write(part, [
        ...header.map(([label, describe]) => row(label, (lamp) => describe(lamp) ?? null)),
        row(WAVELENGTH, ({ name }) => name),
        ...Array.from(group[0].spectrum.wavelengths, (nm, i) => row(nm, ({ spectrum }) => spectrum.values[i])),
      ]);
      written.push(part);
      done += lamps.length;
    }
    styles.push(
      ...stylesOf(
        table,
        header.length,
        group.map(({ name }) => name),
      ),
    );
    column += table.columns;
  }
  await progress(done, total);
  await workbook.style(styles);
}

interface Plan extends Size {
  readonly header: Header;
  readonly groups: readonly (readonly ImportedLamp[])[];
}

function planFor(given: readonly ImportedLamp[], takenNames: readonly string[] = []): Plan {
  const names = distinct([...takenNames, ...given.map(({ name }) => name)]).slice(takenNames.length);
  const groups = byGrid(given.map((lamp, i) => ({ ...lamp, name: names[i] })));
  const columns = given.length + groups.length;
  if (columns > SHEET_COLUMNS)
    throw new Error(
      `The lamps need ${grouped(columns)} columns, and a sheet has ${grouped(SHEET_COLUMNS)}. Import fewer at a time.`,
    );
  const header = [...ownRows(given), ...HEADER].filter(([, describe]) => given.some((lamp) => describe(lamp) !== undefined));
  return { header, groups, columns, rows: Math.max(...groups.map((group) => heightOf(header, group))) };
}

/** Writes the lamps to a new sheet, one a column, and gives the area that they fill. */
export async function writeLamps(workbook: Workbook, given: readonly ImportedLamp[], progress: Task["progress"]): Promise<Area> {
  const plan = planFor(given);
  const isOneFile = given.every(({ file }) => file === given[0].file);
  const sheet = await workbook.addSheet(isOneFile ? given[0].file.replace(/\.\w+$/, "") : "Imported");
  const area = { sheet, row: 0, column: 0, rows: plan.rows, columns: plan.columns };
  await filling(workbook, sheet, () => writeTables(workbook, area, plan, progress));
  return area;
}

/** The selected lamps that new ones can stand beside: those in columns, since a sheet is read one way. */
export const joinable = (selected: readonly SelectedLamp[]): SelectedLamp[] =>
  selected.map(originalOf).filter(({ cells }) => cells?.orientation === "columns" && cells.wavelengths);

/** Writes the lamps to the right of all that their neighbours' sheet holds, and gives the area that they fill. */
export async function joinLamps(
  workbook: Workbook,
  given: readonly ImportedLamp[],
  neighbours: readonly SelectedLamp[],
  progress: Task["progress"],
): Promise<Area> {
  const plan = planFor(
    given,
    neighbours.map(({ name }) => name),
  );
  const [{ sheet, cells }] = neighbours;
  const freeArea = await findFreeArea(workbook, sheet, plan);
  // Where the headings leave room, the first values stand level with their neighbours'.
  const area = { ...freeArea, row: Math.max(freeArea.row, (cells?.values.row ?? 0) - plan.header.length - 1) };
  const written: Area[] = [];
  try {
    await writeTables(workbook, area, plan, progress, written);
  } catch (error) {
    const emptied = written.map((part) =>
      workbook.write(part, Array(part.rows).fill(Array(part.columns).fill("")), { overwrite: true }),
    );
    // If the clean-up fails too, the first error is the one to report.
    await Promise.allSettled(emptied);
    throw error;
  }
  return area;
}
