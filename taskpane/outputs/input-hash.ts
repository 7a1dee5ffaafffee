// A digest of all that goes into each kind of thing. While it stays the same, the thing is up to date.
import { ratingRowOf } from "../../src/cells/rating-rows.ts";
import { FAMILY_TITLE } from "../../src/datasheet/fillers.ts";
import { type CommonFields, type DatasheetLamp, findHeader } from "../../src/datasheet/lamp.ts";
import { everyLimit } from "../../src/measures/compliance.ts";
import { findMeasure, isMeasureLabel } from "../../src/measures/labels.ts";
import type { Logo } from "../../src/report/logo.ts";
import { ratingKey } from "../../src/spectrum/rating.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { datasheetLamp } from "../state/datasheet-fields.ts";
import { originalOf } from "../state/lamp-ref.ts";
import { digest } from "../write/digest.ts";
import { isOfOneLamp, type ChartedLight } from "./charts.ts";
import type { OutputSettings } from "./context.ts";
import type { DatasheetRecipe, SheetRecipe } from "./record.ts";
import { settingsFor, type Subject } from "./subject.ts";

const digests = new WeakMap<Logo, string>();

function logoDigest(logo: Logo | undefined): string {
  if (logo && !digests.has(logo)) digests.set(logo, digest(logo.bytes));
  return (logo && digests.get(logo)) ?? "";
}

const samplesOf = ({ spectrum }: ChartedLight): unknown =>
  spectrum instanceof Refusal
    ? null
    : [spectrum.wavelengths, spectrum.values, spectrum.quantity, ...(spectrum.origin ? [spectrum.origin] : [])];

/** English adds nothing, so that what was made before there were languages stays up to date. */
const languageOf = ({ language = "en" }: OutputSettings): string[] => (language === "en" ? [] : [language]);

export const lampFor = (lamp: SelectedLamp, { common, labels }: DatasheetRecipe, { fieldsOf }: OutputSettings): DatasheetLamp =>
  datasheetLamp(lamp, fieldsOf(lamp), common, [...new Set([...labels, ...Object.keys(lamp.header.details)])]);

/** Of the fields for all lamps, those that reach the datasheet: it prints them, or its title or its efficacy may come from them. */
function fieldsUsed(common: CommonFields, { labels }: DatasheetRecipe): string {
  const isUsed = (label: string): boolean => Boolean(findHeader(label, [...labels, FAMILY_TITLE]) ?? ratingRowOf(label));
  return JSON.stringify(
    Object.entries(common)
      .filter(([label, text]) => text && isUsed(label))
      .sort(),
  );
}

export const haveFieldsChanged = (recipe: SheetRecipe, { common }: OutputSettings): boolean =>
  recipe.kind === "datasheet" && fieldsUsed(common ?? recipe.common, recipe) !== fieldsUsed(recipe.common, recipe);

/** A lamp's notes are left out, since they name cells, and would change with every inserted row. */
function lampInputHash(recipe: SheetRecipe, lamp: SelectedLamp, setup: OutputSettings): string {
  if (recipe.kind === "report")
    return digest([lamp.name, samplesOf(originalOf(lamp)), setup.fieldsOf(lamp), logoDigest(setup.logo), ...languageOf(setup)]);
  const { fields, details } = lampFor(lamp, recipe, setup);
  const shown = Object.entries(lamp.header.shown ?? {}).filter(([label]) => recipe.labels.includes(label));
  const logo = recipe.hasLogo && logoDigest(setup.logo);
  return digest([lamp.name, samplesOf(lamp), fields, details, logo, ...languageOf(setup), ...shown]);
}

export function sheetInputHash(recipe: SheetRecipe, lamps: readonly SelectedLamp[], setup: OutputSettings): string {
  const digests = lamps.map((lamp) => lampInputHash(recipe, lamp, setup));
  return digests.length === 1 ? digests[0] : digest(digests);
}

/** Only a page that shows or limits the power or the efficacy depends on them. Others add nothing, and so stay up to date. */
function ratingsOf(subject: Subject): string[] {
  if (subject.chart !== "batch") return [];
  const { measures = [], specifications } = subject.options;
  const limited = specifications
    .flatMap((one) => (typeof one === "string" ? [] : everyLimit(one)))
    .map(({ limit }) => limit.measure);
  const isElectrical = (label: string): boolean => isMeasureLabel(label) && !!findMeasure(label).electrical;
  if (![...measures, ...limited].some(isElectrical)) return [];
  return subject.lights.map(({ spectrum }) => (spectrum instanceof Refusal ? "" : ratingKey(spectrum.rating)));
}

export function pictureInputHash(subject: Subject, setup: OutputSettings): string {
  const { fields, logo } = settingsFor(subject, setup);
  const lights = subject.lights.map((light) => [!isOfOneLamp(subject.chart) && light.name, samplesOf(light)]);
  return digest([lights, fields, logoDigest(logo), ...languageOf(setup), ...ratingsOf(subject)]);
}
