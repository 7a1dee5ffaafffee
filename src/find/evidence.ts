// Are these numbers wavelengths? One record holds the evidence, and every such question is answered from it.
import { ANGSTROMS, MICROMETRES, NANOMETRES, type WavelengthUnit } from "./catalogue/wavelengths.ts";

/** With fewer wavelengths than this, a line may well be a row of numeric names or values. */
export const CONVINCING_COUNT = 16;

/** The visible, in nm: all that is summed, and what wavelengths must reach to span it, or most of it. */
export const VISIBLE = {
  whole: { from: 360, to: 830 },
  spanned: { from: 420, to: 680 },
  mostly: { from: 450, to: 650 },
} as const;

/** Where instruments' wavelengths lie, in nm: any spectrometer's, an array's, and a colour meter's. */
export const INSTRUMENTS = {
  any: { from: 150, to: 3000 },
  array: { from: 150, to: 1200 },
  colour: { from: 340, to: 1100 },
} as const;

/** A detector's last wavelength is less than so many times its first, where a filament's values grow more. */
const WIDEST_RATIO = 6;
const FEWEST_PIXELS = 100;
const FINE_STEP = 5;
/** In nm: steps that differ by less are equal. */
const SAME_STEP = 1e-4;
const LEAST_EQUAL_SHARE = 0.8;
const MOST_LEAP_SHARE = 0.1;

interface Limits {
  readonly from: number;
  readonly to: number;
}

/** What the numbers alone show. */
interface Shape extends Limits {
  readonly count: number;
  /** Nearly every step equals the one before it. */
  readonly isRegular: boolean;
  /** Like a detector's pixels: within one detector's range, and with a step that changes little from end to end. */
  readonly isNearlyEven: boolean;
  /** Whether the first two are round, as set wavelengths are. */
  readonly isRound: boolean;
}

export interface Evidence extends Shape {
  readonly unit: WavelengthUnit;
  readonly isLabelled: boolean;
  readonly isOrdered: boolean;
}

export function isRegular(nm: ArrayLike<number>): boolean {
  let repeats = 0;
  for (let i = 2; i < nm.length; i++) if (nm[i] > nm[i - 1] && Math.abs(nm[i] - 2 * nm[i - 1] + nm[i - 2]) < SAME_STEP) repeats++;
  return repeats >= LEAST_EQUAL_SHARE * (nm.length - 2);
}

export function isNearlyEven(nm: ArrayLike<number>): boolean {
  let least = Infinity;
  let greatest = 0;
  for (let eighth = 1, from = 0; eighth <= 8; eighth++) {
    const to = Math.round((eighth * (nm.length - 1)) / 8);
    const step = (nm[to] - nm[from]) / (to - from);
    least = Math.min(least, step);
    greatest = Math.max(greatest, step);
    from = to;
  }
  return nm[nm.length - 1] < (WIDEST_RATIO + 1) * nm[0] && greatest < 2 * least;
}

/** Whether nearly every step is like the one before it, however much they grow. A lamp's values, once sorted, bunch and leap. */
export function hasGradualSteps(nm: ArrayLike<number>): boolean {
  let leaps = 0;
  for (let i = 2; i < nm.length; i++) if (Math.abs(Math.log2((nm[i] - nm[i - 1]) / (nm[i - 1] - nm[i - 2]))) > 1) leaps++;
  return leaps <= MOST_LEAP_SHARE * nm.length;
}

/** A thousand one-lamp formulas usually share one grid. */
const shapes = new WeakMap<ArrayLike<number>, Shape>();

function shapeOf(nm: ArrayLike<number>): Shape {
  const known = shapes.get(nm);
  if (known) return known;
  const shape = {
    from: nm[0],
    to: nm[nm.length - 1],
    count: nm.length,
    isRegular: isRegular(nm),
    isNearlyEven: isNearlyEven(nm),
    isRound: Number.isInteger(4 * nm[0]) && Number.isInteger(20 * nm[1]),
  };
  shapes.set(nm, shape);
  return shape;
}

/** Numbers that may be wavelengths, ascending and in nm, and how they were written. */
export interface WrittenWavelengths {
  /** A wavelength that was typed twice is here twice. */
  readonly nm: ArrayLike<number>;
  readonly unit: WavelengthUnit;
  /** Whether a heading or a unit says that these are wavelengths. */
  readonly labelled: boolean;
  /** Whether they were in rising or falling order, give or take a few. */
  readonly ordered: boolean;
}

export function evidenceOf({ nm, unit, labelled, ordered }: WrittenWavelengths): Evidence {
  const { from, to, count, isRegular, isNearlyEven, isRound } = shapeOf(nm);
  return { from, to, count, isRegular, isNearlyEven, isRound, unit, isLabelled: labelled, isOrdered: ordered };
}

const reaches = ({ from, to }: Limits, limits: Limits): boolean => from <= limits.from && to >= limits.to;

export const liesWithin = (ends: Limits, limits: Limits): boolean => reaches(limits, ends);
export const spansVisible = (ends: Limits): boolean => reaches(ends, VISIBLE.spanned);
export const touchesVisible = ({ from, to }: Limits): boolean => from < VISIBLE.whole.to && to > VISIBLE.whole.from;
export const isMany = ({ count }: Evidence): boolean => count >= CONVINCING_COUNT;
export const isFine = ({ from, to, count }: Evidence): boolean => to - from <= FINE_STEP * count;
export const fitsOneDetector = ({ from, to }: Limits): boolean => to < WIDEST_RATIO * from;

/** Numbers that start in the ultraviolet and cross most of the visible, as no count of lamps or pixels does. */
export const runsLikeLight = (ends: Limits): boolean => ends.from >= INSTRUMENTS.any.from && reaches(ends, VISIBLE.mostly);

export function isLikeADetector(evidence: Evidence): boolean {
  if (evidence.unit !== NANOMETRES || evidence.count < FEWEST_PIXELS) return false;
  return spansVisible(evidence) && evidence.isNearlyEven;
}

/** No table in µm, Å or m that goes without a heading starts further in the ultraviolet. */
const SHORTEST_IN_OTHER_UNITS = 250;

/** A reflectance that rises evenly from 0.2 to 0.8 would pass for micrometres. */
function isBeyondDoubt(evidence: Evidence): boolean {
  if (!evidence.isRegular) return false;
  if (evidence.unit === NANOMETRES) return true;
  return spansVisible(evidence) && evidence.isRound && evidence.from >= SHORTEST_IN_OTHER_UNITS;
}

/** Whether a heading, a unit or an even step leaves no doubt. */
export const isCertain = (evidence: Evidence): boolean => evidence.isLabelled || isBeyondDoubt(evidence);

/** Certain wavelengths that a lamp can be rated on. */
export const isComplete = (evidence: Evidence): boolean => isCertain(evidence) && spansVisible(evidence);

/** A doubtful heading counts where the numbers move as only wavelengths do. */
export function bearsOutHeading(evidence: Evidence): boolean {
  if (isBeyondDoubt(evidence)) return true;
  if (evidence.unit !== NANOMETRES && evidence.unit !== ANGSTROMS) return false;
  return spansVisible(evidence) && runsLikeLight(evidence) && fitsOneDetector(evidence);
}

/** Whether numbers that nothing announces may be wavelengths. `isAlone` says that no others come straight before or after them. */
export function isBelievable(evidence: Evidence, isAlone: boolean): boolean {
  const { unit, isOrdered, to } = evidence;
  if (evidence.isRegular) return isAlone || unit === NANOMETRES;
  const isUsualUnit = unit === NANOMETRES || (unit === MICROMETRES && spansVisible(evidence));
  if (!isOrdered || !isUsualUnit || to > INSTRUMENTS.any.to) return false;
  return isAlone || isLikeADetector(evidence);
}

/** Uneven numbers that were given as wavelengths are taken at that word, unless they are a lamp's values in the guise of µm or Å. */
export function mayBeGiven(evidence: Evidence): boolean {
  if (evidence.unit === NANOMETRES || evidence.isNearlyEven) return true;
  return evidence.isOrdered && liesWithin(evidence, { ...INSTRUMENTS.any, from: SHORTEST_IN_OTHER_UNITS });
}

/** Each test counts for more than all those after it. Two or three numbers are always even and fine, which shows nothing. */
const RANKING: readonly ((evidence: Evidence) => boolean)[] = [
  () => true,
  (evidence) => isMany(evidence) && isComplete(evidence),
  isMany,
  ({ isLabelled }) => isLabelled,
  (evidence) => isMany(evidence) && isCertain(evidence),
  (evidence) => isMany(evidence) && evidence.unit === NANOMETRES,
  (evidence) => isMany(evidence) && isFine(evidence),
];

/** How surely one way of reading a grid finds wavelengths, given all that it finds. Higher is likelier, and 0 is none. */
export function rankOf(axes: readonly WrittenWavelengths[]): number {
  const all = axes.map(evidenceOf);
  return RANKING.reduce((rank, test) => 2 * rank + Number(all.some(test)), 0);
}
