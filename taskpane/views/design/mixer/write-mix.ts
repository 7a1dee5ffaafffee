import { withEstimates } from "../../../../src/measures/estimates.ts";
import { labelWithUnit, type Measure, numberFormat, valueOf } from "../../../../src/measures/measure.ts";
import type { Deviation } from "../../../../src/measures/optimiser/tolerances.ts";
import { type MeasureName, measureNamed, measuresNamed } from "../../../../src/measures/table.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import type { Area, Entry, Style, Workbook } from "../../../workbook.ts";
import {
  type ChannelFormulas,
  channelFormulas,
  type ChannelsToWrite,
  measureEntries,
  mixMeasures,
} from "../../../write/channel-formulas.ts";
import { call, referenceFrom } from "../../../write/formula-text.ts";
import { LOOK, TINT, widthFor } from "../../../write/look.ts";
import { filling, within } from "../../../write/free-area.ts";

const FOR_WHITE: MeasureName[] = ["CCT", "Duv", "Ra", "R9", "Rf", "Rg", "Rcs,h1", "x", "y", "LER", "Melanopic DER"];
const FOR_COLOURED: MeasureName[] = ["Peak wavelength", "FWHM", "Dominant wavelength", "Purity"];
const NUMBERS: Style = { ...LOOK.heading, align: "right", columnWidth: 90 };
const HEADING_ROW = 3;

const FOLLOWS = "Change a weight, and the measures and the spectrum follow.";
const FROM_A_COPY = "The channels are a fixed copy, to the right.";
const WORST_CASE = "The shifts and flux changes are those, within the tolerances, that move the colour most.";

export interface MixToWrite extends ChannelsToWrite {
  readonly weights: readonly number[];
  readonly spectrum: Spectrum;
  /** How each channel is off, for a second column of results. */
  readonly worstCase?: readonly Deviation[];
}

/** Those for white light are always there, since the weights may be changed on the sheet. */
function measuresFor({ spectrum, spectra }: MixToWrite): Measure[] {
  const isColoured = valueOf(measureNamed("CCT"), spectrum) instanceof Refusal;
  return mixMeasures(measuresNamed([...(isColoured ? FOR_COLOURED : []), ...FOR_WHITE]), spectra);
}

/** A column of the table of channels. */
interface Column {
  readonly heading: string;
  readonly entries: (channels: ChannelFormulas) => readonly Entry[];
  readonly style: Style;
}

function columnsFor({ weights, spectrum, worstCase }: MixToWrite): Record<string, Column> {
  const typed = (heading: string, values: readonly number[], format: string): Column => ({
    heading,
    entries: () => values,
    style: { numberFormat: format, fill: TINT },
  });
  const power: Column = { heading: "Full power (W)", entries: ({ powers }) => powers, style: { numberFormat: "0.00" } };
  return {
    weight: typed("Weight", weights, "0.0%"),
    ...(spectrum.rating && { power }),
    ...(worstCase && {
      shift: typed(
        "Shift (nm)",
        worstCase.map(({ nm }) => nm),
        "0.0",
      ),
      flux: typed(
        "Flux change",
        worstCase.map(({ flux }) => flux),
        "0.0%",
      ),
    }),
  };
}

/** Adds a sheet with the weights as values, and the mix's measures and spectrum as formulas that read them. */
export async function writeMix(workbook: Workbook, toWrite: MixToWrite): Promise<{ top: Area; isCopied: boolean }> {
  const { lamps, worstCase } = toWrite;
  const sheet = await workbook.addSheet("Mix");
  const top = { sheet, row: 0, column: 0, rows: 1, columns: 1 };
  const measures = measuresFor(toWrite);
  const labels = measures.map(labelWithUnit);
  const named = columnsFor(toWrite);
  const columns = Object.values(named);
  const cellsOf = (name: string): Area => within(top, HEADING_ROW + 1, 1 + Object.keys(named).indexOf(name), lamps.length);
  const [weights, powers, shifts, changes] = ["weight", "power", "shift", "flux"].map((name) =>
    referenceFrom(sheet, cellsOf(name)),
  );
  const labelCells = within(top, HEADING_ROW + lamps.length + 3, 0, measures.length);
  const spectrumAt = within(top, HEADING_ROW, columns.length + 2);

  return filling(workbook, sheet, async () => {
    const channels = await channelFormulas(workbook, toWrite, within(spectrumAt, 0, 3));
    const mixed = call("CIE.MIX", channels.spectrum, weights, channels.wavelengths);
    const deviated = call(
      "CIE.MIX",
      call("CIE.SHIFT", channels.spectrum, shifts, channels.wavelengths),
      `${weights}*(1+${changes})`,
    );
    const watts = call("SUMPRODUCT", weights, powers);
    const results = [mixed, ...(worstCase ? [deviated] : [])].map((light) => measureEntries(measures, labelCells, light, watts));
    const entries = columns.map((column) => column.entries(channels));
    const note = [FOLLOWS, channels.isCopied && FROM_A_COPY, worstCase && WORST_CASE].filter(Boolean).join(" ");
    await workbook.write(top, [
      ["Mix"],
      [withEstimates(note, lamps)],
      [],
      ["Channel", ...columns.map(({ heading }) => heading)],
      ...channels.names.map((name, i) => [name, ...entries.map((column) => column[i])]),
      [],
      ["Measure", "Value", ...(worstCase ? ["Worst colour"] : [])],
      ...labels.map((label, i) => [label, ...results.map((column) => column[i])]),
      ...(worstCase ? [["Δu′v′", null, { formula: `=${call("CIE.DELTAUV", deviated, mixed)}` }]] : []),
    ]);
    await workbook.write(spectrumAt, [["Wavelength (nm)", "Mix"], [{ formula: `=${mixed}` }]]);
    const formats = [...measures.map(numberFormat), ...(worstCase ? ["0.0000"] : [])];
    await workbook.style([
      [top, { ...LOOK.title, columnWidth: widthFor([...lamps.map(({ name }) => name), ...labels], 90, 200) }],
      [within(top, 1, 0), LOOK.note],
      [within(top, HEADING_ROW, 0), LOOK.heading],
      [within(top, HEADING_ROW, 1, 1, columns.length), NUMBERS],
      [within(top, HEADING_ROW + 1, 0, lamps.length), LOOK.label],
      ...Object.entries(named).map(([name, { style }]): [Area, Style] => [cellsOf(name), style]),
      [within(labelCells, -1, 0), LOOK.heading],
      [within(labelCells, -1, 1, 1, results.length), NUMBERS],
      [within(labelCells, 0, 0, formats.length), LOOK.label],
      ...formats.map((format, i): [Area, Style] => [
        within(labelCells, i, 1, 1, results.length),
        { numberFormat: format, align: "right" },
      ]),
      [within(spectrumAt, 0, -1), { columnWidth: 24 }],
      [within(spectrumAt, 0, 0, 1, 2), NUMBERS],
    ]);
    return { top, isCopied: channels.isCopied };
  });
}
