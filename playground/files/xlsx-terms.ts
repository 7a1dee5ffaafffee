// What an xlsx calls Univer's terms and units, for reading and for writing.
import { BorderStyleTypes, HorizontalAlign, VerticalAlign } from "@univerjs/presets";

/** A column's width is counted in digits of the default font. */
export const PIXELS_IN_A_DIGIT = 7;
export const EMU_IN_A_PIXEL = 9525;

export const SIDES = { top: "t", right: "r", bottom: "b", left: "l" } as const;

export const BORDERS = {
  thin: BorderStyleTypes.THIN,
  hair: BorderStyleTypes.HAIR,
  dotted: BorderStyleTypes.DOTTED,
  dashed: BorderStyleTypes.DASHED,
  dashDot: BorderStyleTypes.DASH_DOT,
  dashDotDot: BorderStyleTypes.DASH_DOT_DOT,
  double: BorderStyleTypes.DOUBLE,
  medium: BorderStyleTypes.MEDIUM,
  mediumDashed: BorderStyleTypes.MEDIUM_DASHED,
  mediumDashDot: BorderStyleTypes.MEDIUM_DASH_DOT,
  mediumDashDotDot: BorderStyleTypes.MEDIUM_DASH_DOT_DOT,
  slantDashDot: BorderStyleTypes.SLANT_DASH_DOT,
  thick: BorderStyleTypes.THICK,
};

export const ACROSS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
  justify: HorizontalAlign.JUSTIFIED,
};

export const DOWN = { top: VerticalAlign.TOP, middle: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };

export const termFor = <Term extends string>(terms: Record<Term, number>, value: unknown): Term | undefined =>
  (Object.keys(terms) as Term[]).find((term) => terms[term] === value);

export const valueFor = <Value>(terms: Record<string, Value>, term: string = ""): Value | undefined =>
  Object.hasOwn(terms, term) ? terms[term] : undefined;
