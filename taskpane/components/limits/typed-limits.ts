import { findNumericMeasure, isMeasureLabel, labelKey } from "../../../src/measures/labels.ts";
import { energyClassLimit, openingOf, ownSpecification } from "../../../src/measures/own-limits.ts";
import { findSpecification, type Limit, type Specification } from "../../../src/measures/specifications.ts";
import { quoted } from "../../../src/cells/cell.ts";
import { readLimitRows } from "../../../src/read/limit-rows.ts";
import { isAmbiguous, parseNumber } from "../../../src/cells/number-text.ts";
import { attempt, brief, InvalidInput, Refusal } from "../../../src/spectrum/refusal.ts";
import { intersection } from "../../address.ts";
import type { Workbook } from "../../workbook.ts";
import { MOST_LIMITS, type OwnLimits, type TypedLimit } from "../../state/specifications.ts";

export const isEmptyLimit = ({ measure, min, max }: TypedLimit): boolean => !`${measure}${min}${max}`.trim();

/** A row that only says "or" or "either". */
function isOpening(limit: TypedLimit): boolean {
  const { word, rest } = openingOf(limit.measure);
  return word !== undefined && isEmptyLimit({ ...limit, measure: rest });
}

function typedBound(text: string, unit: string | undefined): number | undefined {
  if (/^\s*[-–—]?\s*$/.test(text)) return undefined;
  const value = parseNumber(text);
  if (!Number.isFinite(value)) throw new InvalidInput(`${quoted(text)} is not a number. Leave it blank for no limit.`);
  if (isAmbiguous(text) && (unit === "K" || text.includes(",")))
    throw new InvalidInput(
      `${quoted(text)} can be read in two ways. Type ${brief(1000 * value)} or ${brief(value)}${unit === "K" ? "" : " (with a point)"}.`,
    );
  if (text.includes("%") && unit !== "%")
    throw new InvalidInput(`This measure is not a percentage. Leave the % out of ${quoted(text)}.`);
  return value;
}

/** Stricter than a range in a formula, where a 0 may stand for a blank. */
export function parseLimit({ measure, min: low, max: high }: TypedLimit): Limit {
  if (isOpening({ measure, min: low, max: high })) return { measure: measure.trim() };
  const { rest: label } = openingOf(measure);
  if (!label.trim()) throw new InvalidInput("Name a measure, such as Ra.");
  const ofClass = energyClassLimit(measure, [low, high]);
  if (ofClass) return ofClass;
  const { name, unit } = findNumericMeasure(label);
  const min = typedBound(low, unit);
  const max = typedBound(high, unit);
  if (min === undefined && max === undefined) throw new InvalidInput(`Give ${name} a minimum, a maximum or both.`);
  if (min !== undefined && max !== undefined && min > max)
    throw new InvalidInput(`The minimum for ${name} is above its maximum.`);
  return { ...ownSpecification([{ measure: label, min, max }]).limits[0], measure: measure.trim() };
}

/** One faulty limit refuses the whole set: without it, a lamp could pass that should not. */
export function specificationOf({ name, limits }: OwnLimits): Specification {
  if (limits.length > MOST_LIMITS) throw new InvalidInput(`A specification holds at most ${MOST_LIMITS} limits.`);
  if (!limits.length) throw new InvalidInput("Give at least one limit.");
  return { ...ownSpecification(limits.map(parseLimit)), name };
}

/** Why a set cannot have this name, if it cannot. */
export function nameFault(name: string, taken: readonly string[]): string | undefined {
  if (!name.trim()) return "Give the limits a name.";
  if (!(attempt(() => findSpecification(name)) instanceof Refusal)) return "A built-in specification has this name.";
  return taken.some((other) => labelKey(other) === labelKey(name)) ? "Other limits of yours have this name." : undefined;
}

/** A percentage is shown as one. A number that may have been meant as one stays as it is, to be refused. */
function boundText(measure: string, bound: number | undefined): string {
  if (bound === undefined) return "";
  const found = attempt(() => findNumericMeasure(openingOf(measure).rest));
  const isPercent = !(found instanceof Refusal) && found.unit === "%" && Math.abs(bound) < 1;
  return isPercent ? `${brief(100 * bound, 15)}%` : String(bound);
}

const MOST_COLUMNS = 10;

/** The selected cells as rows of measure, minimum and maximum, read as `CIE.MEETS` reads them. */
export async function selectedLimits(workbook: Workbook): Promise<TypedLimit[]> {
  const { areas, used } = await workbook.selection();
  const area = used && areas.length === 1 ? intersection(areas[0], used) : null;
  const howTo = "Select one range with three columns: measure, minimum and maximum.";
  if (!area || area.columns < 2 || area.columns > MOST_COLUMNS) throw new InvalidInput(howTo);
  const cells = await workbook.read(area);
  const isSet = ({ min, max }: Limit): boolean => min !== undefined || max !== undefined;
  // Without its "or", an alternative would become one more demand.
  const rows = readLimitRows(cells, isMeasureLabel).flatMap((row): Limit[] => {
    if (isSet(row)) return [row];
    const { word } = openingOf(row.measure);
    return word ? [{ measure: word }] : [];
  });
  if (!rows.some(isSet)) throw new InvalidInput(`The selected cells set no limit. ${howTo}`);
  if (rows.length > MOST_LIMITS) throw new InvalidInput(`A specification holds at most ${MOST_LIMITS} limits.`);
  return rows.map(({ measure, min, max }) => ({ measure, min: boundText(measure, min), max: boundText(measure, max) }));
}
