import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type KeyboardEvent, type MouseEvent, type ReactElement, useEffect, useRef, useState } from "react";

const useStyles = makeStyles({
  root: {
    position: "relative",
    borderRadius: tokens.borderRadiusMedium,
    ":focus-visible": { outline: `${tokens.strokeWidthThick} solid ${tokens.colorStrokeFocus2}`, outlineOffset: "2px" },
    "& [data-shown]": { stroke: tokens.colorNeutralForeground1, strokeWidth: "1.5px", vectorEffect: "non-scaling-stroke" },
    "& svg": { display: "block", width: "100%", height: "auto", forcedColorAdjust: "none" },
  },
  tip: {
    ...typographyStyles.caption1,
    position: "absolute",
    zIndex: 1,
    pointerEvents: "none",
    boxSizing: "border-box",
    width: "max-content",
    maxWidth: "min(240px, 100%)",
    padding: "4px 8px",
    overflowWrap: "anywhere",
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow8,
  },
});

interface Tip {
  readonly svg: string;
  readonly index: number;
  readonly text: string;
  readonly box: { readonly left: number; readonly top: number; readonly width: number; readonly height: number };
  /** How far across the picture the mark is, from 0 to 1. */
  readonly across: number;
}

/** A thin bar or a small point is caught from this many pixels away. */
const REACH = 14;
const ROOM_FOR_TIP = 44;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

interface Props {
  readonly svg: string;
  readonly label: string;
  /** Lets a click or Enter take a mark, which it gives by its place among the marks. */
  readonly onPick?: (index: number) => void;
}

/** Shows a picture whose marks carry `data-tip`, with the tip of the one under the pointer or reached by the arrow keys. */
export function WithTips({ svg, label, onPick }: Props): ReactElement {
  const styles = useStyles();
  const root = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState<Tip>();
  const tip = shown?.svg === svg ? shown : undefined;
  const marks = (): Element[] => [...(root.current?.querySelectorAll("[data-tip]") ?? [])];

  useEffect(() => {
    const mark = tip && marks()[tip.index];
    mark?.setAttribute("data-shown", "");
    return () => mark?.removeAttribute("data-shown");
  }, [tip]);

  function show(index: number): void {
    const mark = marks()[index];
    if (!mark || !root.current) return setShown(undefined);
    if (index === tip?.index) return;
    const frame = root.current.getBoundingClientRect();
    const { x, y, width, height } = mark.getBoundingClientRect();
    const box = { left: x - frame.x, top: y - frame.y, width, height };
    setShown({ svg, index, text: mark.getAttribute("data-tip") ?? "", box, across: (box.left + width / 2) / frame.width });
  }

  /** −1 where there is none within reach. */
  function markAt({ target, clientX, clientY }: MouseEvent): number {
    const all = marks();
    const hit = all.indexOf((target as Element).closest("[data-tip]") as Element);
    if (hit >= 0) return hit;
    const distances = all.map((mark) => {
      const { left, right, top, bottom } = mark.getBoundingClientRect();
      return Math.hypot(Math.max(0, left - clientX, clientX - right), Math.max(0, top - clientY, clientY - bottom));
    });
    return distances.indexOf(distances.reduce((least, distance) => Math.min(least, distance), REACH));
  }

  function click(event: MouseEvent): void {
    const index = markAt(event);
    if (index >= 0) onPick?.(index);
  }

  function press(event: KeyboardEvent): void {
    if (event.key === "Escape") setShown(undefined);
    if (event.key === "Enter" && tip) onPick?.(tip.index);
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    show(Math.max(0, Math.min(marks().length - 1, (tip?.index ?? -1) + KEY_STEPS[event.key])));
  }

  const isAbove = tip && tip.box.top > ROOM_FOR_TIP;
  const interaction = svg.includes(" data-tip=") && {
    role: "group",
    tabIndex: 0,
    "aria-label": `${label.replace(/\.$/, "")}. The arrow keys read its values${onPick ? ", and Enter takes one" : ""}.`,
    style: onPick && tip && { cursor: "pointer" },
    onClick: onPick && click,
    onPointerMove: (event: MouseEvent) => show(markAt(event)),
    onPointerLeave: () => setShown(undefined),
    onFocus: () => root.current?.matches(":focus-visible") && show(0),
    onBlur: () => setShown(undefined),
    onKeyDown: press,
  };
  return (
    <div ref={root} className={styles.root} {...interaction}>
      <div dangerouslySetInnerHTML={{ __html: svg }} />
      <div aria-live="polite">
        {tip && (
          <div
            role="tooltip"
            className={styles.tip}
            style={{
              left: `${100 * tip.across}%`,
              top: isAbove ? tip.box.top - 6 : tip.box.top + tip.box.height + 6,
              transform: `translate(${-100 * tip.across}%, ${isAbove ? -100 : 0}%)`,
            }}
          >
            {tip.text}
          </div>
        )}
      </div>
    </div>
  );
}
