// The wavelengths that values without any are taken to have.
import { xyOf } from "../colorimetry/chromaticity.ts";
import { xyz } from "../colorimetry/observer.ts";
import { describeGrid, evenGrid, type Grid, MAX_SAMPLES } from "../spectrum/grid.ts";
import { attempt, InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { type Metadata, stated } from "./catalogue/metadata.ts";

export interface Implied {
  readonly grid: Grid;
  /** The evidence, as a sentence. */
  readonly how: string;
}

/** Values without wavelengths, by their count: from, to, step. */
const USUAL_GRIDS: ReadonlyMap<number, readonly [number, number, number]> = new Map([
  [81, [380, 780, 5]],
  [201, [380, 780, 2]],
  [401, [380, 780, 1]],
  [95, [360, 830, 5]],
  [471, [360, 830, 1]],
]);
const ROUND_STEPS = [0.1, 0.2, 0.25, 0.5, 1, 2, 2.5, 10 / 3, 4, 5, 10, 20];
const USUAL_STARTS = [300, 340, 350, 360, 380, 390, 400];

const gridOf = (from: number, step: number, count: number): Grid => evenGrid(from, from + step * (count - 1), step);

/** In nm. A step that the user gave may be wider. */
const STATED_STEP = { least: 0.01, most: 20 };

/** A range in the notes counts only if the values fill it at the stated step, or else at a round one. The user's word always does. */
export function statedGrid(count: number, metadata: readonly Metadata[]): Implied | undefined {
  const [from, to, step] = (["from", "to", "step"] as const).map((key) => stated(metadata, key));
  if (!from || count > MAX_SAMPLES) return undefined;
  const isGiven = stated(metadata, "byTheUser");
  const fills = (size: number): boolean => !to || Math.abs(from + size * (count - 1) - to) < size / 20;
  const size = to && isGiven ? (to - from) / (count - 1) : [step ?? NaN, ...(to ? ROUND_STEPS : [])].find(fills);
  if (!size || size < STATED_STEP.least) return undefined;
  if (size > STATED_STEP.most && !isGiven) return undefined;
  const grid = gridOf(from, to ? (to - from) / (count - 1) : size, count);
  const source = isGiven ? "that you gave" : "that the header states";
  return { grid, how: `No wavelengths are listed; from the range ${source}, they are ${describeGrid(grid)}.` };
}

const MOST_VALUES_TRIED = 1000;
const USUAL_STEPS = [1, 2, 4, 5, 10];
const USUAL_END = { from: 700, to: 1100 };
/** In x, y: how near to the printed chromaticity a grid must bring the values. */
const PRINTED_XY_TOLERANCE = 0.0005;

/** The one usual grid on which the values give the chromaticity that the instrument printed. */
function provenGrid(values: Float64Array, metadata: readonly Metadata[]): Implied | undefined {
  const { x, y } = metadata.find(({ printed }) => printed.x && printed.y)?.printed ?? {};
  if (!x || !y || values.length > MOST_VALUES_TRIED || !values.every(Number.isFinite)) return undefined;
  const grids = USUAL_STARTS.flatMap((from) => USUAL_STEPS.map((step) => gridOf(from, step, values.length)));
  const [grid, another] = grids.filter((wavelengths) => {
    const end = wavelengths[wavelengths.length - 1];
    const point = end >= USUAL_END.from && end <= USUAL_END.to && attempt(() => xyOf(xyz({ wavelengths, values })));
    return point && !(point instanceof Refusal) && Math.hypot(point[0] - x, point[1] - y) < PRINTED_XY_TOLERANCE;
  });
  if (!grid || another) return undefined;
  return { grid, how: `No wavelengths are listed; they were taken as ${describeGrid(grid)}, which gives the printed x and y.` };
}

function usualGrid(count: number): Implied | undefined {
  const usual = USUAL_GRIDS.get(count);
  return (
    usual && {
      grid: evenGrid(...usual),
      how: `No wavelengths were given, so the ${count} values were taken as ${usual[0]}–${usual[1]} nm.`,
    }
  );
}

/** Wavelengths for so many values, from the best evidence there is. */
export function impliedGrid(count: number, metadata: readonly Metadata[], values?: Float64Array): Implied | undefined {
  const isContradicted = stated(metadata, "from") !== undefined && stated(metadata, "to") !== undefined;
  return (
    statedGrid(count, metadata) ?? (values && provenGrid(values, metadata)) ?? (isContradicted ? undefined : usualGrid(count))
  );
}

export const noWavelengths = (count: number): InvalidInput =>
  new InvalidInput(
    `No wavelengths were found for the ${count} values. Only 81, 201 or 401 values (380–780 nm) and 95 or 471 (360–830 nm) need none.`,
    "no-wavelengths",
  );
