import { Field, Select } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Light } from "../../../src/colorimetry/illuminants.ts";
import { DELTA_UV } from "../../../src/report/series.ts";
import type { Trend } from "../../../src/report/charts/trend.ts";
import type { ChartSubject } from "../../outputs/charts.ts";
import { Figure } from "../../components/figure.tsx";
import { Columns, Hint, Row, Section } from "../../ui/layout.tsx";
import { counted } from "../../message.ts";
import { PointsLeftOut, usePoints } from "../../ui/points.tsx";
import type { Workbook } from "../../workbook.ts";
import { CHOICES } from "../../components/comparison/measure-picker.tsx";
import type { Comparison } from "../../components/comparison/use-comparison.ts";

const MEASURE_NAMES = [DELTA_UV, ...CHOICES.filter(({ text }) => !text).map(({ name }) => name)];
const FIELD = { flex: "1 1 0", minWidth: 0 };
const LIST = { style: { minWidth: 0, width: "100%" } };

interface ChartsProps {
  readonly workbook: Workbook;
  readonly lights: readonly Light[];
  readonly trend: Trend;
}

function TrendCharts({ workbook, lights, trend }: ChartsProps): ReactElement {
  const { series } = usePoints(lights);
  const along = useMemo((): ChartSubject => ({ chart: "trend", options: { trend }, lights: series }), [series, trend]);
  const path = useMemo((): ChartSubject => ({ ...along, chart: "path" }), [along]);
  const without = trend.positions.filter((position) => position === null).length;
  return (
    <>
      <Columns>
        <Figure workbook={workbook} title={`${trend.measure} against ${trend.title}`} subject={along} />
        <Figure workbook={workbook} title={`Path along ${trend.title}`} subject={path} />
      </Columns>
      {without > 0 && <Hint>Left out, with no number in that row: {counted(without, "lamp")}.</Hint>}
      <PointsLeftOut of={lights.length} />
    </>
  );
}

interface Props extends Omit<ChartsProps, "trend"> {
  readonly comparison: Comparison;
  readonly trend?: Trend;
}

/** A measure against a header row of numbers, where the lamps have one. */
export function TrendSection({ workbook, lights, trend, comparison }: Props): ReactElement | null {
  const { numericRows, setOptions, setChoices } = comparison;
  if (!numericRows.length) return null;
  return (
    <>
      <Section title="Trend">
        <Row>
          <Field size="small" label="Along" style={FIELD}>
            <Select
              select={LIST}
              value={setOptions.trend?.row ?? ""}
              onChange={(_, { value }) => setChoices({ trendRow: value })}
            >
              <option value="">No trend</option>
              {numericRows.map((label) => (
                <option key={label} value={label}>
                  {label}
                </option>
              ))}
            </Select>
          </Field>
          {setOptions.trend && (
            <Field size="small" label="Measure" style={FIELD}>
              <Select
                select={LIST}
                value={setOptions.trend.measure}
                onChange={(_, { value }) => setChoices({ trendMeasure: value })}
              >
                {MEASURE_NAMES.map((name) => (
                  <option key={name}>{name}</option>
                ))}
              </Select>
            </Field>
          )}
        </Row>
      </Section>
      {trend && <TrendCharts workbook={workbook} lights={lights} trend={trend} />}
    </>
  );
}
