// Which of a line's numbers are wavelengths, and on what evidence.
import { type Cell, isBlankOrZero } from "../cells/cell.ts";
import { gridViews, type Lines } from "../cells/lines.ts";
import { isText, numberIn } from "../cells/number-text.ts";
import { checkSampleCount, evenGrid, MAX_SAMPLES } from "../spectrum/grid.ts";
import { type Note, note } from "../spectrum/note.ts";
import { brief } from "../spectrum/refusal.ts";
import { type Axis, type Declared, plainAxis, sampleCount, SHORTEST, wholeAxis } from "./axis.ts";
import { namesAColourResult } from "./catalogue/metadata.ts";
import {
  ANGSTROMS,
  isOtherAxis,
  mayBeOtherAxis,
  NANOMETRES,
  WAVELENGTH_UNITS,
  type WavelengthHeading,
  wavelengthHeading,
  wavelengthWithUnit,
} from "./catalogue/wavelengths.ts";
import {
  bearsOutHeading,
  CONVINCING_COUNT,
  type Evidence,
  evidenceOf,
  fitsOneDetector,
  hasGradualSteps,
  INSTRUMENTS,
  isBelievable,
  isCertain,
  isLikeADetector,
  isMany,
  isRegular,
  runsLikeLight,
  spansVisible,
  touchesVisible,
  VISIBLE,
} from "./evidence.ts";
import { FEWEST_UNDER_A_HEADING, movesOneWay, type NumberSequence, numberSequences, withoutEnds } from "./number-sequences.ts";

/** The wavelengths of one table. Tables may stand one after another, so a line can hold several. */
export interface AxisCandidate {
  readonly line: number;
  readonly axis: Axis;
  /** Where the wavelengths stand inside labels, the label around them. */
  readonly label: string;
  /** Whether a heading, a unit or an even step leaves no doubt that these are wavelengths. */
  readonly certain: boolean;
  readonly notes: readonly Note[];
}

const isNumber = (cell: Cell): boolean => cell !== 0 && !Number.isNaN(numberIn(cell));

const MOST_CELLS_LOOKED_BACK = 6;

/** The nearest texts before a position; a unit, a rule or empty rows may stand between a heading and its numbers. */
function textsBefore(lines: Lines, line: number, position: number): string[] {
  const texts: string[] = [];
  for (let before = position - 1, met = 0; before >= 0 && met < MOST_CELLS_LOOKED_BACK && texts.length < 2; before--) {
    const cell = lines.at(line, before);
    if (isBlankOrZero(cell)) continue;
    if (typeof cell === "number") break;
    if (typeof cell === "string" && /\p{L}/u.test(cell)) texts.push(cell);
    met++;
  }
  return texts;
}

function headingAmong(texts: readonly string[]): WavelengthHeading | undefined {
  const headings = texts.flatMap((text) => wavelengthHeading(text) ?? []);
  return headings.length
    ? { isPlain: headings.some(({ isPlain }) => isPlain), unit: headings.find(({ unit }) => unit)?.unit }
    : undefined;
}

export const headingBefore = (lines: Lines, line: number, position: number): WavelengthHeading | undefined =>
  headingAmong(textsBefore(lines, line, position));

/** Whether the text before some numbers says that they are no wavelengths. A label with its own number beside it says nothing. */
function areOtherNumbers(lines: Lines, line: number, axis: Axis, label: string, text: string | undefined): boolean {
  if (!text || wavelengthHeading(text)?.isPlain) return false;
  // Colour temperatures from 2700 to 6500 K would pass for ångströms.
  if (axis.unit === ANGSTROMS && (namesAColourResult(text) || /[([]K[)\]]$/.test(text))) return true;
  const evidence = evidenceOf(axis);
  if (!runsLikeLight(evidence) || evidence.to > INSTRUMENTS.any.to) return mayBeOtherAxis(text);
  const hasOwnNumber = !label && line + 1 < lines.count && isNumber(lines.at(line + 1, axis.first - 1));
  return isOtherAxis(text) && !hasOwnNumber;
}

/** In nm: the least that wavelengths cover, under a heading and without one. */
const NARROWEST = { declared: 10, undeclared: 50 };

/** The numbers as wavelengths of light, if that is what they can be. Its positions are indices into them. */
export function axisOf(numbers: readonly number[], declared?: Declared): Axis | undefined {
  if (numbers.length < (declared ? FEWEST_UNDER_A_HEADING : CONVINCING_COUNT)) return undefined;
  const least = Math.min(numbers[0], numbers[numbers.length - 1]);
  const count = sampleCount(numbers);
  if (declared || (least >= SHORTEST && least < VISIBLE.whole.to)) checkSampleCount(count);
  const axis = count > MAX_SAMPLES ? undefined : wholeAxis(gridViews([numbers])[1], 0, declared);
  if (!axis) return undefined;
  const evidence = evidenceOf(axis);
  const isWideEnough = evidence.to - evidence.from >= (declared ? NARROWEST.declared : NARROWEST.undeclared);
  return touchesVisible(evidence) && isWideEnough ? axis : undefined;
}

/** In nm: how far a rounded label may lie from its place on the even grid. */
const MOST_ROUNDING = 0.7;

/** Labels such as 380, 383, 387, 390 are an even grid, rounded. */
function unrounded({ nm }: Axis): Float64Array | undefined {
  const step = (nm[nm.length - 1] - nm[0]) / (nm.length - 1);
  if (Number.isInteger(step) || step < 1) return undefined;
  const grid = evenGrid(nm[0], nm[nm.length - 1], step);
  return grid.every((exact, i) => Number.isInteger(nm[i]) && Math.abs(exact - nm[i]) < MOST_ROUNDING) ? grid : undefined;
}

/** The flank of a spectrum can pass for uneven wavelengths, but it has more numbers on either side. */
const standsAlone = (lines: Lines, line: number, first: number, last: number): boolean =>
  ![-1, 1].some((way) => [1, 2].every((by) => isNumber(lines.at(line, (way < 0 ? first : last) + way * by))));

/** "Lamp 101", "Spectrum[100]" and the like count something else. */
const isBelievableLabel = (evidence: Evidence, label: string): boolean => /nm/i.test(label) || runsLikeLight(evidence);

export function candidateOn(line: number, axis: Axis, label: string = ""): AxisCandidate {
  const grid = label && axis.grid ? unrounded(axis) : undefined;
  const notes = [
    grid && `The wavelengths in the labels are rounded; they were taken as even steps of ${brief(grid[1] - grid[0], 4)} nm.`,
    axis.unit !== NANOMETRES && `The wavelengths were taken to be in ${axis.unit.name}.`,
  ].flatMap((text) => (text ? note("assumed", text) : []));
  return { line, axis: grid ? { ...axis, grid, nm: grid } : axis, label, certain: isCertain(evidenceOf(axis)), notes };
}

function judged(lines: Lines, line: number, axis: Axis, label: string, texts: readonly string[]): AxisCandidate | undefined {
  if (areOtherNumbers(lines, line, axis, label, label || texts[0])) return undefined;
  const evidence = evidenceOf(axis);
  const heading = headingAmong(texts);
  const isAlone = standsAlone(lines, line, axis.first, axis.last);
  // A lamp may be called "Lambda", and the first of its values may rise.
  const isPlainlyHeaded = heading?.isPlain && (isAlone || axis.unit === NANOMETRES);
  const isAnnounced = isPlainlyHeaded || (heading !== undefined && bearsOutHeading(evidence));
  const isBelieved = label ? isBelievableLabel(evidence, label) : isBelievable(evidence, isAlone);
  if (!isAnnounced && !(isMany(evidence) && isBelieved)) return undefined;
  const labelled = isAnnounced || label !== "";
  return candidateOn(line, labelled === axis.labelled ? axis : { ...axis, labelled }, label);
}

const LATEST_FIRST_ROW_NUMBER = 3;

function candidateOf(lines: Lines, line: number, { label, numbers, positions }: NumberSequence): AxisCandidate | undefined {
  const texts = label ? [] : textsBefore(lines, line, positions[0]);
  const heading = headingAmong(texts);
  const countsRows = !label && numbers[0] <= LATEST_FIRST_ROW_NUMBER && numbers.every((number, i) => number === numbers[0] + i);
  if (countsRows) return undefined;
  // This spares the full test for nearly all of a large file's values.
  const isFlank = numbers[0] < SHORTEST && !standsAlone(lines, line, positions[0], positions[positions.length - 1]);
  if (!label && !heading && isFlank && !isRegular(numbers)) return undefined;
  const found = axisOf(numbers, heading);
  if (!found) return undefined;
  const first = positions[found.first];
  const last = positions[found.last];
  return judged(lines, line, { ...found, positions: found.positions.map((i) => positions[i]), first, last }, label, texts);
}

function countNumbers(lines: Lines, line: number, first: number, last: number): number {
  let count = 0;
  for (let position = first; position <= last; position++) if (isNumber(lines.at(line, position))) count++;
  return count;
}

/** All of a line's numbers as one run: in no order, as after a sort by value, or with rows added at the end. */
function unsortedCandidate(lines: Lines, line: number, candidates: readonly AxisCandidate[]): AxisCandidate | undefined {
  const covered = candidates.reduce((sum, { axis }) => sum + axis.positions.length, 0);
  const count = countNumbers(lines, line, 0, lines.length - 1);
  const areTables = candidates.length > 1 && candidates.filter(({ axis }) => spansVisible(evidenceOf(axis))).length > 1;
  if (areTables || count > MAX_SAMPLES || count < CONVINCING_COUNT) return undefined;
  if (count <= covered && candidates.length < 2) return undefined;
  let start = 0;
  while (!isNumber(lines.at(line, start))) start++;
  const texts = textsBefore(lines, line, start);
  const heading = headingAmong(texts);
  const axis = wholeAxis(lines, line, heading?.isPlain ? heading : undefined);
  if (!axis?.grid) return undefined;
  // A lamp may be called "Lambda", and its values, once sorted, rise too.
  const evidence = evidenceOf(axis);
  const isAnnounced = evidence.isLabelled && (fitsOneDetector(evidence) || hasGradualSteps(axis.nm));
  if (!isAnnounced && !evidence.isRegular && !isLikeADetector(evidence)) return undefined;
  for (let position = axis.first; position <= axis.last; position++) if (isText(lines.at(line, position))) return undefined;
  // A row or two more may be a total, unless they fill gaps in an even grid.
  const isWhole = axis.nm.length === Math.round((axis.nm[axis.nm.length - 1] - axis.nm[0]) / (axis.nm[1] - axis.nm[0])) + 1;
  return axis.positions.length > covered + 2 || candidates.length > 1 || isWhole
    ? judged(lines, line, axis, "", texts)
    : undefined;
}

const LINES_TRIED_UNSORTED = 4;

/** The runs of wavelengths along a line. */
export function candidatesAlong(lines: Lines, line: number): AxisCandidate[] {
  const plain = plainAxis(lines, line);
  if (plain) {
    const candidate = judged(lines, line, plain, "", textsBefore(lines, line, plain.first));
    return candidate ? [candidate] : [];
  }
  const candidates: AxisCandidate[] = [];
  for (const sequence of numberSequences(lines, line)) {
    const candidate = movesOneWay(sequence.numbers) && candidateOf(lines, line, withoutEnds(sequence));
    if (candidate) candidates.push(candidate);
  }
  const mayBeUnsorted = line < LINES_TRIED_UNSORTED || candidates.length > 0;
  const whole = mayBeUnsorted && candidates.every(({ label }) => !label) ? unsortedCandidate(lines, line, candidates) : undefined;
  return whole ? [whole] : candidates;
}

/** In nm: where the last probe of wavelengths may lie. */
const LAST_PROBE = { least: 380, most: 30_000 };
const PROBE_SHARES = [0.1, 0.3, 0.5, 0.7, 0.9];

/** A few positions spread from the first to the last. */
export const probesOf = (first: number, last: number): number[] =>
  PROBE_SHARES.map((share) => first + Math.round(share * (last - first)));

const WIDEST_STEP_RATIO = 6;

/** Whether a line's cells at some probes could be wavelengths: they move one way, fairly evenly, and through light. */
export function mayBeWavelengths(probed: readonly Cell[]): boolean {
  const numbers = probed
    .map((cell) => numberIn(cell) || (typeof cell === "string" ? wavelengthWithUnit(cell) : 0))
    .filter(Boolean);
  if (numbers.length < 2) return true;
  const steps = numbers.slice(1).map((number, i) => (number - numbers[i]) * Math.sign(numbers[1] - numbers[0]));
  const low = Math.min(...numbers);
  const high = Math.max(...numbers);
  const isEven = Math.max(...steps) < WIDEST_STEP_RATIO * Math.min(...steps);
  return (
    isEven &&
    WAVELENGTH_UNITS.some(
      ({ nm }) => low * nm >= INSTRUMENTS.any.from && high * nm >= LAST_PROBE.least && high * nm <= LAST_PROBE.most,
    )
  );
}
