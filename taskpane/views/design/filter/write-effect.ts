import { withEstimates } from "../../../../src/measures/estimates.ts";
import { labelWithUnit, numberFormat, type Value } from "../../../../src/measures/measure.ts";
import { originRows } from "../../../../src/spectrum/origin.ts";
import { SI_UNITS, isPower } from "../../../../src/spectrum/quantity.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Area, Entry, Style, Workbook } from "../../../workbook.ts";
import { LOOK, widthFor } from "../../../write/look.ts";
import { filling, within } from "../../../write/free-area.ts";
import { NOT_DEFINED } from "../../../write/values.ts";
import { type MeasureChange, type Effect, filteredName } from "./effect.ts";

const HEADING_ROW = 4;
const SPECTRA_COLUMN = 5;
const NUMBERS: Style = { ...LOOK.heading, align: "right", columnWidth: 72 };

const entryOf = (value: Value): Entry => (value instanceof Refusal ? NOT_DEFINED : value);

function changeEntries({ measure, before, after }: MeasureChange): Entry[] {
  const difference = typeof before === "number" && typeof after === "number" ? after - before : NOT_DEFINED;
  return [labelWithUnit(measure), entryOf(before), entryOf(after), difference];
}

function spectraEntries({ lamp: { spectrum }, after }: Effect): Entry[][] {
  const { quantity, wavelengths, values } = spectrum;
  const unit = quantity ? ` (${isPower(quantity) ? SI_UNITS[quantity] : quantity})` : "";
  return [
    ["Wavelength (nm)", `Before${unit}`, `After${unit}`],
    ...originRows([spectrum, after]),
    ...Array.from(wavelengths, (nm, i) => [nm, values[i], after.values[i]]),
  ];
}

/** Adds a sheet of fixed values: the measures and the spectrum, before and after. Gives an empty cell of it. */
export async function writeEffect(workbook: Workbook, effect: Effect): Promise<Area> {
  const { changes, lost, doubt } = effect;
  const sheet = await workbook.addSheet("Filter");
  const top = { sheet, row: 0, column: 0, rows: 1, columns: 1 };
  const heading = within(top, HEADING_ROW, 0);
  const labels = changes.map(({ measure }) => labelWithUnit(measure));

  return filling(workbook, sheet, async () => {
    await workbook.write(top, [
      ["Filter"],
      [withEstimates(`${filteredName(effect)}.${doubt ? ` ${doubt}` : ""}`, [effect.lamp])],
      ["These are fixed values: they do not follow the lamp or the filter. The function CIE.FILTER gives a spectrum that does."],
      [],
      ["Measure", "Before", "After", "Change"],
      ...changes.map(changeEntries),
      ["Light lost", null, lost],
    ]);
    await workbook.write(within(heading, 0, SPECTRA_COLUMN), spectraEntries(effect));
    await workbook.style([
      [top, { ...LOOK.title, columnWidth: widthFor(labels, 90, 200) }],
      [within(top, 1, 0, 2), LOOK.note],
      [heading, LOOK.heading],
      [within(heading, 0, 1, 1, 3), NUMBERS],
      [within(heading, 1, 0, changes.length + 1), LOOK.label],
      ...changes.map(({ measure }, i): [Area, Style] => [
        within(heading, 1 + i, 1, 1, 3),
        { numberFormat: numberFormat(measure), align: "right" },
      ]),
      [within(heading, changes.length + 1, 2), { numberFormat: "0.0%" }],
      [within(heading, 0, SPECTRA_COLUMN - 1), { columnWidth: 24 }],
      [within(heading, 0, SPECTRA_COLUMN, 1, 3), { ...NUMBERS, columnWidth: 108 }],
    ]);
    return within(top, HEADING_ROW - 1, 0);
  });
}
