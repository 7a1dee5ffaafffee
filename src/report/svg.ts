import { escapeMarkup } from "../formats/escape-markup.ts";
import { type Drawing, type Gradient, type Group, type Path, type Shape, type Text, tidy } from "./drawing.ts";
import { dataUrl } from "./logo.ts";
import { printable, SUBSCRIPT } from "./text.ts";

type Attributes = Record<string, string | number | undefined>;

/** `children` is markup; attribute values are escaped. */
export function element(name: string, attributes: Attributes, children: string = ""): string {
  let markup = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) markup += ` ${key}="${typeof value === "number" ? tidy(value) : escapeMarkup(value)}"`;
  }
  return children ? `${markup}>${children}</${name}>` : `${markup}/>`;
}

/** Several drawings share one page, and with it their ids. */
let idsMade = 0;
export const newId = (): string => `spectrasheet-${++idsMade}`;

function gradientMarkup(gradient: Gradient, id: string): string {
  const stops = gradient.stops
    .map(({ at, colour, opacity }) => element("stop", { offset: at.toFixed(4), "stop-color": colour, "stop-opacity": opacity }))
    .join("");
  const common = { id, gradientUnits: "userSpaceOnUse" };
  if ("centre" in gradient)
    return element("radialGradient", { ...common, cx: gradient.centre[0], cy: gradient.centre[1], r: gradient.radius }, stops);
  const { from, to } = gradient;
  return element("linearGradient", { ...common, x1: from[0], y1: from[1], x2: to[0], y2: to[1] }, stops);
}

function pathMarkup({ d, fill, stroke, width, dash, opacity, tip }: Path): string {
  const id = typeof fill === "object" ? newId() : "";
  // With no paint at all, it only widens what the pointer can hit.
  const pointerEvents = fill || stroke ? "painted" : "all";
  const markup = element("path", {
    d,
    fill: typeof fill === "object" ? `url(#${id})` : fill,
    stroke,
    "stroke-width": width,
    "stroke-dasharray": dash?.join(" "),
    opacity,
    "data-tip": tip && printable(tip),
    "pointer-events": tip ? pointerEvents : undefined,
  });
  return typeof fill === "object" ? gradientMarkup(fill, id) + markup : markup;
}

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

export const turning = ({ turned, x, y }: Text): string | undefined => (turned ? `rotate(-90 ${tidy(x)} ${tidy(y)})` : undefined);

/** Text that the viewer sets, in whatever fonts it has. */
export function textMarkup(shape: Text, overrides: Attributes = {}): string {
  const { x, y, size, fill, anchor, spans } = shape;
  const faceOf = (face: Text["face"]): Attributes => ({
    "font-weight": face === "bold" ? "bold" : undefined,
    "font-style": face === "italic" ? "italic" : undefined,
  });
  const parts = spans.map(({ text, face = shape.face, subscript }, i) => {
    // Isolated, a right-to-left name runs in its own direction without moving the anchor.
    const content = escapeMarkup(RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text);
    if (spans.length === 1) return content;
    const drop = (Number(!!subscript) - Number(!!spans[i - 1]?.subscript)) * SUBSCRIPT.drop * size;
    return element(
      "tspan",
      { ...faceOf(face), "font-size": subscript ? SUBSCRIPT.size * size : undefined, dy: drop || undefined },
      content,
    );
  });
  const face = spans.length === 1 ? faceOf(spans[0].face ?? shape.face) : {};
  const attributes = { x, y, "font-size": size, fill, ...face, "text-anchor": anchor, transform: turning(shape), ...overrides };
  return element("text", attributes, parts.join(""));
}

type SetText = (shape: Text) => string;

const recurring = new WeakMap<readonly Shape[], string>();

function groupMarkup({ shapes, offset, clip, recurs }: Group, setText: SetText): string {
  const id = clip && newId();
  const clipPath = clip ? element("clipPath", { id }, element("rect", { ...clip })) : "";
  const attributes = { transform: offset && `translate(${offset.map(tidy).join(" ")})`, "clip-path": id && `url(#${id})` };
  const content = recurring.get(shapes) ?? markupOf(shapes, setText);
  if (recurs) recurring.set(shapes, content);
  return clipPath + element("g", attributes, content);
}

const markupOf = (shapes: readonly Shape[], setText: SetText): string =>
  shapes
    .map((shape) => {
      if (shape.kind === "path") return pathMarkup(shape);
      if (shape.kind === "text") return setText(shape);
      if (shape.kind === "group") return groupMarkup(shape, setText);
      const { x, y, width, height, image } = shape;
      return element("image", { x, y, width, height, "xlink:href": dataUrl(image) });
    })
    .join("");

/** SVG at the drawing's true size, safe to put into a page whatever its texts hold. */
export function toSvg({ width, height, alt, shapes }: Drawing, setText: SetText = textMarkup): string {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    width: `${tidy(width)}pt`,
    height: `${tidy(height)}pt`,
    viewBox: `0 0 ${tidy(width)} ${tidy(height)}`,
    role: "img",
    "aria-label": printable(alt),
    fill: "none",
    "stroke-linejoin": "round",
    "font-family": "Arimo, Arial, Helvetica, 'Liberation Sans', sans-serif",
    direction: "ltr",
    // Only what carries a tip takes the pointer, so that no label or line hides a bar's value.
    "pointer-events": "none",
  };
  return element("svg", attributes, markupOf(shapes, setText));
}
