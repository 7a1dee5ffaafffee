import { memo, type ReactElement, useMemo } from "react";
import { type ChartName, CHARTS } from "../../src/report/charts/catalogue.ts";
import type { CvgOptions } from "../../src/report/charts/cvg.ts";
import type { SoundLamp } from "../selection/lamp.ts";
import type { Workbook } from "../workbook.ts";
import { Figure } from "./figure.tsx";

/** 8 cm, in points: well over the 5 cm that TM-30 asks for. */
export const CVG_WIDTH = 227;

interface Props extends Pick<CvgOptions, "arrows"> {
  readonly workbook: Workbook;
  readonly lamp: SoundLamp;
  readonly chart: ChartName;
  readonly maxWidth?: number | string;
}

/** One of the charts of one lamp. */
export const LampFigure = memo(function LampFigure({ workbook, lamp, chart, arrows, maxWidth }: Props): ReactElement {
  const subject = useMemo(() => ({ chart, options: { arrows }, lights: [lamp] }), [chart, lamp, arrows]);
  const exportWidth = chart === "cvg" ? CVG_WIDTH : undefined;
  return <Figure title={CHARTS[chart].title} {...{ workbook, subject, maxWidth, exportWidth }} />;
});
