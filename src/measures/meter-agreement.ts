import { isPower, type Unit } from "../spectrum/quantity.ts";
import { attempt, Refusal } from "../spectrum/refusal.ts";
import { inSiUnits, type Spectrum } from "../spectrum/spectrum.ts";
import { fixed, roundTo } from "./format.ts";
import type { Measure } from "./measure.ts";
import { measureNamed, type NumericMeasureName } from "./table.ts";

/** A number that an instrument printed, beside ours. */
export interface PrintedRow {
  readonly measure: Measure<number>;
  readonly printed: number;
  readonly ours: number | Refusal;
  /** Whether the two are further apart than rounding and the choice of tables explain. */
  readonly differs: boolean;
}

/** How far our value may lie from a printed one. */
type Tolerance = (printed: number) => number;

function within(amount: number): Tolerance {
  return () => amount;
}

/** A share of the value, and half its last digit besides: a PPFD printed as 0.4 may be a tenth off. */
function share(fraction: number): Tolerance {
  return (printed) => {
    const decimals = [0, 1, 2, 3].find((count) => roundTo(printed, count) === printed);
    return fraction * Math.abs(printed) + (decimals === undefined ? 0 : 0.5 * 10 ** -decimals);
  };
}

/** The measures that are compared, in the order shown. Bands allow for meters that count their edges whole. */
const TOLERANCES = {
  CCT: share(0.01),
  Duv: within(0.001),
  x: within(0.001),
  y: within(0.001),
  Ra: within(1),
  R9: within(2),
  Re: within(1),
  Rf: within(0.6),
  Rg: within(1),
  TLCI: within(1),
  CQS: within(1),
  COI: within(0.2),
  Mired: share(0.01),
  Centroid: within(1),
  Illuminance: share(0.01),
  "Luminous flux": share(0.01),
  Luminance: share(0.01),
  Irradiance: share(0.02),
  "Radiant flux": share(0.02),
  PPF: share(0.02),
  PPFD: share(0.02),
  "PFD-UV": share(0.06),
  "PFD-B": share(0.03),
  "PFD-G": share(0.03),
  "PFD-R": share(0.03),
  "PFD-FR": share(0.03),
  ePAR: share(0.02),
  "R:FR": share(0.03),
  CLA: share(0.03),
  CS: within(0.01),
  "Blue-light hazard": share(0.03),
} satisfies Partial<Record<NumericMeasureName, Tolerance>>;

type ComparedName = keyof typeof TOLERANCES;

function editionNote(spectrum: Spectrum, { printed, ours }: PrintedRow): string | undefined {
  const old = attempt(() => measureNamed("TM-30-15 Rf").compute(spectrum));
  if (old instanceof Refusal || ours instanceof Refusal) return undefined;
  const gap = Math.abs(old - printed);
  if (gap > TOLERANCES.Rf(printed) || gap >= Math.abs(ours - printed)) return undefined;
  return `The instrument's Rf of ${fixed(printed, 1)} follows TM-30-15, which gives ${fixed(old, 1)}. The current edition gives ${fixed(ours, 1)}.`;
}

/** "Ra 80.0 (here 66.8)" */
function sideBySide({ measure, printed, ours }: PrintedRow): string {
  const decimals = measure.decimals || (measure.name === "CCT" ? 0 : 1);
  return `${measure.name} ${fixed(printed, decimals)} (here ${fixed(Number(ours), decimals)})`;
}

/**
 * The instrument's own results beside ours, and notes on where they differ. `printed` is by the measures' names. Lux and the like are
 * compared only where the values are absolute: a meter may print them beside a spectrum that it has scaled to 1.
 */
export function comparePrinted(
  read: Spectrum,
  printed: Readonly<Partial<Record<ComparedName, number>>>,
  unit?: Unit,
): { rows: PrintedRow[]; notes: string[] } {
  const spectrum = inSiUnits(read, unit);
  const rows = (Object.keys(TOLERANCES) as ComparedName[]).flatMap((name) => {
    const measure = measureNamed(name);
    const theirs = printed[name];
    if (theirs === undefined || (measure.absolute && !isPower(spectrum.quantity))) return [];
    const ours = attempt(() => measure.compute(spectrum));
    // Some meters print Duv as a distance, without its sign.
    const comparable = name === "Duv" && theirs > 0 && typeof ours === "number" ? Math.abs(ours) : ours;
    const differs = typeof comparable === "number" && Math.abs(comparable - theirs) > TOLERANCES[name](theirs);
    return { measure, printed: theirs, ours, differs };
  });
  const fidelity = rows.find(({ measure, differs }) => differs && measure.name === "Rf");
  const edition = fidelity && editionNote(spectrum, fidelity);
  const unexplained = rows.filter(({ measure, differs }) => differs && !(edition && measure.group === "TM-30")).map(sideBySide);
  const difference =
    unexplained.length > 0 && `The instrument printed other numbers than its spectrum gives: ${unexplained.join(", ")}.`;
  return { rows, notes: [edition, difference].filter((note) => typeof note === "string") };
}
