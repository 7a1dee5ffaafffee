import { makeStyles, tokens } from "@fluentui/react-components";
import { type KeyboardEvent, type PointerEvent, type ReactElement, useLayoutEffect, useRef, useState } from "react";
import { clamp } from "../../../../src/trace/colour.ts";
import type { Pixel } from "../../../../src/trace/marks.ts";
import { snapped } from "../../../../src/trace/suggest.ts";
import { useWidth } from "../../../ui/use-width.ts";
import { type Draft, type Handle, moved } from "./draft.ts";
import { afterArrow, Handles, MARGIN } from "./handles.tsx";
import { Magnifier, Scene, type SceneProps, TRACE_COLOUR } from "./scene.tsx";

const useStyles = makeStyles({
  root: { position: "relative" },
  window: { overflow: "auto", maxHeight: "55vh", scrollbarWidth: "thin", borderRadius: tokens.borderRadiusMedium },
  picture: {
    display: "block",
    cursor: "crosshair",
    userSelect: "none",
    outlineOffset: "-2px",
    ":not(:focus-visible)": { outlineStyle: "none" },
  },
});

/** In screen pixels. */
const SNAP_REACH = 6;
const SMALLEST_MASK = 4;

interface Props extends Omit<SceneProps, "scale"> {
  /** 1 fits the pane's width. */
  readonly zoom: number;
  readonly isMasking: boolean;
  readonly change: (draft: Draft) => void;
  /** `reach` is how far from its aim a click may be, in the picture's pixels. */
  readonly click: (at: Pixel, reach: number) => void;
}

/** The picture, on which the marks are dragged, the curve is clicked and masks are drawn. */
export function Board({ zoom, isMasking, change, click, ...scene }: Props): ReactElement {
  const styles = useStyles();
  const { picture, draft } = scene;
  const { width, height } = picture.pixels;
  const root = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const paneWidth = useWidth(root);
  // A scroll bar may take some of the width.
  const scale = (zoom * Math.max(paneWidth - MARGIN - 12, 100)) / width;
  const [cursor, setCursor] = useState<Pixel>();
  const [held, setHeld] = useState<Handle>();
  const [dragged, setDragged] = useState<Draft>();
  const [corner, setCorner] = useState<Pixel>();
  const lastLookedAt = useRef({ x: draft.lines.first, y: draft.lines.zero });

  useLayoutEffect(() => {
    const { x, y } = lastLookedAt.current;
    frame.current?.scrollTo(x * scale - frame.current.clientWidth / 2, y * scale - frame.current.clientHeight / 2);
  }, [scale]);

  const centre = { x: width / 2, y: height / 2 };
  const inside = ({ x, y }: Pixel): Pixel => ({ x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) });
  function pixelOf({ clientX, clientY, currentTarget }: PointerEvent): Pixel {
    const { left, top } = currentTarget.getBoundingClientRect();
    return inside({ x: (clientX - left) / scale - 0.5, y: (clientY - top - MARGIN) / scale - 0.5 });
  }
  function lookAt(at: Pixel): void {
    lastLookedAt.current = at;
    setCursor(at);
  }
  const withMask = (from: Pixel, to: Pixel): Draft => ({ ...draft, masks: [...draft.masks, [from, to]] });

  function move(event: PointerEvent): void {
    const at = pixelOf(event);
    const { xs, ys } = picture.suggestion;
    const reach = typeof held === "string" && !event.altKey ? SNAP_REACH / scale : 0;
    const to = { x: snapped(at.x, xs, reach), y: snapped(at.y, ys, reach) };
    if (held) setDragged(moved(draft, held, to));
    if (held === "first" || held === "second") setCursor({ x: to.x, y: draft.lines.zero });
    else setCursor(to);
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    if (isMasking) setCorner(pixelOf(event));
  }

  function letGo(): void {
    setHeld(undefined);
    setDragged(undefined);
    setCorner(undefined);
  }

  function finish(at: Pixel): void {
    lookAt(at);
    const isArea = corner && Math.min(Math.abs(at.x - corner.x), Math.abs(at.y - corner.y)) * scale >= SMALLEST_MASK;
    if (dragged) change(dragged);
    else if (isArea) change(withMask(corner, at));
    else if (!held && !isMasking) click(at, SNAP_REACH / 2 / scale);
    letGo();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const at = cursor ?? centre;
    // By pixels of the screen, or a large picture would take hundreds of presses to cross.
    const to = afterArrow(event, at, 1 / scale);
    if (to) lookAt(inside(to));
    else if (event.key === "Escape") letGo();
    else if (event.key === "Enter" && isMasking && !corner) setCorner(at);
    else if (event.key === "Enter") finish(at);
  }

  function nudge(handle: Handle, to: Pixel): void {
    lookAt(inside(to));
    change(moved(draft, handle, inside(to)));
  }

  const shown = { ...scene, scale, draft: dragged ?? (corner && cursor ? withMask(corner, cursor) : draft) };
  // In a narrow pane, the label of the tick whose wavelength is wanted is too small to read.
  const unread = (["first", "second"] as const).find((line) => draft.nm[line] === undefined);
  const magnified = cursor ?? (unread && { x: draft.lines[unread], y: draft.lines.zero });
  const size = { width: width * scale + MARGIN, height: height * scale + MARGIN };
  return (
    <div ref={root} className={styles.root}>
      <div ref={frame} className={styles.window}>
        <svg
          {...size}
          className={styles.picture}
          style={{ touchAction: isMasking ? "none" : undefined }}
          viewBox={`-0.5 ${-0.5 - MARGIN / scale} ${size.width / scale} ${size.height / scale}`}
          role="application"
          aria-label="The chart. The arrow keys move the cross, and Enter clicks."
          tabIndex={0}
          onPointerDown={press}
          onPointerMove={move}
          onPointerUp={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && finish(pixelOf(event))}
          onPointerCancel={letGo}
          onPointerLeave={() => setCursor(undefined)}
          onFocus={({ target, currentTarget }) => target === currentTarget && setCursor((at) => at ?? centre)}
          onBlur={() => setCursor(undefined)}
          onKeyDown={onKeyDown}
        >
          <Scene {...shown} />
          {cursor && <circle cx={cursor.x} cy={cursor.y} r={2 / scale} fill={TRACE_COLOUR} pointerEvents="none" />}
          <Handles {...shown} grab={setHeld} nudge={nudge} change={change} />
        </svg>
      </div>
      {magnified && (
        <Magnifier {...shown} at={magnified} isLeft={magnified.x * scale - (frame.current?.scrollLeft ?? 0) > paneWidth / 2} />
      )}
    </div>
  );
}
