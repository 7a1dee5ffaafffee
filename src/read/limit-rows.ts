import { brief, InvalidInput } from "../spectrum/refusal.ts";
import { type Cell, type Cells, isBlank, isBlankOrZero, quoted } from "../cells/cell.ts";
import { isAmbiguous, isText, numberIn } from "../cells/number-text.ts";

export interface LimitRow {
  readonly measure: string;
  readonly min?: number;
  readonly max?: number;
}

type Role = "min" | "max" | "unit" | "typical" | "tolerance" | "remark";

const ROLES: readonly (readonly [Role, RegExp])[] = [
  [
    "min",
    /\b(min(?!or)|low(er|est)?\b|lsl\b|at least|not? (less|below|under))|^\s*(from|von|above|over|greater|more)\b|[≥>]|下限|最小|unter/i,
  ],
  [
    "max",
    /\b(max|upper|high(er|est)?\b|usl\b|at most|up to|not? (more|above|over))|^\s*(to|bis|below|under|less)\b|[≤<]|上限|最大|ober/i,
  ],
  ["unit", /^\s*units?\s*$/i],
  ["typical", /^\s*(typ|nom|target|cent(re|er))/i],
  ["tolerance", /^\s*(tol|±|\+\/?-)/i],
  ["remark", /^\s*(note|remark|comment|source)/i],
];

const roleOf = (cell: Cell): Role | undefined =>
  typeof cell === "string" ? ROLES.find(([, pattern]) => pattern.test(cell))?.[0] : undefined;

const isDash = (cell: Cell): boolean => typeof cell === "string" && /^\s*[-–—]\s*$/.test(cell);

function bound(cell: Cell, measure: string, side: string): number | undefined {
  if (isBlank(cell) || isDash(cell)) return undefined;
  const value = numberIn(cell);
  if (!Number.isFinite(value))
    throw new InvalidInput(`The ${side} for ${measure} is ${quoted(cell)}, not a number. Leave it blank for no limit.`);
  if (isAmbiguous(cell))
    throw new InvalidInput(
      `The ${side} for ${measure}, ${quoted(cell)}, may have thousands or decimals. Write ${brief(1000 * value)}, or a fourth decimal.`,
    );
  return value;
}

function limitRow(row: readonly Cell[], roles: readonly (Role | undefined)[]): LimitRow {
  const [label] = row;
  const [low, high, unit] = (["min", "max", "unit"] as const).map((role) => row[roles.indexOf(role)]);
  if (!isText(label)) throw new InvalidInput(`Each limit starts with the name of a measure, not ${quoted(label)}.`);
  const name = String(label).trim();
  // In the label, a unit that is not the measure's own gets refused.
  const measure = isText(unit) && !isDash(unit) && !name.includes(`(${unit})`) ? `${name} (${unit})` : name;
  const min = bound(low, measure, "minimum");
  const max = bound(high, measure, "maximum");
  if (min === 0 && max === 0)
    throw new InvalidInput(
      `Both limits for ${measure} are 0, and Excel may have passed a blank as 0. Type a dash where there is no limit.`,
    );
  if (min === undefined || max === undefined || min <= max) return { measure, min, max };
  // Some hosts hand a blank over as 0.
  if (max === 0) return { measure, min };
  if (min === 0) return { measure, max };
  throw new InvalidInput(`The minimum for ${measure}, ${brief(min)}, is above its maximum, ${brief(max)}.`);
}

const isSide = (role: Role | undefined): boolean => role === "min" || role === "max";

/** "Ra, high" is a bad limit, not a heading that names the maximum. */
const isHeading = ([first, ...cells]: readonly Cell[], isMeasure: (label: string) => boolean): boolean =>
  (cells.some((cell) => isSide(roleOf(cell))) && !isMeasure(String(first))) ||
  [cells[0], cells[1]].every((cell) => typeof cell === "string" && /\p{L}/u.test(cell));

/** What each column holds. The second and third are the minimum and maximum, unless the heading says otherwise. */
function rolesUnder(heading: readonly Cell[] = []): (Role | undefined)[] {
  const roles = heading.map((cell, column) => (column > 0 ? roleOf(cell) : undefined));
  if (roles.includes("tolerance"))
    throw new InvalidInput("Limits are a minimum and a maximum, not a target and a tolerance. Work both out in the table.");
  const sides = roles.filter(isSide);
  if (new Set(sides).size < sides.length) throw new InvalidInput("The heading names the minimum or the maximum twice.");
  const unnamed = (["min", "max"] as const).filter((side) => !sides.includes(side));
  const free = [1, 2].filter((column) => !roles[column]);
  // Beside a column of units or typical values, position no longer tells the sides apart.
  if (free.length === unnamed.length) free.forEach((column, i) => (roles[column] = unnamed[i]));
  return roles;
}

/** Rows of measure, minimum and maximum. A heading may order the columns otherwise. A blank is no limit. */
export function readLimitRows(cells: Cells, isMeasure: (label: string) => boolean): LimitRow[] {
  const rows = cells.filter((row) => !row.every(isBlankOrZero));
  const firstLimit = rows.findIndex((row) => row.slice(1).some((cell) => cell !== 0 && /\d/.test(String(cell))));
  const heading = rows.slice(0, firstLimit < 0 ? undefined : firstLimit).findLastIndex((row) => isHeading(row, isMeasure));
  const roles = rolesUnder(rows[heading]);
  const body = rows.slice(heading + 1);
  const isStray = (cell: Cell, column: number): boolean =>
    column > 0 && !roles[column] && cell !== 0 && !Number.isNaN(numberIn(cell));
  if (body.some((row) => row.some(isStray)))
    throw new InvalidInput("Limits go one to a row, in three columns: measure, minimum, maximum.");
  const isOr = (cell: Cell, column: number): boolean => column > 0 && !roles[column] && /^\s*(or|either)\s*$/i.test(String(cell));
  if (body.some((row) => row.some(isOr)))
    throw new InvalidInput(
      'An "or" after a limit may join it to the row above or below. Put "or" in a row of its own, between them.',
    );
  return body.map((row) => limitRow(row, roles));
}
