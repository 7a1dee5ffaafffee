import { BooleanNumber, type IBorderData, type IColorStyle, type IStyleData, WrapStrategy } from "@univerjs/presets";
import { ACROSS, BORDERS, DOWN, SIDES, valueFor } from "../xlsx-terms.ts";
import { childOf, childrenOf, isOn, type Tag } from "./package.ts";

/** ECMA-376 §18.8.30: the formats that a workbook names by number alone. Those that follow the reader's country are ISO dates here. */
const BUILT_IN: Readonly<Record<string, string>> = {
  ...{ 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 12: "# ?/?", 13: "# ??/??" },
  ...{ 14: "yyyy-mm-dd", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "h:mm" },
  ...{ 21: "h:mm:ss", 22: "yyyy-mm-dd h:mm", 37: "#,##0 ;(#,##0)", 38: "#,##0 ;[Red](#,##0)", 39: "#,##0.00;(#,##0.00)" },
  ...{ 40: "#,##0.00;[Red](#,##0.00)", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0", 48: "##0.0E+0", 49: "@" },
};
const THEME_ORDER = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");
/** The old palette begins with these, twice over. */
const FIRST_INDEXED = ["000000", "FFFFFF", "FF0000", "00FF00", "0000FF", "FFFF00", "FF00FF", "00FFFF"];

type Colours = (tag: Tag | undefined) => IColorStyle | undefined;

/** Towards white above 0, and towards black below. */
function tinted(hex: string, tint: number): string {
  const moved = (channel: number): number => Math.round(tint < 0 ? channel * (1 + tint) : channel + (255 - channel) * tint);
  return hex.replace(/../g, (pair) => moved(parseInt(pair, 16)).toString(16).padStart(2, "0"));
}

function coloursOf(styles: Tag | undefined, theme: Tag | undefined): Colours {
  const themed = THEME_ORDER.map((name) => childOf(theme, "themeElements", "clrScheme", name)?.children[0]?.attributes);
  const own = childOf(styles, "colors", "indexedColors")?.children.map(({ attributes }) => attributes.rgb);
  const palette = own ?? [...FIRST_INDEXED, ...FIRST_INDEXED];
  return (tag) => {
    const { rgb, theme, indexed, tint } = tag?.attributes ?? {};
    const hex = (rgb ?? themed[Number(theme)]?.lastClr ?? themed[Number(theme)]?.val ?? palette[Number(indexed)])?.slice(-6);
    return hex && /^[\da-f]{6}$/i.test(hex)
      ? { rgb: `#${tinted(hex, Math.max(-1, Math.min(1, Number(tint) || 0)))}` }
      : undefined;
  };
}

function fontOf(font: Tag | undefined, colour: Colours): IStyleData {
  const value = (name: string): string | undefined => childOf(font, name)?.attributes.val;
  const flag = (name: string): BooleanNumber | undefined =>
    childOf(font, name) && !["0", "false", "none"].includes(value(name) ?? "") ? BooleanNumber.TRUE : undefined;
  const underlined = flag("u");
  const struck = flag("strike");
  return {
    ff: value("name"),
    fs: Number(value("sz")) || undefined,
    bl: flag("b"),
    it: flag("i"),
    ul: underlined ? { s: underlined } : undefined,
    st: struck ? { s: struck } : undefined,
    cl: colour(childOf(font, "color")),
  };
}

function bordersOf(border: Tag | undefined, colour: Colours): IBorderData | undefined {
  const sides = Object.entries(SIDES).flatMap(([side, key]) => {
    const line = valueFor(BORDERS, childOf(border, side)?.attributes.style);
    return line ? [[key, { s: line, cl: colour(childOf(border, side, "color")) ?? { rgb: "#000000" } }]] : [];
  });
  return sides.length ? Object.fromEntries(sides) : undefined;
}

/** A workbook's cell styles, in the order in which cells number them. */
export function readStyles(styles: Tag | undefined, theme: Tag | undefined): IStyleData[] {
  const colour = coloursOf(styles, theme);
  const item = (list: string, index: string = "0"): Tag | undefined => childOf(styles, list)?.children[Number(index)];
  const codes = new Map(
    childOf(styles, "numFmts")?.children.map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return childrenOf(childOf(styles, "cellXfs"), "xf").map((style) => {
    const { numFmtId = "0", fontId, fillId, borderId } = style.attributes;
    const { horizontal, vertical, wrapText } = childOf(style, "alignment")?.attributes ?? {};
    const fill = childOf(item("fills", fillId), "patternFill");
    const pattern = codes.get(numFmtId) ?? valueFor(BUILT_IN, numFmtId);
    const members: IStyleData = {
      ...fontOf(item("fonts", fontId), colour),
      bg: fill?.attributes.patternType === "solid" ? colour(childOf(fill, "fgColor")) : undefined,
      bd: bordersOf(item("borders", borderId), colour),
      n: pattern && pattern !== "General" ? { pattern } : undefined,
      ht: valueFor(ACROSS, horizontal),
      vt: valueFor(DOWN, vertical === "center" ? "middle" : vertical),
      tb: isOn(wrapText) ? WrapStrategy.WRAP : undefined,
    };
    return Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined));
  });
}
