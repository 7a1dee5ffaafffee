import type { Wording } from "../../language/wording.ts";
import type { Palette } from "../colours.ts";
import { circle, type PathStyle, rectangle, segment, type Shape } from "../drawing.ts";
import { fittedNames } from "../short-names.ts";
import { text, widthOf } from "../text.ts";

export interface Key {
  readonly name: string;
  readonly colour: string;
  readonly mark: "line" | "dot" | "area";
  readonly dash?: PathStyle["dash"];
}

const SIZE = 7;
const MARK = 14;
const GAP = 8;
const ROW = 10;
const MOST_ROWS = 4;
const TITLE_BASELINE = 9;
/** More than the rows can hold. */
const MOST_KEYS = 40;
/** Kept free in the last row for "+ 994 more", unless its words need more. */
const MORE_WIDTH = 42;

/** A key's sign, 11 points wide from `x`. */
export function markOf({ colour, mark, dash }: Omit<Key, "name">, x: number, middle: number): Shape {
  if (mark === "dot") return circle([x + 8, middle], 2.5, { fill: colour });
  if (mark === "area") return rectangle({ x, y: middle - 3, width: 11, height: 6 }, { fill: colour, opacity: 0.25 });
  return segment(x, middle, x + 11, middle, { stroke: colour, width: 1.5, dash });
}

/** Beside the title if `besideTitle` points are enough, else in rows under it, whose height is returned. */
export function legend(
  keys: readonly Key[],
  width: number,
  besideTitle: number,
  palette: Palette,
  { say }: Wording,
): { shapes: Shape[]; height: number } {
  const column = keys.length > MOST_ROWS ? width / 2 - GAP : width;
  const names = fittedNames(
    keys.slice(0, MOST_KEYS).map(({ name }) => name),
    column - MARK,
    SIZE,
  );
  const entries = names.map((name, i) => ({ ...keys[i], name, length: MARK + widthOf(name, SIZE) }));
  const total = entries.reduce((sum, { length }) => sum + length + GAP, -GAP);
  const isBeside = total <= besideTitle;
  const shapes: Shape[] = [];
  let [x, row] = isBeside ? [width - total, 0] : [0, 1];
  const baseline = (): number => TITLE_BASELINE + row * ROW + (row ? 2 : 0);
  const more = (count: number): string => say("+ {count} more", { count });
  const moreWidth = Math.max(MORE_WIDTH, widthOf(more(keys.length), SIZE));
  let shown = 0;
  for (const entry of entries) {
    const { name, length } = entry;
    if (x + length > width + 0.01 && row < MOST_ROWS) {
      x = 0;
      row = row + 1;
    }
    const reserved = shown < keys.length - 1 ? moreWidth : 0;
    if (row === MOST_ROWS && x + length > width + 0.01 - reserved) break;
    shapes.push(
      markOf(entry, x, baseline() - 2.5),
      text(name, x + MARK, baseline(), { size: SIZE, fill: palette.ink, maxWidth: length - MARK + GAP / 2 }),
    );
    x += length + GAP;
    shown++;
  }
  if (shown < keys.length)
    shapes.push(text(more(keys.length - shown), width, baseline(), { size: SIZE, fill: palette.muted, anchor: "end" }));
  return { shapes, height: keys.length ? row * ROW : 0 };
}
