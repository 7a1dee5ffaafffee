// What the commands that write pages are given.
import { extname } from "node:path";
import type { CommonFields } from "../src/datasheet/lamp.ts";
import type { Starter } from "../src/datasheet/starters.ts";
import type { InLanguage } from "../src/language/languages.ts";
import type { Format } from "../src/report/files/formats.ts";
import type { Paper, ReportFields } from "../src/report/report.ts";
import type { InputOptions } from "./inputs.ts";
import type { LayoutFlags } from "./report-choices.ts";

export interface PageFlags extends InputOptions, ReportFields, InLanguage {
  readonly output: string;
  readonly lamp?: readonly string[];
  readonly logo?: string;
  readonly force?: boolean;
}

export interface ReportFlags extends PageFlags, LayoutFlags {
  readonly paper: Paper;
  readonly format?: Format;
  readonly dpi: number;
}

export interface DatasheetFlags extends PageFlags {
  readonly template: string;
  readonly set?: CommonFields;
  readonly groupBy?: string;
}

export interface TemplateFlags extends Pick<PageFlags, "output" | "force" | "language"> {
  readonly starter: Starter;
  readonly paper: Paper;
}

export const extensionOf = (path: string): string => extname(path).slice(1).toLowerCase();
