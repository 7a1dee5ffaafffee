// How a page is worded. This file loads no table, so that the worksheet functions can share code with the pages.
import type { GERMAN } from "./de.ts";

/**
 * A fixed text in English, which is also its key in each language's table. `{name}` is a slot for a value.
 * What follows a bar is not printed: it tells two meanings of one word apart.
 */
export type Phrase = keyof typeof GERMAN;

export type Translations = Readonly<Record<Phrase, string>>;

/** A phrase that has no slots. */
export type Label = Exclude<Phrase, `${string}{${string}`>;

type SlotsOf<Text> = Text extends `${string}{${infer Slot}}${infer Rest}` ? Slot | SlotsOf<Rest> : never;
type Values<Slot extends string = string> = Readonly<Record<Slot, string | number>>;

export interface Wording {
  /** A phrase with its slots filled. A value that is text is never changed. */
  readonly say: <P extends Phrase>(phrase: P, ...values: [SlotsOf<P>] extends [never] ? [] : [Values<SlotsOf<P>>]) => string;
  /** A number that we printed, such as "0.0018" or "3.5 K", with the language's decimal mark. Never for a user's text. */
  readonly number: (printed: string) => string;
  /** A whole number, with its thousands grouped. */
  readonly count: (count: number) => string;
  /** A name from one of our own tables, such as a measure's. One without a translation, such as a symbol, stays. */
  readonly term: (name: string) => string;
}

/** A language's wording. Without translations, the phrases stay in English. */
export function makeWording(locale: string, translations?: Translations): Wording {
  // Made on first use: a script that only calculates need not load the locale's data.
  let format: Intl.NumberFormat | undefined;
  const numberFormat = (): Intl.NumberFormat => (format ??= new Intl.NumberFormat(locale));
  let mark: string | undefined;
  const decimalMark = (): string => (mark ??= numberFormat().format(0.5).slice(1, -1));
  const number: Wording["number"] = (printed) =>
    translations ? printed.replace(/(\d)\.(?=\d)/g, `$1${decimalMark()}`) : printed;

  function say(phrase: Phrase, values: Values = {}): string {
    const text = translations ? translations[phrase] : phrase.split("|")[0];
    return text.replace(/\{(\w+)\}/g, (_, slot: string) => {
      const value = values[slot];
      return typeof value === "number" ? number(String(value)) : value;
    });
  }
  return {
    say: say as Wording["say"],
    number,
    count: (count) => numberFormat().format(count),
    term: (name) => (translations && Object.hasOwn(translations, name) ? translations[name as Phrase] : name),
  };
}

export const ENGLISH: Wording = makeWording("en");
