import { inWords, type Kind, type Note, note, type Place, type MessageStyle, type Words } from "./note.ts";

/** Why there is no number. The message names the cause; a formula, the pane and the command line each add a suggestion for the `kind`. */
export abstract class Refusal extends Error implements Note {
  /** The error that a cell shows for it. */
  abstract readonly code: "#VALUE!" | "#N/A";
  readonly kind: Kind;
  readonly place?: Place;
  readonly words: Words;

  constructor(cause: string | Words, kind: Kind = "other") {
    const said = note(kind, cause);
    super(inWords(said));
    ({ kind: this.kind, place: this.place, words: this.words } = said);
  }

  /** The same refusal, with its message in another style. */
  saidIn(style: MessageStyle): Refusal {
    const again = this.code === "#N/A" ? new NotDefined(this.words, this.kind) : new InvalidInput(this.words, this.kind);
    return Object.assign(again, { message: inWords(this, style) });
  }
}

/** An argument is wrong: text among the values, an unknown name, a bin past 16. */
export class InvalidInput extends Refusal {
  override readonly name: string = "InvalidInput";
  readonly code = "#VALUE!";
}

/** The input is sound, but the measure is not defined for it: no CCT, too coarse, too short. */
export class NotDefined extends Refusal {
  override readonly name: string = "NotDefined";
  readonly code = "#N/A";
}

/** Gives a refusal as a value, so that one bad lamp does not stop the others. Any other error is a bug, and is thrown on. */
export function attempt<T>(compute: () => T): T | Refusal {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The reverse of `attempt`. */
export function orThrow<T>(value: T | Refusal): T {
  if (value instanceof Refusal) throw value;
  return value;
}

/** A number as a message shows it: without the noise of binary fractions. */
export const brief = (value: number, digits: number = 6): string => String(Number(value.toPrecision(digits)));

/** A count as a message shows it: 100,000. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");
