import { makeStyles } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";
import type { Pixel } from "../../../../src/trace/marks.ts";
import { type Handle, type Line, LINES, withPoints, type Draft } from "./draft.ts";
import { MARK_COLOUR, type SceneProps, TRACE_COLOUR } from "./scene.tsx";

/** In screen pixels: the room for the flags, above the picture and to its right. */
export const MARGIN = 18;

const FLAGS: Readonly<Record<Line, { readonly letter: string; readonly label: string }>> = {
  first: { letter: "A", label: "Mark A" },
  second: { letter: "B", label: "Mark B" },
  zero: { letter: "0", label: "Zero line" },
  top: { letter: "T", label: "Top of the chart" },
};

const useStyles = makeStyles({
  handle: { outlineStyle: "none", touchAction: "none", ":focus-visible [data-knob]": { stroke: "#FFB900", strokeWidth: "3px" } },
});

const ARROWS: Readonly<Record<string, Pixel>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Where an arrow key takes a point: one `unit` on, or ten with Shift. Undefined for any other key. */
export function afterArrow(event: KeyboardEvent, { x, y }: Pixel, unit: number = 1): Pixel | undefined {
  const arrow = ARROWS[event.key];
  if (!arrow) return undefined;
  event.preventDefault();
  const step = event.shiftKey ? 10 * unit : unit;
  return { x: x + step * arrow.x, y: y + step * arrow.y };
}

interface Props extends SceneProps {
  readonly grab: (handle: Handle) => void;
  readonly nudge: (handle: Handle, to: Pixel) => void;
  readonly change: (draft: Draft) => void;
}

/** What the pointer and the keyboard move the marks by. */
export function Handles({ picture, draft, current, scale, grab, nudge, change }: Props): ReactElement {
  const styles = useStyles();
  const { width, height } = picture.pixels;

  function listeners(handle: Handle, at: Pixel): object {
    function onKeyDown(event: KeyboardEvent): void {
      const to = afterArrow(event, at);
      if (to) return nudge(handle, to);
      if (typeof handle === "string" || !["Delete", "Backspace"].includes(event.key)) return;
      change(withPoints(draft, handle.curve, (points) => points.filter((_, i) => i !== handle.index)));
    }
    return { className: styles.handle, tabIndex: 0, onPointerDown: () => grab(handle), onKeyDown };
  }

  function flag(line: Line): ReactElement {
    const value = draft.lines[line];
    const isUpright = LINES[line] === "x";
    const out = MARGIN / 2 / scale;
    const at = isUpright ? { x: value, y: -out } : { x: width + out, y: value };
    // The magnifier shows where the line meets the axis that it is read from.
    const onAxis = isUpright ? { x: value, y: draft.lines.zero } : { x: draft.lines.first, y: value };
    const length = scale * (isUpright ? height : width);
    return (
      <g
        key={line}
        role="slider"
        aria-label={FLAGS[line].label}
        aria-orientation={isUpright ? "horizontal" : "vertical"}
        aria-valuemin={0}
        aria-valuemax={isUpright ? width : height}
        aria-valuenow={Math.round(10 * value) / 10}
        cursor={isUpright ? "ew-resize" : "ns-resize"}
        transform={`translate(${at.x} ${at.y}) scale(${1 / scale})`}
        {...listeners(line, onAxis)}
      >
        {/* A peak often touches the top line, and must stay free to be clicked. */}
        {line !== "top" && <path d={isUpright ? `M0 0v${length}` : `M0 0h${-length}`} stroke="transparent" strokeWidth={10} />}
        <rect data-knob x={-8} y={-8} width={16} height={16} rx={4} fill={MARK_COLOUR} />
        <text y={4} fill="#FFF" fontSize={11} fontWeight={600} textAnchor="middle">
          {FLAGS[line].letter}
        </text>
      </g>
    );
  }

  const curve = draft.curves.find(({ id }) => id === current);
  return (
    <>
      {(Object.keys(LINES) as Line[]).map(flag)}
      {curve?.points.map((point, index) => (
        <g
          key={index}
          role="button"
          aria-label={`Point ${index + 1} on the curve. The arrow keys move it, and Delete removes it.`}
          cursor="move"
          transform={`translate(${point.x} ${point.y}) scale(${1 / scale})`}
          {...listeners({ curve: curve.id, index }, point)}
        >
          <circle data-knob r={4} fill="#FFF" fillOpacity={0.5} stroke={TRACE_COLOUR} strokeWidth={1.5} />
        </g>
      ))}
    </>
  );
}
