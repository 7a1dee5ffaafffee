// Finds the typical blue-pumped white LED that has a given chromaticity, Ra and R9.
import { realXyOfTemperature } from "../colorimetry/cct.ts";
import { type XYZ, xyzFromXy } from "../colorimetry/chromaticity.ts";
import { apply, inverse, transpose } from "../colorimetry/matrix.ts";
import { tristimulusSums } from "../colorimetry/observer.ts";
import { type Emission, typicalLed, type TypicalLed, whiteBands } from "../colorimetry/typical-leds.ts";
import { DEFAULT_GRID } from "../spectrum/grid.ts";
import { brief, InvalidInput, NotDefined } from "../spectrum/refusal.ts";
import { inOneSweep } from "../spectrum/remember.ts";
import { sampled } from "../spectrum/spectrum.ts";
import { cri } from "./cri.ts";

/** What a white LED is asked to have. */
export interface WhiteLedTarget {
  readonly cct: number;
  /** 83 by default. */
  readonly ra?: number;
  /** By default, whatever is typical for the Ra. */
  readonly r9?: number;
  /** 0 by default. */
  readonly duv?: number;
}

/** The Ra that the first digit of a code such as 830 stands for: the medians of real LEDs. */
export const RA_OF_CODE: Readonly<Record<string, number>> = { 7: 72, 8: 83, 9: 92 };
export const USUAL_RA: number = RA_OF_CODE[8];

/** Ra rises and then falls with the grade, so the grades are tried in turn, and only one step is bisected. */
const GRADES = Array.from({ length: 12 }, (_, i) => -0.6 + 0.2 * i);
const GRADE_BISECTIONS = 13;
const DEEP_RED = { stepUp: 0.5, stepDown: -0.25, steps: 6, bisections: 10 };
const RA_TOLERANCE = 0.05;
const R9_TOLERANCE = 0.5;
/** CRI changes its reference at 5000 K, so a white made just there would be rated against either, by chance. */
const CRI_CHANGEOVER = 5000;

interface White {
  readonly cct: number;
  readonly colour: XYZ;
}

interface Trial {
  readonly emission: Emission;
  readonly ra: number;
  readonly r9: number;
}

/** Undefined where the colour would need a negative amount of a band. */
function trial({ cct, colour }: White, grade: number, deepRed: number): Trial | undefined {
  const bands = whiteBands(cct, grade, deepRed);
  const [pump, green, red] = bands.map((band) => sampled(DEFAULT_GRID, band));
  const [a, b, c] = apply(inverse(transpose([tristimulusSums(pump), tristimulusSums(green), tristimulusSums(red)])), colour);
  if (!(a >= 0 && b >= 0 && c >= 0)) return undefined;
  const values = pump.values.map((value, i) => a * value + b * green.values[i] + c * red.values[i]);
  const { ra, ri } = cri({ wavelengths: DEFAULT_GRID, values });
  return { emission: (nm) => a * bands[0](nm) + b * bands[1](nm) + c * bands[2](nm), ra, r9: ri[8] };
}

/** The trial at the lowest grade that reaches the Ra, or else the one that comes nearest. */
function nearestRa(white: White, ra: number, deepRed: number): Trial | undefined {
  let best: Trial | undefined;
  for (const [i, grade] of GRADES.entries()) {
    const found = trial(white, grade, deepRed);
    if (found && (!best || found.ra > best.ra)) best = found;
    if (!found || found.ra < ra) continue;
    if (i === 0) return found;
    let low = GRADES[i - 1];
    let high = grade;
    for (let n = 0; n < GRADE_BISECTIONS; n++) {
      const middle = (low + high) / 2;
      const between = trial(white, middle, deepRed);
      if (between && between.ra >= ra) {
        best = between;
        high = middle;
      } else low = middle;
    }
    break;
  }
  return best;
}

/** Adds or takes away deep red for as long as the Ra holds and R9 comes nearer without passing its target. */
function nearestR9(white: White, ra: number, r9: number, start: Trial): Trial {
  const direction = Math.sign(r9 - start.r9);
  let nearest = start;
  let kept = { deepRed: 0, r9: start.r9 };
  function keeps(deepRed: number): boolean {
    const found = nearestRa(white, ra, deepRed);
    if (!found || Math.abs(found.ra - ra) > RA_TOLERANCE) return false;
    // R9 need not rise steadily, so a step that has just passed the target may be the best that there is.
    if (Math.abs(found.r9 - r9) < Math.abs(nearest.r9 - r9)) nearest = found;
    const isNearer = direction * (found.r9 - kept.r9) > 0;
    const hasPassed = direction * (found.r9 - r9) > 0;
    if (!isNearer || hasPassed) return false;
    kept = { deepRed, r9: found.r9 };
    return true;
  }
  let step = direction > 0 ? DEEP_RED.stepUp : DEEP_RED.stepDown;
  let taken = 0;
  while (taken < DEEP_RED.steps && keeps(kept.deepRed + step)) taken++;
  if (taken === DEEP_RED.steps) return nearest;
  for (let n = 0; n < DEEP_RED.bisections; n++) {
    step /= 2;
    keeps(kept.deepRed + step);
  }
  return nearest;
}

const tenths = (value: number): string => brief(Math.round(10 * value) / 10);

function solve({ cct, ra = USUAL_RA, r9, duv = 0 }: WhiteLedTarget): Emission {
  if (!Number.isFinite(ra) || !Number.isFinite(r9 ?? 0)) throw new InvalidInput("Ra and R9 must be numbers.");
  const madeAt = Math.round(cct) === CRI_CHANGEOVER ? CRI_CHANGEOVER + 1 : cct;
  const white = { cct: madeAt, colour: xyzFromXy(realXyOfTemperature(madeAt, duv)) };
  const where = `${brief(cct)} K${duv ? ` and Duv ${brief(duv)}` : ""}`;
  const graded = nearestRa(white, ra, 0);
  if (!graded) throw new NotDefined(`${where} is out of the model's reach. It is made for 1800 to 6500 K, near the locus.`);
  if (Math.abs(graded.ra - ra) > RA_TOLERANCE)
    throw new NotDefined(`Ra ${brief(ra)} is out of the model's reach at ${where}. The nearest is Ra ${tenths(graded.ra)}.`);
  if (r9 === undefined) return graded.emission;
  const found = nearestR9(white, ra, r9, graded);
  if (Math.abs(found.r9 - r9) > R9_TOLERANCE)
    throw new NotDefined(
      `R9 ${brief(r9)} is out of the model's reach with Ra ${brief(ra)} at ${where}. The nearest is R9 ${tenths(found.r9)}.`,
    );
  return found.emission;
}

/** What a code such as "830" stands for; undefined for other text. */
export const targetOfCode = (code: string): { cct: number; ra: number } | undefined =>
  /^[789][1-9]\d$/.test(code) ? { cct: 100 * Number(code.slice(1)), ra: RA_OF_CODE[code[0]] } : undefined;

/** The code that says all of a target, if one does. */
export function codeOf({ cct, ra = USUAL_RA, r9, duv }: WhiteLedTarget): string | undefined {
  const digit = Object.keys(RA_OF_CODE).find((key) => RA_OF_CODE[key] === ra);
  const code = `${digit}${cct / 100}`;
  return r9 === undefined && !duv && targetOfCode(code) ? code : undefined;
}

/** "3000 K, Ra 90, R9 50" */
function figuresOf({ cct, ra = USUAL_RA, r9, duv }: WhiteLedTarget): string {
  const parts = [`${brief(cct)} K`, `Ra ${brief(ra)}`];
  if (r9 !== undefined) parts.push(`R9 ${brief(r9)}`);
  if (duv) parts.push(`Duv ${brief(duv)}`);
  return parts.join(", ");
}

/**
 * A model of a typical white LED, with a peak of 1. What is out of its reach is refused with the nearest figure.
 * @example cri(whiteLed({ cct: 3000, ra: 90, r9: 50 }).spectrum).ra // 90
 */
export function whiteLed(target: WhiteLedTarget): TypicalLed {
  // The search's hundreds of trials would only push real lamps out of the cache.
  const emission = inOneSweep(Infinity, () => solve(target));
  return typicalLed(codeOf(target) ?? figuresOf(target), emission);
}
