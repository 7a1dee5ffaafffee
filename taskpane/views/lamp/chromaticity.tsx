import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { measuresNamed } from "../../../src/measures/table.ts";
import type { ChartSubject } from "../../outputs/charts.ts";
import { DIAGRAMS } from "../../state/report-page.ts";
import { Choice } from "../../ui/choice.tsx";
import { Figure } from "../../components/figure.tsx";
import { Columns, Row, Section, Stack } from "../../ui/layout.tsx";
import { MeasureList } from "../../ui/measure-list.tsx";
import { PointsLeftOut, usePoints } from "../../ui/points.tsx";
import { entriesOf, isLight } from "../../components/comparison/entries.ts";
import type { LampProps } from "../../components/lamp-props.ts";

const ZOOMS = { lamps: { title: "The lamps" }, whole: { title: "All colours" } };
const ELLIPSES = {
  0: { title: "None" },
  1: { title: "1 step" },
  2: { title: "2 steps" },
  3: { title: "3 steps" },
  5: { title: "5 steps" },
  7: { title: "7 steps" },
};
const LAYERS = { planckianLocus: "Planckian locus", isotherms: "Isotemperature lines", quadrangles: "ANSI quadrangles" };
const MEASURES = measuresNamed(["x", "y", "u'", "v'", "CCT", "Duv", "ANSI bin", "SDCM", "Dominant wavelength", "Purity"]);

export function Chromaticity({ workbook, lamps, pins, lamp }: LampProps): ReactElement {
  const [space, setSpace] = useState<keyof typeof DIAGRAMS>("xy");
  const [zoom, setZoom] = useState<keyof typeof ZOOMS>("lamps");
  const [steps, setSteps] = useState<`${keyof typeof ELLIPSES}`>("3");
  const [layers, setLayers] = useState({ planckianLocus: true, isotherms: true, quadrangles: true });
  const lights = useMemo(() => entriesOf(lamps, pins).filter(isLight), [lamps, pins]);
  const { series, highlight } = usePoints(
    lights,
    lights.find(({ key }) => key === lamp.key),
  );
  const subject = useMemo(
    (): ChartSubject => ({
      chart: "diagram",
      options: { ...layers, space, zoom, highlight, ellipses: steps !== "0", steps: Number(steps) },
      lights: series,
    }),
    [series, layers, space, zoom, highlight, steps],
  );

  return (
    <Columns>
      <Stack>
        <Figure workbook={workbook} title={`${DIAGRAMS[space].title} chromaticity`} subject={subject} />
        <PointsLeftOut of={lights.length} />
        <MeasureList measures={MEASURES} spectrum={lamp.spectrum} />
      </Stack>
      <Section title="Show">
        <Row>
          <Choice label="Diagram" choices={DIAGRAMS} value={space} onChange={setSpace} />
          <Choice label="Zoom to" choices={ZOOMS} value={zoom} onChange={setZoom} />
        </Row>
        <Choice label="MacAdam ellipses around the IEC 60081 centres" choices={ELLIPSES} value={steps} onChange={setSteps} />
        <div style={{ display: "grid", marginLeft: -8 }}>
          {(Object.keys(LAYERS) as (keyof typeof LAYERS)[]).map((layer) => (
            <Checkbox
              key={layer}
              label={LAYERS[layer]}
              checked={layers[layer]}
              onChange={(_, { checked }) => setLayers({ ...layers, [layer]: checked === true })}
            />
          ))}
        </div>
      </Section>
    </Columns>
  );
}
