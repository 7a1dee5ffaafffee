// A digest of all that goes into each kind of thing. While it stays the same, the thing is up to date.
import type { DatasheetLamp } from "../../src/datasheet/lamp.ts";
import type { Logo } from "../../src/report/logo.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { datasheetLamp } from "../state/datasheet-fields.ts";
import { originalOf } from "../state/lamp-marks.ts";
import { digest } from "../write/digest.ts";
import { isOfOneLamp, type Shown } from "./charts.ts";
import type { Setup } from "./desk.ts";
import type { DatasheetRecipe, SheetRecipe } from "./record.ts";
import { settingsFor, type Subject } from "./subject.ts";

const digests = new WeakMap<Logo, string>();

function logoDigest(logo: Logo | undefined): string {
  if (logo && !digests.has(logo)) digests.set(logo, digest(logo.bytes));
  return (logo && digests.get(logo)) ?? "";
}

const samplesOf = ({ spectrum }: Shown): unknown =>
  spectrum instanceof Refusal
    ? null
    : [spectrum.wavelengths, spectrum.values, spectrum.quantity, ...(spectrum.origin ? [spectrum.origin] : [])];

/** English adds nothing, so that what was made before there were languages stays up to date. */
const languageOf = ({ language = "en" }: Setup): string[] => (language === "en" ? [] : [language]);

export const lampFor = (lamp: SelectedLamp, { common, labels }: DatasheetRecipe, { fieldsOf }: Setup): DatasheetLamp =>
  datasheetLamp(lamp, fieldsOf(lamp), common, labels);

/** A lamp's notes are left out, since they name cells, and would change with every inserted row. */
export function sheetBasis(recipe: SheetRecipe, lamp: SelectedLamp, setup: Setup): string {
  if (recipe.kind === "report")
    return digest([lamp.name, samplesOf(originalOf(lamp)), setup.fieldsOf(lamp), logoDigest(setup.logo), ...languageOf(setup)]);
  const { fields, details } = lampFor(lamp, recipe, setup);
  return digest([lamp.name, samplesOf(lamp), fields, details, recipe.hasLogo && logoDigest(setup.logo), ...languageOf(setup)]);
}

export function pictureBasis(subject: Subject, setup: Setup): string {
  const { fields, logo } = settingsFor(subject, setup);
  const lights = subject.lights.map((light) => [!isOfOneLamp(subject.chart) && light.name, samplesOf(light)]);
  return digest([lights, fields, logoDigest(logo), ...languageOf(setup)]);
}
