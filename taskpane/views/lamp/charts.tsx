import { type ReactElement, useDeferredValue } from "react";
import type { ChartName } from "../../../src/report/charts/catalogue.ts";
import { LampFigure } from "../../components/lamp-figure.tsx";
import { Columns } from "../../ui/layout.tsx";
import { hasReport, type LampProps } from "../../components/lamp-props.ts";

const OF_WHITE_LIGHT: readonly ChartName[] = [
  "cvg",
  "reference",
  "chromaShift",
  "hueShift",
  "localFidelity",
  "sampleFidelity",
  "cri",
  "redShift",
];
const OF_ANY_LIGHT: readonly ChartName[] = ["spectrum", "chromaticity"];

/** What a short pane leaves under the numbers, so that the graphic is whole without scrolling. */
const CVG_ROOM = "clamp(200px, 100vh - 390px, 440px)";

/** The charts of the full report, each at a size that can be read. The first is drawn at once, and the rest just after. */
export function Charts({ workbook, lamp, reports }: LampProps): ReactElement {
  const earlier = useDeferredValue(lamp);
  return (
    <Columns>
      {(hasReport(lamp) ? OF_WHITE_LIGHT : OF_ANY_LIGHT).map((chart, i) => (
        <div key={chart} style={chart === "cvg" ? { gridRow: "span 2" } : undefined}>
          <LampFigure
            workbook={workbook}
            chart={chart}
            lamp={i ? earlier : lamp}
            {...(chart === "cvg" && { maxWidth: CVG_ROOM, arrows: reports.arrows })}
          />
        </div>
      ))}
    </Columns>
  );
}
