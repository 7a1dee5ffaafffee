import { spectraTable } from "../../../functions/shapes.ts";
import { withEstimates } from "../../../src/measures/estimates.ts";
import { type MeasureName, measureNamed, measuresNamed } from "../../../src/measures/table.ts";
import { labelWithUnit, type Measure, numberFormat, valueOf } from "../../../src/measures/measure.ts";
import { originRows } from "../../../src/spectrum/origin.ts";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../src/spectrum/spectrum.ts";
import type { Area, Entry, Style, Workbook } from "../../workbook.ts";
import { call, referenceFrom } from "../../write/formula-text.ts";
import { type LampArguments, lampArguments, liveNames, type SheetLamp } from "../../write/lamp-runs.ts";
import { LOOK, TINT, widthFor } from "../../write/look.ts";
import { filling, within } from "../../write/room.ts";

const FOR_WHITE: MeasureName[] = ["CCT", "Duv", "Ra", "R9", "Rf", "Rg", "Rcs,h1", "x", "y", "LER", "Melanopic DER"];
const FOR_COLOURED: MeasureName[] = ["Peak wavelength", "FWHM", "Dominant wavelength", "Purity"];
const NUMBERS: Style = { ...LOOK.heading, align: "right", columnWidth: 90 };

const BY_ORDER = "The weights go to the channels in the order in which these stand.";
const FROM_A_COPY = "The channels are a fixed copy, to the right.";

/** Those for white light are always there, since the weights may be changed on the sheet. */
const measuresFor = (mixed: Spectrum): Measure[] =>
  measuresNamed([...(valueOf(measureNamed("CCT"), mixed) instanceof Refusal ? FOR_COLOURED : []), ...FOR_WHITE]);

/** For channels that no formula can read where they are. The range leaves the names out, lest one be taken for a unit. */
async function copyChannels(
  workbook: Workbook,
  at: Area,
  names: readonly string[],
  channels: readonly Spectrum[],
): Promise<Pick<LampArguments, "spectrum" | "wavelengths">> {
  const rows = [...originRows(channels), ...(spectraTable(channels) as number[][])];
  await workbook.write(at, [["Wavelength (nm)", ...names], ...rows]);
  await workbook.style([[within(at, 0, 0, 1, names.length + 1), NUMBERS]]);
  return {
    spectrum: referenceFrom(at.sheet, within(at, 1, 1, rows.length, names.length)),
    wavelengths: referenceFrom(at.sheet, within(at, 1, 0, rows.length)),
  };
}

export interface MixToWrite {
  readonly lamps: readonly SheetLamp[];
  /** The lamps' spectra, on one grid. */
  readonly spectra: readonly Spectrum[];
  readonly weights: readonly number[];
  readonly spectrum: Spectrum;
}

/** Adds a sheet with the weights as values, and the mix's measures and spectrum as formulas that read them. */
export async function writeMix(
  workbook: Workbook,
  { lamps, spectra, weights, spectrum }: MixToWrite,
): Promise<{ top: Area; isCopied: boolean }> {
  const inPlace = await lampArguments(workbook, lamps);
  const sheet = await workbook.addSheet("Mix");
  const top = { sheet, row: 0, column: 0, rows: 1, columns: 1 };
  const [names, measures] = [lamps.map(({ name }) => name), measuresFor(spectrum)];
  const weightCells = within(top, 4, 1, names.length);
  const labelCells = within(top, names.length + 6, 0, measures.length);
  // A weight must stand beside the name of the channel that it is applied to, whatever becomes of the channels.
  const nameEntries = inPlace ? names.map((_, i) => (i ? "" : liveNames(inPlace, "rows"))) : names;
  const labels = measures.map(labelWithUnit);

  return filling(workbook, sheet, async () => {
    const args = inPlace ?? (await copyChannels(workbook, within(top, 3, 6), names, spectra));
    const mixed = call("CIE.MIX", args.spectrum, referenceFrom(sheet, weightCells), args.wavelengths);
    const metrics = { formula: `=${call("CIE.METRICS", mixed, referenceFrom(sheet, labelCells))}` };
    await workbook.write(top, [
      ["Mix"],
      [withEstimates(`Change a weight, and the measures and the spectrum follow. ${inPlace ? BY_ORDER : FROM_A_COPY}`, lamps)],
      [],
      ["Channel", "Weight"],
      ...nameEntries.map((name, i) => [name, weights[i]]),
      [],
      ["Measure", "Value"],
      ...labels.map((label, i): Entry[] => (i ? [label] : [label, metrics])),
    ]);
    await workbook.write(within(top, 3, 3), [["Wavelength (nm)", "Mix"], [{ formula: `=${mixed}` }]]);
    await workbook.style([
      [top, { ...LOOK.title, columnWidth: widthFor([...names, ...labels], 90, 200) }],
      [within(top, 1, 0), LOOK.note],
      ...[weightCells, labelCells].flatMap(({ row, rows }): [Area, Style][] => [
        [within(top, row - 1, 0), LOOK.heading],
        [within(top, row - 1, 1), NUMBERS],
        [within(top, row, 0, rows), LOOK.label],
      ]),
      [weightCells, { numberFormat: "0.0%", fill: TINT }],
      ...measures.map((measure, i): [Area, Style] => [
        within(labelCells, i, 1),
        { numberFormat: numberFormat(measure), align: "right" },
      ]),
      [within(top, 3, 2), { columnWidth: 24 }],
      [within(top, 3, 3, 1, 2), NUMBERS],
    ]);
    return { top, isCopied: !inPlace };
  });
}
