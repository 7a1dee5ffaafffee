import { spectraTable } from "../../functions/shapes.ts";
import { ratingRowOf } from "../../src/cells/rating-rows.ts";
import { photometric } from "../../src/colorimetry/photometry.ts";
import type { Light } from "../../src/colorimetry/illuminants.ts";
import { fieldRow } from "../../src/report/field-rows.ts";
import { mean as average } from "../../src/spectrum/arithmetic.ts";
import { mix } from "../../src/spectrum/combine.ts";
import { originRows } from "../../src/spectrum/origin.ts";
import { isPower, SI_UNITS } from "../../src/spectrum/quantity.ts";
import { RATING_ROWS } from "../../src/spectrum/rating.ts";
import { attempt, InvalidInput } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";
import { listed } from "../selection/describe.ts";
import { isSound, type SelectedLamp } from "../selection/lamp.ts";
import type { Area, Entry, Workbook } from "../workbook.ts";
import { call, literal } from "./formula-text.ts";
import { lampArguments } from "./lamp-runs.ts";
import { LOOK } from "./look.ts";
import { filling, within } from "./free-area.ts";

/** Samples of one product differ by less than this factor in their light. */
const UNLIKE_LEVELS = 1.5;

/** The header rows that describe the product, and so its mean, where all the samples agree. */
function sharedRows([first, ...others]: readonly SelectedLamp[]): Entry[][] {
  const isOfTheProduct = (label: string): boolean =>
    Boolean(fieldRow("manufacturer", [label]) ?? fieldRow("model", [label])) || ratingRowOf(label) === "type";
  return Object.entries(first.header.details).filter(
    ([label, value]) => isOfTheProduct(label) && others.every(({ header }) => header.details[label] === value),
  );
}

/** The mean of a directional source's useful flux, without which it has no energy class. */
function meanUsefulFlux(lights: readonly Light[]): number | undefined {
  const fluxes = lights.flatMap(({ spectrum: { rating } }) => (rating?.isDirectional ? (rating.usefulFlux ?? []) : []));
  return fluxes.length === lights.length ? average(fluxes) : undefined;
}

function levelCaution(lights: readonly Light[]): string | undefined {
  const levels = lights.map(({ spectrum }) => attempt(() => photometric(spectrum))).filter((level) => typeof level === "number");
  const ratio = Math.max(...levels) / Math.min(...levels);
  if (!(ratio > UNLIKE_LEVELS)) return undefined;
  return `The brightest sample has ${ratio.toFixed(1)} times the light of the dimmest, and counts so much more in the mean.`;
}

function meanSpectrum(lamps: readonly SelectedLamp[]): Spectrum {
  const unread = lamps.filter((lamp) => !isSound(lamp)).map(({ name }) => name);
  if (unread.length) throw new InvalidInput(`${listed(unread)} cannot be read, so there is no mean. Select the others alone.`);
  const spectra = lamps.filter(isSound).map(({ spectrum }) => spectrum);
  if (spectra.some(({ quantity }) => quantity !== spectra[0].quantity))
    throw new InvalidInput("The samples are not all in the same kind of unit, so they have no mean.");
  return mix(
    spectra,
    spectra.map(() => 1 / spectra.length),
  );
}

/** Adds a sheet with the mean of the samples' spectra, and of their power, as a lamp. It is formulas where those can reach the samples. */
export async function writeMeanLamp(
  workbook: Workbook,
  lamps: readonly SelectedLamp[],
): Promise<{ lamp: Area; cautions: string[] }> {
  const mean = meanSpectrum(lamps);
  const args = await lampArguments(workbook, lamps);
  const sheet = await workbook.addSheet("Mean");
  const top = { sheet, row: 0, column: 0, rows: 1, columns: 1 };
  function meanRow(label: string, measure: string, value: number | undefined): Entry[][] {
    if (value === undefined) return [];
    const formula = args && call("AVERAGE", call("CIE.METRICS", args.spectrum, literal(measure), args.wavelengths));
    return [[label, formula ? { formula: `=${formula}` } : value]];
  }
  const headings: Entry[][] = [
    ...(isPower(mean.quantity) ? [["Unit", SI_UNITS[mean.quantity]]] : []),
    ...sharedRows(lamps),
    ...meanRow(RATING_ROWS.power, "Power", mean.rating?.power),
    ...meanRow(RATING_ROWS.usefulFlux, "Useful flux", meanUsefulFlux(lamps.filter(isSound))),
    // CIE.MIX writes this row itself.
    ...(args ? [] : originRows([mean])),
    ["Wavelength (nm)", `Mean of ${lamps[0].name} to ${lamps[lamps.length - 1].name}`],
  ];
  const values = args
    ? [[{ formula: `=${call("CIE.MIX", args.spectrum, literal("mean"), args.wavelengths)}` }]]
    : (spectraTable([mean]) as number[][]);

  return filling(workbook, sheet, async () => {
    await workbook.write(top, [...headings, ...values]);
    await workbook.style([
      [within(top, 0, 0, headings.length, 2), { ...LOOK.label, align: "right" }],
      [within(top, headings.length - 1, 0, 1, 2), { ...LOOK.heading, columnWidth: 150 }],
    ]);
    const cautions = [
      levelCaution(lamps.filter(isSound)),
      !args && "No one formula can read these samples, so the mean is plain values.",
    ];
    return { lamp: within(top, headings.length + 1, 1), cautions: cautions.filter((text) => typeof text === "string") };
  });
}
