// What a series that is no lamp means for its numbers, and how that is put into words.
import { placeOf } from "../cells/lines.ts";
import { type IdentifiedSeries, isByValues, isLamp, type Role, ROLE_ROW, type Rule } from "../find/index.ts";
import { note } from "../spectrum/note.ts";
import { DOUBTS } from "../spectrum/quantity.ts";
import { InvalidInput, NotDefined, Refusal } from "../spectrum/refusal.ts";

export const ADVICE: Partial<Record<Role, string>> = {
  decibels: " Give it on a linear scale.",
  weighted: " Give the radiometric spectrum.",
  "per-energy": " Export the spectrum by wavelength.",
};

/** `a dark reading (rule "dark heading")` */
export function described(rule: Rule | undefined): string {
  if (!rule) return "a lamp";
  return rule.isByTheUser ? `${rule.holds}, as its ${rule.name} says` : `${rule.holds} (rule "${rule.name}")`;
}

/** An empty column is no reason to read the others differently. */
export const countsAsALamp = ({ role, spectrum }: IdentifiedSeries): boolean =>
  isLamp(role) && !(spectrum instanceof Refusal && spectrum.kind === "no-light");

const RATED_ALONE: readonly Role[] = ["surface", "density", "curve"];

/** Whoever gives nothing but a filter or a table of ours means that very curve, and may want its peak or its colour. */
const isRatedAlone = (rule: Rule): boolean => !rule.isByTheUser && (RATED_ALONE.includes(rule.role) || isByValues(rule));

/** A series in a lamp's place: as it is, with a caution, or refused. */
export function inPlaceOfALamp<T extends IdentifiedSeries>(series: T, isAmongLamps: boolean): T {
  const { role, rule, extent, spectrum, notes } = series;
  // A channel that is switched off may still be mixed.
  if (!rule || spectrum instanceof Refusal || isLamp(role) || role === "constant") return series;
  if (!isAmongLamps && isRatedAlone(rule)) {
    const doubt = (spectrum.quantity && DOUBTS[spectrum.quantity]) ?? `This is not a lamp: it holds ${described(rule)}.`;
    return { ...series, notes: [...notes, note("doubt", doubt)] };
  }
  const where = extent ? placeOf(extent.orientation, extent.line) : "the range";
  const advice = rule.isByTheUser ? "" : (ADVICE[role] ?? ` If it is one, put "lamp" over it in a row labelled ${ROLE_ROW}.`);
  const cause = ["There is no lamp in ", where, `: it holds ${described(rule)}.${advice}`];
  const Fault = isAmongLamps || rule.isByTheUser ? NotDefined : InvalidInput;
  return { ...series, spectrum: new Fault(cause, "not-a-lamp") };
}
