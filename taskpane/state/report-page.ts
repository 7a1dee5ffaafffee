import { type Language, LANGUAGES } from "../../src/language/languages.ts";
import { type Logo, readLogo } from "../../src/report/logo.ts";
import { type Layout, LAYOUTS, type Paper, PAPERS } from "../../src/report/report.ts";
import { attempt, grouped, InvalidInput, Refusal } from "../../src/spectrum/refusal.ts";
import { keysOf, membersOf, oneOf, type Setting } from "./setting.ts";

export const ARROWS = { standard: { title: "Mean hues (TM-30)" }, centres: { title: "Bin centres" } };
export const DIAGRAMS = { xy: { title: "CIE 1931 x, y" }, uv: { title: "CIE 1976 u′, v′" }, uv1960: { title: "CIE 1960 u, v" } };
/** What the CRI report can rate a lamp against; "own" is the reference that CIE 13.3 picks by the CCT. */
export const REFERENCES = ["own", "A", "D50", "D55", "D65", "D75"] as const;

export interface PageSettings {
  readonly layout: Layout;
  readonly paper: Paper;
  /** Of all that is exported or put into the workbook: pages, charts and datasheets. */
  readonly language: Language;
  /** Where the colour vector graphic's arrows start. */
  readonly arrows: keyof typeof ARROWS;
  readonly diagram: keyof typeof DIAGRAMS;
  readonly referenceName: (typeof REFERENCES)[number];
  /** Whether the CRI report rounds as CIE 13.3 §6.2 does. */
  readonly rounded: boolean;
}

const usualPaper = (): Paper => (/-(US|CA|MX)\b/i.test(globalThis.navigator?.language ?? "") ? "letter" : "a4");

export const REPORT_PAGE: Setting<PageSettings> = {
  key: "spectrasheet.reportPage",
  version: 1,
  repair: (data) => ({
    layout: oneOf(membersOf(data).layout, keysOf(LAYOUTS), "full"),
    paper: oneOf(membersOf(data).paper, keysOf(PAPERS), usualPaper()),
    language: oneOf(membersOf(data).language, keysOf(LANGUAGES), "en"),
    arrows: oneOf(membersOf(data).arrows, keysOf(ARROWS), "standard"),
    diagram: oneOf(membersOf(data).diagram, keysOf(DIAGRAMS), "xy"),
    referenceName: oneOf(membersOf(data).referenceName, REFERENCES, "own"),
    rounded: membersOf(data).rounded === true,
  }),
};

/** The logo's file in base64; empty for none. */
export const REPORT_LOGO: Setting<string> = {
  key: "spectrasheet.reportLogo",
  version: 1,
  repair: (data) => (typeof data === "string" ? data : ""),
};

/** The logo is saved with the workbook, and goes into every report. */
export const MAX_LOGO_KB = 300;

/** A file as it is stored. One that is too large, or no picture, is refused. */
export async function storedLogo(file: Blob): Promise<string> {
  if (file.size > 1024 * MAX_LOGO_KB)
    throw new InvalidInput(
      `The logo has ${grouped(Math.ceil(file.size / 1024))} KB; the limit is ${MAX_LOGO_KB} KB. Save it smaller.`,
    );
  const bytes = new Uint8Array(await file.arrayBuffer());
  readLogo(bytes);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** A damaged logo is none. */
export function logoFrom(stored: string): Logo | undefined {
  if (stored.length % 4 || !/^[A-Za-z\d+/]+={0,2}$/.test(stored)) return undefined;
  const logo = attempt(() => readLogo(Uint8Array.from(atob(stored), (character) => character.charCodeAt(0))));
  return logo instanceof Refusal ? undefined : logo;
}
