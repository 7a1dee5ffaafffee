// Tables of values by wavelength: which lines go with which wavelengths.
import { checkCount } from "../cells/capacity.ts";
import { type Cell, isBlank, isError } from "../cells/cell.ts";
import type { GridViews, Lines } from "../cells/lines.ts";
import { isText, numberIn } from "../cells/number-text.ts";
import { InvalidInput } from "../spectrum/refusal.ts";
import { type Axis, plainAxis } from "./axis.ts";
import { namesAColourResult } from "./catalogue/metadata.ts";
import { NANOMETRES } from "./catalogue/wavelengths.ts";
import { headingBefore, mayBeWavelengths, probesOf, type AxisCandidate, candidatesAlong } from "./axis-candidates.ts";
import {
  type Evidence,
  evidenceOf,
  fitsOneDetector,
  INSTRUMENTS,
  isComplete,
  isFine,
  isLikeADetector,
  liesWithin,
  rankOf,
  spansVisible,
} from "./evidence.ts";
import { FEWEST_UNDER_A_HEADING } from "./number-sequences.ts";
import { isMissing } from "./values.ts";

/** Wavelengths, and the lines of values that go with them. */
export interface Block extends Omit<AxisCandidate, "line"> {
  readonly lines: Lines;
  /** That of the wavelengths; absent where they are implied. */
  readonly line?: number;
  readonly valueLines: readonly number[];
  /** Lines of text among them, such as a lamp's name on every row. */
  readonly textLines: readonly number[];
  /** Whether its lines were made up from cells that lie otherwise, so that nothing in it has a place. */
  readonly isReshaped?: boolean;
}

export type ListedBlock = Block & AxisCandidate;

const overlap = (a: Axis, b: Axis): boolean => a.first <= b.last && b.first <= a.last;

const probe = (lines: Lines, line: number, { first, last }: Axis): Cell[] =>
  probesOf(first, last).map((at) => lines.at(line, at));

/** What a line holds at the wavelengths' positions. */
interface Tally {
  numbers: number;
  texts: number;
  /** The numbers that have a text beside them, as a list of results has. */
  labelled: number;
  /** The first and last wavelength that has a number. */
  from: number;
  to: number;
}

function tallyOf(lines: Lines, line: number, { nm, positions }: Axis): Tally {
  const tally = { numbers: 0, texts: 0, labelled: 0, from: Infinity, to: 0 };
  for (let i = 0; i < positions.length; i++) {
    const cell = lines.at(line, positions[i]);
    if (typeof cell !== "number" && (isBlank(cell) || isMissing(cell))) continue;
    if (!isError(cell) && Number.isNaN(numberIn(cell))) tally.texts++;
    else {
      tally.numbers++;
      tally.from = Math.min(tally.from, nm[i]);
      tally.to = nm[i];
      if (line > 0 && isText(lines.at(line - 1, positions[i]))) tally.labelled++;
    }
  }
  return tally;
}

/** What a line that does not fill its table needs to be a lamp: so many values, over so many nm with a heading and without. */
const SPARSE = { fewest: 8, narrowestHeaded: 50, narrowest: 250 };
const NEARLY_FULL = 0.8;

/** Values may be sparser or shorter than their wavelengths, but a few results beside the table are not a lamp. */
function contentOf(lines: Lines, line: number, axis: Axis): "values" | "text" | undefined {
  if (probe(lines, line, axis).every((cell) => typeof cell === "number")) return "values";
  const tally = tallyOf(lines, line, axis);
  const { numbers, texts, labelled, from, to } = tally;
  if (texts >= numbers) return texts === axis.positions.length ? "text" : undefined;
  if (numbers >= NEARLY_FULL * axis.positions.length) return "values";
  const areResults = labelled > numbers / 2 && !spansVisible(tally);
  if (areResults || numbers < SPARSE.fewest) return undefined;
  const isHeaded = [1, 2, 3].some((back) => isText(lines.at(line, axis.first - back)));
  return to - from >= (isHeaded ? SPARSE.narrowestHeaded : SPARSE.narrowest) ? "values" : undefined;
}

/** The lines from `start` up to `end` as a table on these wavelengths. */
export function blockOf<R extends Omit<AxisCandidate, "line"> & { line?: number }>(
  lines: Lines,
  candidate: R,
  start: number,
  end: number,
): Block & R {
  const valueLines: number[] = [];
  const textLines: number[] = [];
  for (let line = start; line < end; line++) {
    const content = line === candidate.line ? undefined : contentOf(lines, line, candidate.axis);
    if (content) (content === "text" ? textLines : valueLines).push(line);
  }
  // A spread that adds members is slow, and every call comes here.
  return Object.assign({}, candidate, { lines, valueLines, textLines });
}

/** Pixel numbers that start past 100 pass for wavelengths, until the true ones follow them. */
function countsPixels({ axis }: AxisCandidate, next: Evidence): boolean {
  const evidence = evidenceOf(axis);
  if (evidence.isLabelled || axis.nm[1] - axis.nm[0] !== 1 || next.from === evidence.from) return false;
  if (spansVisible(evidence) && liesWithin(evidence, INSTRUMENTS.colour)) return false;
  return isLikeADetector(next) || (next.isRegular && spansVisible(next));
}

/** In nm: how far apart two readings of one instrument may start. */
const SAME_START = 5;

/** A hot filament's values rise as steadily as a detector's wavelengths, so doubtful ones must resemble those before them. */
function startsAnother({ line, axis, certain }: AxisCandidate, earlier: AxisCandidate, lines: Lines): boolean {
  if (axis.labelled) return true;
  const evidence = evidenceOf(axis);
  if (line === earlier.line + 1) {
    const isSurer = certain && !earlier.certain && axis.unit === NANOMETRES;
    return countsPixels(earlier, evidence) || isSurer;
  }
  const isSameUnit = axis.unit === earlier.axis.unit;
  if (certain) return isSameUnit || spansVisible(evidence);
  if (!isSameUnit) return false;
  if (isLikeADetector(evidence)) return true;
  if (evidence.isNearlyEven && Math.abs(evidence.from - earlier.axis.nm[0]) < SAME_START) return true;
  const isApart = axis.positions.every((position) => isBlank(lines.at(line - 1, position)));
  return isApart && spansVisible(evidence) && fitsOneDetector(evidence);
}

/** Headings and results take up no more of a line than this. */
const MARGIN = 60;

/** The fast way past the lamps of a clean table: a few probes show that a line holds no wavelengths, and has no room for any. */
function isPlainlyValues(lines: Lines, line: number, { certain, axis }: AxisCandidate): boolean {
  if (!certain || lines.length - axis.positions.length > MARGIN) return false;
  const probed = probe(lines, line, axis);
  return probed.every((cell) => typeof cell === "number") && !mayBeWavelengths(probed) && !headingBefore(lines, line, axis.first);
}

/** Each candidate, and the line at which another takes over from it. */
function candidatesIn(
  lines: Lines,
  isTaken: (line: number) => boolean,
  given?: AxisCandidate,
): { candidate: AxisCandidate; end: number }[] {
  const found = given ? [{ candidate: given, end: lines.count }] : [];
  let open = [...found];
  if (lines.length < FEWEST_UNDER_A_HEADING) return found;
  for (let line = 0; line < lines.count; line++) {
    if (isTaken(line) || (open.length === 1 && isPlainlyValues(lines, line, open[0].candidate))) continue;
    const opened: typeof found = [];
    for (const candidate of candidatesAlong(lines, line)) {
      const earlier = open.filter((other) => overlap(other.candidate.axis, candidate.axis));
      if (!earlier.every((other) => startsAnother(candidate, other.candidate, lines))) continue;
      for (const other of earlier) other.end = line;
      if (earlier.length) open = open.filter((other) => !earlier.includes(other));
      opened.push({ candidate, end: lines.count });
      checkCount(found.length + opened.length, "lamps");
    }
    for (const entry of opened) {
      found.push(entry);
      open.push(entry);
    }
  }
  return found;
}

/** The table on wavelengths that the user gave, and any that follow it on wavelengths of their own. */
export const blocksFrom = (lines: Lines, given: AxisCandidate): ListedBlock[] =>
  candidatesIn(lines, (line) => line <= given.line, given)
    .map(({ candidate, end }) => blockOf(lines, candidate, candidate.line + 1, end))
    .filter(({ valueLines, certain }, i) => i === 0 || (certain && valueLines.length > 0));

/** A table of results has them in its first lines. */
export const RESULT_LINES = 40;

export const isResultsHeading = (cell: Cell): boolean => typeof cell === "string" && namesAColourResult(cell);

/** Peaks or lumens may rise as evenly as wavelengths, but have columns such as CCT and Ra beside them. */
function listsResults({ lines, axis, valueLines }: Block): boolean {
  if (axis.labelled || axis.first === 0) return false;
  return valueLines.slice(0, RESULT_LINES).filter((line) => isResultsHeading(lines.at(line, axis.first - 1))).length > 1;
}

const MOST_LINES_BEFORE_WAVELENGTHS = 4;

function blocksOf(lines: Lines, isTaken: (line: number) => boolean): ListedBlock[] {
  const blocks = candidatesIn(lines, isTaken).map(({ candidate, end }) => {
    const before = blockOf(lines, candidate, Math.max(0, candidate.line - MOST_LINES_BEFORE_WAVELENGTHS), candidate.line);
    const after = blockOf(lines, candidate, candidate.line + 1, end);
    return { ...after, textLines: [...before.textLines, ...after.textLines] };
  });
  const last = blocks.at(-1);
  // Where the last wavelengths have nothing after them, the values come before their wavelengths.
  if (last && !last.valueLines.length && last.certain && blocks.every(({ axis }) => overlap(axis, last.axis))) {
    const leading = blocks.map((block, i) => blockOf(lines, block, i ? blocks[i - 1].line + 1 : 0, block.line));
    if (leading[0].valueLines.length) return leading.filter((block) => !listsResults(block));
  }
  return blocks.filter((block) => block.valueLines.length && !listsResults(block));
}

function isFlawless({ axis }: Block): boolean {
  const evidence = evidenceOf(axis);
  return isComplete(evidence) && isFine(evidence) && evidence.unit === NANOMETRES;
}

/** Looking through more tables for each line would cost more than it saves. */
const MOST_SPARED = 100;

/** Whether two tables that lie across each other share a cell, or the corner between their headings. */
function cross(a: ListedBlock, b: ListedBlock): boolean {
  const reaches = ({ axis }: ListedBlock, { line, valueLines }: ListedBlock): boolean =>
    axis.first - 1 <= Math.max(line, valueLines[valueLines.length - 1]) && Math.min(line, valueLines[0]) <= axis.last;
  return reaches(a, b) && reaches(b, a);
}

/** Every table of values by wavelength that a grid lists wavelengths for. */
export function findBlocks([columns, rows]: GridViews): ListedBlock[] {
  const leads = (lines: Lines): boolean => [0, 1, 2].some((line) => line < lines.count && plainAxis(lines, line));
  const [one, other] = !leads(columns) && leads(rows) ? [rows, columns] : [columns, rows];
  const first = blocksOf(one, () => false);
  // The cells of a flawless table need no look from the other side.
  const flawless = first.filter(isFlawless).slice(0, MOST_SPARED);
  const second = blocksOf(other, (line) => flawless.some(({ axis }) => axis.first <= line && line <= axis.last));
  const lead = rankOf(first.map(({ axis }) => axis)) - rankOf(second.map(({ axis }) => axis));
  const [likelier, rest] = lead >= 0 ? [first, second] : [second, first];
  const apart = rest.filter((block) => isComplete(evidenceOf(block.axis)) && !likelier.some((kept) => cross(kept, block)));
  if (lead === 0 && first[0]?.certain && apart.length < rest.length)
    throw new InvalidInput("Both a column and a row look like wavelengths.", "unclear-layout");
  // Beside sure wavelengths, doubtful ones that do not span the visible are some other table.
  const isSure = likelier.some(({ certain }) => certain);
  return [...likelier.filter(({ certain, axis }) => !isSure || certain || spansVisible(evidenceOf(axis))), ...apart];
}
