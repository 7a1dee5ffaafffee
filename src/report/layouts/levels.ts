import { wordingOf } from "../../language/languages.ts";
import { ANNEX_E, annexELevels } from "../../measures/annex-e.ts";
import { attempt, Refusal } from "../../spectrum/refusal.ts";
import { PALETTES } from "../colours.ts";
import { rectangle } from "../drawing.ts";
import { NOT_AVAILABLE } from "../readings.ts";
import { text, widthOf } from "../text.ts";
import { type Block, cautions, type LampPage, stacked } from "./page.ts";

const { ink, muted, tint } = PALETTES.paper;
const HEIGHT = 18;
const INSET = 8;
const BASELINE = 12;
const CAPTION_WIDTH = 36;
const LEVEL_GAP = 3;
const CELL_GAP = 6;

interface Cell {
  readonly intent: string;
  readonly level: string;
}

const cellWidth = ({ intent, level }: Cell): number => widthOf(intent, 8) + LEVEL_GAP + widthOf(level, 8.5, "bold");

/** Where each cell starts: at an even pitch if that leaves them apart, else one after another, and smaller if need be. */
function placeCells(cells: readonly Cell[], room: number): { starts: number[]; scale: number } {
  const widths = cells.map(cellWidth);
  const even = cells.map((_, i) => (i * room) / cells.length + (i ? CELL_GAP : 0));
  if (even.every((start, i) => start + widths[i] < (even[i + 1] ?? room + INSET) - 1)) return { starts: even, scale: 1 };
  const sumTo = (end: number): number => widths.slice(0, end).reduce((sum, width) => sum + width, 0);
  const gaps = cells.length - 1;
  const scale = Math.min(1, (room - gaps * CELL_GAP) / sumTo(cells.length));
  const gap = (room - scale * sumTo(cells.length)) / gaps;
  return { starts: cells.map((_, i) => scale * sumTo(i) + i * gap), scale };
}

/** A strip with the level of Annex E that the lamp reaches for each design intent, and any caution about them. */
export function annexEStrip(page: LampPage, width: number): Block {
  const { say, term } = wordingOf(page.language);
  const found = attempt(() => annexELevels(page.spectrum).split(" "));
  const cells = Object.values(ANNEX_E).map(({ intent }, i) => ({
    intent: term(intent),
    level: found instanceof Refusal ? say(NOT_AVAILABLE) : found[i].replace(/.-/, say("none")),
  }));
  const { starts, scale } = placeCells(cells, width - 2 * INSET - CAPTION_WIDTH);
  const texts = cells.flatMap(({ intent, level }, i) => {
    const x = INSET + CAPTION_WIDTH + starts[i];
    return [
      text(intent, x, BASELINE, { size: 8 * scale, fill: ink }),
      text(level, x + (widthOf(intent, 8) + LEVEL_GAP) * scale, BASELINE, { size: 8.5 * scale, fill: ink, face: "bold" }),
    ];
  });
  const ground = rectangle({ x: 0, y: 0, width, height: HEIGHT }, { fill: tint });
  const caption = text(say("Annex E"), INSET, BASELINE, { size: 7, fill: muted });
  return stacked({ shapes: [ground, caption, ...texts], height: HEIGHT }, cautions(page, ["PVF"], width));
}
