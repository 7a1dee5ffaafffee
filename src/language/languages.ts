import { InvalidInput } from "../spectrum/refusal.ts";
import { GERMAN } from "./de.ts";
import { SPANISH } from "./es.ts";
import { FRENCH } from "./fr.ts";
import { ITALIAN } from "./it.ts";
import { ENGLISH, makeWording, type Wording } from "./wording.ts";
import { CHINESE } from "./zh.ts";

/** English, German, French, Spanish, Italian or Simplified Chinese. */
export type Language = "en" | "de" | "fr" | "es" | "it" | "zh";

/** The languages of charts, pages and starters. Each `title` is in the language itself. */
export const LANGUAGES: Readonly<Record<Language, { readonly title: string; readonly wording: Wording }>> = {
  en: { title: "English", wording: ENGLISH },
  de: { title: "Deutsch", wording: makeWording("de", GERMAN) },
  fr: { title: "Français", wording: makeWording("fr", FRENCH) },
  es: { title: "Español", wording: makeWording("es", SPANISH) },
  it: { title: "Italiano", wording: makeWording("it", ITALIAN) },
  zh: { title: "中文", wording: makeWording("zh", CHINESE) },
};

export interface InLanguage {
  /** Gives the fixed words and the decimal mark; `en` by default. */
  readonly language?: Language;
}

export function wordingOf(language: Language = "en"): Wording {
  if (Object.hasOwn(LANGUAGES, language)) return LANGUAGES[language].wording;
  throw new InvalidInput(`"${language}" is not one of the languages: ${Object.keys(LANGUAGES).join(", ")}.`);
}
