import type { Glyph } from "fontkit";
import { type Drawing, type Text, tidy } from "../drawing.ts";
import { element, newId, textMarkup, toSvg, turning } from "../svg.ts";
import type { PlacedRun, Typesetting } from "./typeset.ts";

const outlines = new WeakMap<Glyph, string>();

function outlineOf(glyph: Glyph): string {
  const outline = outlines.get(glyph) ?? glyph.path.toSVG();
  outlines.set(glyph, outline);
  return outline;
}

/**
 * SVG whose letters are outlines, so that it looks the same in a program that ignores embedded fonts, as most do.
 * `searchable` lays the text itself over them, unseen.
 */
export function outlinedSvg(drawing: Drawing, { runsOf }: Typesetting, searchable: boolean): string {
  const defined = new Map<Glyph, string>();
  function use(glyph: Glyph, x: number, y: number): string {
    if (!glyph.path.commands.length) return "";
    // A browser takes longer over a reference than over the outline itself, and pixels are all that is kept.
    if (!searchable) return element("path", { d: outlineOf(glyph), transform: x || y ? `translate(${x} ${y})` : undefined });
    const id = defined.get(glyph) ?? newId();
    const definition = defined.has(glyph) ? "" : element("defs", {}, element("path", { id, d: outlineOf(glyph) }));
    defined.set(glyph, id);
    return definition + element("use", { "xlink:href": `#${id}`, x: x || undefined, y: y || undefined });
  }
  function runMarkup({ run: { font, glyphs, positions }, x, y, size }: PlacedRun): string {
    let pen = 0;
    const uses = positions.map(({ xAdvance, xOffset, yOffset }, i) => {
      const x = pen + xOffset;
      pen += xAdvance;
      return use(glyphs[i], x, yOffset);
    });
    const scale = (size / font.unitsPerEm).toPrecision(4);
    return element("g", { transform: `matrix(${scale} 0 0 -${scale} ${tidy(x)} ${tidy(y)})` }, uses.join(""));
  }
  const setText = (shape: Text): string =>
    element("g", { fill: shape.fill, transform: turning(shape) }, runsOf(shape).map(runMarkup).join("")) +
    (searchable ? textMarkup(shape, { "fill-opacity": 0, "pointer-events": "all" }) : "");
  return toSvg(drawing, setText);
}
