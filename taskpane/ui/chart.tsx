import { type ReactElement, useMemo, useRef } from "react";
import type { Drawing } from "../../src/report/drawing.ts";
import type { PaletteName } from "../../src/report/colours.ts";
import { toSvg } from "../../src/report/svg.ts";
import { attempt, Refusal } from "../../src/spectrum/refusal.ts";
import { Hint } from "./layout.tsx";
import { useTheme } from "./theme.ts";
import { WithTips } from "./tips.tsx";
import { useWidth } from "./use-width.ts";

const POINTS_PER_PIXEL = 0.75;

/** `width` is in points. */
export type Draw = (options: { width: number; palette: PaletteName }) => Drawing;

export function usePalette(): PaletteName {
  const { dark, highContrast } = useTheme();
  if (!dark) return "paper";
  return highContrast ? "high-contrast" : "dark";
}

interface Props {
  /** Is called again whenever it is a new function: keep it in `useCallback`. A Refusal is shown in the chart's place. */
  readonly draw: Draw;
  /** In pixels, or any CSS length. */
  readonly maxWidth?: number | string;
  /** Lets the user take one of the marks that have a tip. */
  readonly onPick?: (index: number) => void;
}

/** A chart at the width that it has, in the theme's colours, with tips. */
export function Chart({ draw, maxWidth, onPick }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const width = useWidth(element);
  const palette = usePalette();
  const picture = useMemo(() => {
    const drawing = width ? attempt(() => draw({ width: width * POINTS_PER_PIXEL, palette })) : undefined;
    return !drawing || drawing instanceof Refusal ? drawing : { svg: toSvg(drawing), label: drawing.alt };
  }, [draw, width, palette]);
  return (
    <div ref={element} style={{ width: "100%", maxWidth, marginInline: "auto" }}>
      {picture instanceof Refusal ? <Hint>{picture.message}</Hint> : picture && <WithTips {...picture} onPick={onPick} />}
    </div>
  );
}
