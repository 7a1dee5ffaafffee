// What each role means for a lamp's numbers, and how it is put into words.
import { placeOf } from "../cells/lines.ts";
import type { IdentifiedSeries } from "../find/identify.ts";
import { ROLES, type Role } from "../find/roles.ts";
import { note } from "../spectrum/note.ts";
import { DOUBTS } from "../spectrum/quantity.ts";
import { InvalidInput, NotDefined, Refusal } from "../spectrum/refusal.ts";

/** What a series of this role is, after "holds" or "taken as". */
export const WHAT_IT_IS: Readonly<Record<Role, string>> = {
  light: "a lamp",
  counts: "raw counts",
  raw: "raw counts",
  decibels: "decibels",
  weighted: "a photometric spectrum, already weighted by the eye's response, as in lm/nm",
  surface: "a reflectance or transmittance",
  density: "an absorbance or optical density",
  curve: "a colour-matching function or an action spectrum",
  constant: "a constant or a setting",
  dark: "a dark reading",
  aid: "an index, a reference, an uncertainty or other working data",
};

export const CURES: Partial<Record<Role, string>> = {
  decibels: " Give it on a linear scale.",
  weighted: " Give the radiometric spectrum.",
};

export const isLight = (role: Role): boolean => role === "light" || role === "counts" || role === "raw";

/** Calibrated light if there is any, else raw counts, else whatever comes nearest. */
export const bestOf = (all: readonly { readonly role: Role }[]): Role =>
  ROLES[all.reduce((best, { role }) => Math.min(best, ROLES.indexOf(role)), ROLES.length - 1)];

/** Alone, these keep their number, with a caution. Beside a lamp they are none. */
const IS_RATED_ALONE: readonly Role[] = ["surface", "density", "curve"];

/** A series as a lamp, among others whose best role is `best`: as it is, with a caution, or refused. */
export function judged(found: IdentifiedSeries, best: Role): IdentifiedSeries {
  const { role, isStated, extent, spectrum, notes } = found;
  if (spectrum instanceof Refusal || role === "constant" || (role === best && isLight(role))) return found;
  const where = extent ? [placeOf(extent.orientation, extent.line)] : ["the range"];
  const doubt =
    (spectrum.quantity && DOUBTS[spectrum.quantity]) ??
    `This is not a lamp: it ${isStated ? "is headed as" : "looks like"} ${WHAT_IT_IS[role]}.`;
  if (!isLight(best) && (IS_RATED_ALONE.includes(role) || !isStated))
    return { ...found, notes: [...notes, note("doubt", doubt)] };
  const cause = [
    `There ${isStated ? "is" : "seems to be"} no lamp in `,
    ...where,
    `: it holds ${WHAT_IT_IS[role]}.${CURES[role] ?? ""}`,
  ];
  return { ...found, spectrum: isLight(best) ? new NotDefined(cause, "not-a-lamp") : new InvalidInput(cause, "not-a-lamp") };
}
