import type { ReactElement } from "react";
import { type Pixel, WAVELENGTH_LIMITS, xOf } from "../../../../src/trace/marks.ts";
import { type Draft, type Line, LINES, ticksOf } from "./draft.ts";
import type { OpenPicture } from "./open-picture.ts";

/** They lie on the picture, and so do not follow the pane's theme. */
export const MARK_COLOUR = "#0B5CAD";
export const TRACE_COLOUR = "#D4008F";

export interface Course {
  readonly id: number;
  readonly course: readonly Pixel[];
}

export interface SceneProps {
  readonly picture: OpenPicture;
  readonly draft: Draft;
  readonly courses: readonly Course[];
  readonly current?: number;
  /** Screen pixels for each of the picture's. */
  readonly scale: number;
}

interface StrokeProps {
  readonly path: string;
  readonly colour: string;
  readonly width: number;
  readonly dash?: string;
}

/** Edged in white, to show on any picture. */
const Stroke = ({ path, colour, width, dash }: StrokeProps): ReactElement => (
  <g fill="none" strokeLinejoin="round" strokeDasharray={dash}>
    <path d={path} stroke="#FFF" strokeOpacity={0.7} strokeWidth={width + 1.5} vectorEffect="non-scaling-stroke" />
    <path d={path} stroke={colour} strokeWidth={width} vectorEffect="non-scaling-stroke" />
  </g>
);

/** In screen pixels, between two labels. */
const LABEL_ROOM = 26;

/** Where the other ticks would fall: a mistyped or misprinted wavelength shows as a scale that does not fit the chart's. */
function Scale({ picture, draft, scale }: SceneProps): ReactElement | null {
  const ticks = ticksOf(draft);
  const perNm = ticks ? scale * Math.abs(xOf(ticks, 1) - xOf(ticks, 0)) : 0;
  const step = [10, 20, 50, 100, 200].find((nm) => nm * perNm >= LABEL_ROOM);
  if (!ticks || !step || !Number.isFinite(perNm)) return null;
  const all = Array.from({ length: Math.floor(WAVELENGTH_LIMITS.max / step) }, (_, i) => (i + 1) * step);
  const shown = all
    .map((nm) => ({ nm, x: xOf(ticks, nm) }))
    .filter(({ x }) => Math.min(x, picture.pixels.width - x) * scale > LABEL_ROOM / 3);
  return (
    <g fill={MARK_COLOUR} fontSize={9} fontWeight={600} textAnchor="middle">
      {shown.map(({ nm, x }) => (
        <g key={nm} transform={`translate(${x} ${draft.lines.zero}) scale(${1 / scale})`}>
          <Stroke path="M0 -5V3" colour={MARK_COLOUR} width={1} />
          <text y={-7} stroke="#FFF" strokeWidth={2.5} paintOrder="stroke">
            {nm}
          </text>
        </g>
      ))}
    </g>
  );
}

/** The picture with the marks and traces on it, in its own pixels. */
export function Scene(props: SceneProps): ReactElement {
  const { picture, draft, courses, current } = props;
  const { width, height } = picture.pixels;
  const whole = { x: -0.5, y: -0.5, width, height };
  return (
    <g pointerEvents="none">
      <rect {...whole} fill={picture.paper} />
      <image {...whole} href={picture.url} preserveAspectRatio="none" />
      {draft.masks.map(([a, b], i) => (
        <path key={i} d={`M${a.x} ${a.y}H${b.x}V${b.y}H${a.x}Z`} fill="#808080" opacity={0.55} />
      ))}
      {(Object.keys(LINES) as Line[]).map((line) => {
        const path = LINES[line] === "x" ? `M${draft.lines[line]} 0V${height}` : `M0 ${draft.lines[line]}H${width}`;
        return <Stroke key={line} path={path} colour={MARK_COLOUR} width={1} dash="4 3" />;
      })}
      <Scale {...props} />
      {courses.map(({ id, course }) => (
        <g key={id} opacity={id === current ? 1 : 0.55} data-trace={id}>
          <Stroke
            path={`M${course.map(({ x, y }) => `${x} ${y.toFixed(1)}`).join("L")}`}
            colour={TRACE_COLOUR}
            width={id === current ? 1.5 : 0.75}
          />
        </g>
      ))}
    </g>
  );
}

const MAGNIFIER_SIDE = 92;
const MAGNIFICATION = 4;

/** The scene around a point, in the upper corner that is farther from it. */
export function Magnifier({ at, isLeft, ...scene }: SceneProps & { readonly at: Pixel; readonly isLeft: boolean }): ReactElement {
  const scale = MAGNIFICATION * scene.scale;
  const side = MAGNIFIER_SIDE / scale;
  const style = { position: "absolute", top: 20, [isLeft ? "left" : "right"]: 4, pointerEvents: "none" } as const;
  return (
    <svg
      aria-hidden
      width={MAGNIFIER_SIDE}
      height={MAGNIFIER_SIDE}
      viewBox={`${at.x - side / 2} ${at.y - side / 2} ${side} ${side}`}
      style={{ ...style, background: "#FFF", border: `1px solid ${MARK_COLOUR}`, borderRadius: 6 }}
    >
      <Scene {...scene} scale={scale} />
      <g transform={`translate(${at.x} ${at.y}) scale(${1 / scale})`}>
        <Stroke path="M-12 0h9M3 0h9M0 -12v9M0 3v9" colour="#000" width={1} />
      </g>
    </svg>
  );
}
