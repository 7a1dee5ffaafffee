import type { CommonFields } from "../../src/datasheet/lamp.ts";
import type { InLanguage } from "../../src/language/languages.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Reports } from "../state/use-reports.ts";
import type { Workbook } from "../workbook.ts";

/** The pane's settings that outputs depend on, besides the lamps' cells. */
export interface OutputSettings extends Pick<Reports, "fieldsOf" | "logo">, InLanguage {
  /** The fields that are set for all lamps' datasheets. */
  readonly common?: CommonFields;
  readonly scaled: (lamps: readonly SelectedLamp[]) => readonly SelectedLamp[];
  /** Whether the user has yet to keep or clear what was typed for the lamp that this one has replaced. */
  readonly isUndecided: (lamp: SelectedLamp) => boolean;
}

export interface Question {
  /** "edited": the user has changed these sheets. "taken": they have the wanted names, and are other lamps'. */
  readonly about: "edited" | "taken";
  readonly sheets: readonly string[];
}

/** All that making and renewing need. */
export interface OutputContext {
  readonly workbook: Workbook;
  readonly setup: () => OutputSettings;
  readonly mayReplace: (question: Question) => Promise<boolean>;
}
