// Where along a line the numbers move as wavelengths do.
import { isBlankOrZero } from "../cells/cell.ts";
import type { Lines } from "../cells/lines.ts";
import { isAmbiguous, numberIn } from "../cells/number-text.ts";
import { MAX_LONG_TABLE_ROWS, onlySlipsBack } from "./axis.ts";
import { wavelengthInLabel } from "./catalogue/wavelengths.ts";

export interface NumberSequence {
  /** Where the numbers stand inside labels, the label around them: `Spectral Data #[nm]`. */
  readonly label: string;
  readonly numbers: number[];
  readonly positions: number[];
}

export const FEWEST_UNDER_A_HEADING = 5;
/** How many stray cells may interrupt wavelengths, as where a report repeats its heading on each page. */
const MAX_INTERRUPTION = 12;

/** The greatest ratio of two neighbouring wavelengths: across an interruption, slipping back, and moving on. */
const MOST_RATIO = { interrupted: 1.03, back: 1.15, onward: 1.6 };

/** Wavelengths move on by a little, and may slip back by less, as in a curve that was traced from a picture. */
function follows({ numbers, label }: NumberSequence, next: number, interrupted: boolean): boolean {
  const last = numbers[numbers.length - 1];
  // "L380" on row after row is a lamp's name.
  if (label && next === last && !/nm/i.test(label)) return false;
  if (interrupted && numbers.length > 1) {
    const steps = (next - last) / (last - numbers[numbers.length - 2]);
    return steps > 0 && steps <= MAX_INTERRUPTION;
  }
  const direction = Math.sign(last - numbers[0]);
  const ratio = next > last ? next / last : last / next;
  if (interrupted) return ratio <= MOST_RATIO.interrupted;
  const slipsBack = Math.sign(next - last) === -direction;
  return ratio <= (slipsBack ? MOST_RATIO.back : MOST_RATIO.onward);
}

/** After one mistyped wavelength, the others go on. */
const resumes = (lines: Lines, line: number, position: number, sequence: NumberSequence): boolean =>
  sequence.numbers.length >= 2 && follows(sequence, numberIn(lines.at(line, position)), true);

/** Splits a line wherever its numbers leap or its labels change. One past the limit of samples is kept, for the refusal. */
export function* numberSequences(lines: Lines, line: number): Generator<NumberSequence> {
  let sequence: NumberSequence | undefined;
  let strays = 0;
  let before = -1;
  for (let position = 0; position < lines.length; position++) {
    const cell = lines.at(line, position);
    if (isBlankOrZero(cell)) continue;
    const isInterrupted = strays > 0 || position > before + 1;
    before = position;
    let number = numberIn(cell);
    let label = "";
    if (Number.isNaN(number) && typeof cell === "string") ({ nm: number, label } = wavelengthInLabel(cell) ?? { nm: NaN, label });
    // After 999, "1,000" is a thousand.
    if (number < 10 && isAmbiguous(cell) && (sequence?.numbers.at(-1) ?? 0) > 100) number = Math.round(1000 * number);
    if (sequence?.label === label && number > 0 && follows(sequence, number, isInterrupted)) {
      sequence.numbers.push(number);
      sequence.positions.push(position);
      if (sequence.numbers.length > MAX_LONG_TABLE_ROWS) break;
      strays = 0;
    } else if (!(number > 0) || (sequence && !strays && resumes(lines, line, position + 1, sequence))) {
      if (++strays <= MAX_INTERRUPTION || !sequence) continue;
      yield sequence;
      sequence = undefined;
    } else {
      if (sequence && sequence.numbers.length >= FEWEST_UNDER_A_HEADING) yield sequence;
      sequence = { label, numbers: [number], positions: [position] };
      strays = 0;
    }
  }
  if (sequence) yield sequence;
}

const MOST_REVERSED_SHARE = 1 / 8;

/** Whether most of the numbers move one way, which spares the full test for a lamp's values. */
export function movesOneWay(numbers: readonly number[]): boolean {
  let up = 0;
  let down = 0;
  for (let i = 1; i < numbers.length; i++)
    if (numbers[i] > numbers[i - 1]) up++;
    else if (numbers[i] < numbers[i - 1]) down++;
  return Math.min(up, down) < MOST_REVERSED_SHARE * Math.max(up, down) || onlySlipsBack(numbers);
}

/** In steps: how far from its neighbour an end number is a stray, if it lies the wrong way, or if it stands apart. */
const STRAY_STEPS = { wrongWay: 1.5, apart: 2.5 };

/** A count or a current may stand just before the first wavelength, and an average or a total just after the last. */
export function withoutEnds({ label, numbers, positions }: NumberSequence): NumberSequence {
  const isStray = (end: number, inwards: number): boolean => {
    const [outer, inner, next] = [0, 1, 2].map((i) => numbers[end + i * inwards]);
    const direction = inwards * Math.sign(numbers[numbers.length - 2] - numbers[1]);
    const steps = (direction * (inner - outer)) / Math.abs(next - inner);
    const isApart =
      Math.abs(positions[end + inwards] - positions[end]) > Math.abs(positions[end + 2 * inwards] - positions[end + inwards]);
    return steps < -STRAY_STEPS.wrongWay || (isApart && steps > STRAY_STEPS.apart);
  };
  const last = numbers.length - 1;
  const start = Number(isStray(0, 1));
  const end = isStray(last, -1) ? last : last + 1;
  return { label, numbers: numbers.slice(start, end), positions: positions.slice(start, end) };
}
