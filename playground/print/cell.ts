import { BorderStyleTypes, type IBorderStyleData, type IStyleData, type Nullable, WrapStrategy } from "@univerjs/presets";
import type { Cell } from "../../src/cells/cell.ts";
import type { Box } from "../../taskpane/workbook.ts";
import { ACROSS, BORDERS, DOWN, termFor } from "../files/xlsx-terms.ts";
import { make } from "../shell/dom.ts";
import { fittedNumber } from "./fitted-number.ts";

export interface PrintedCell {
  /** In pixels. */
  readonly box: Box;
  readonly value: Cell;
  readonly shown: string;
  readonly style: IStyleData;
  /** How far text may run over empty neighbours. */
  readonly room: { readonly left: number; readonly right: number };
}

const PADDING = 2;
const FLEX = { left: "start", justify: "start", center: "center", right: "end", top: "start", middle: "center", bottom: "end" };

let ruler: CanvasRenderingContext2D | null = null;

const fontOf = ({ it, bl, fs, ff }: IStyleData): string =>
  `${it ? "italic " : ""}${bl ? "bold " : ""}${fs ?? 11}pt/1.15 ${JSON.stringify(ff ?? "Arial")}, Arial, sans-serif`;

export function textWidth(text: string, style: IStyleData): number {
  ruler ??= document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  ruler.font = fontOf(style);
  return ruler.measureText(text).width + 2 * PADDING;
}

function usualAlignment(value: unknown): "left" | "center" | "right" {
  if (typeof value === "number") return "right";
  return typeof value === "string" ? "left" : "center";
}

export function placed<T extends HTMLElement>(element: T, box: Box, look: Partial<CSSStyleDeclaration> = {}): T {
  for (const [side, pixels] of Object.entries(box)) element.style.setProperty(side, `${pixels}px`);
  Object.assign(element.style, look);
  return element;
}

function lineOf(border: Nullable<IBorderStyleData>): string {
  const term = termFor(BORDERS, border?.s);
  if (!term) return "";
  let width = term.startsWith("medium") ? 2 : 1;
  if (border?.s === BorderStyleTypes.THICK || term === "double") width = 3;
  let kind = /dash/i.test(term) ? "dashed" : "solid";
  if (term === "dotted" || term === "double") kind = term;
  return `${width}px ${kind} ${border?.cl.rgb ?? "#000"}`;
}

/** A cell's fill and borders, which lie under all text. */
export function groundOf({ box, style: { bg, bd } }: PrintedCell): HTMLElement[] {
  if (!bg?.rgb && !bd) return [];
  const [borderTop, borderRight, borderBottom, borderLeft] = [bd?.t, bd?.r, bd?.b, bd?.l].map(lineOf);
  return [placed(make("div", {}), box, { backgroundColor: bg?.rgb ?? "", borderTop, borderRight, borderBottom, borderLeft })];
}

export function textOf({ box, value, shown, style, room }: PrintedCell): HTMLElement[] {
  if (!shown) return [];
  const isNumber = typeof value === "number";
  const unformatted = isNumber && /^(General)?$/.test(style.n?.pattern ?? "") ? value : undefined;
  const text = isNumber ? fittedNumber(shown, unformatted, (text) => textWidth(text, style) <= box.width + PADDING) : shown;
  const across = termFor(ACROSS, style.ht) ?? usualAlignment(value);
  const wraps = style.tb === WrapStrategy.WRAP && !isNumber;
  const element = placed(make("div", {}, text), box, {
    font: fontOf(style),
    color: style.cl?.rgb ?? "",
    textDecoration: `${style.ul?.s ? "underline" : ""} ${style.st?.s ? "line-through" : ""}`,
    textAlign: across,
    justifyContent: FLEX[across].replace(/start|end/, "flex-$&"),
    alignItems: FLEX[termFor(DOWN, style.vt) ?? "bottom"].replace(/start|end/, "flex-$&"),
    whiteSpace: wraps ? "pre-wrap" : "pre",
    overflowWrap: "anywhere",
    padding: `0 ${PADDING}px`,
    clipPath: `inset(0 ${-room.right}px 0 ${-room.left}px)`,
  });
  return [element];
}
