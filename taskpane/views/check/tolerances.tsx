import { Field, makeStyles, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { toleranceOutlines } from "../../../src/report/charts/chromaticity.ts";
import type { ChartSubject } from "../../outputs/charts.ts";
import { isSound } from "../../selection/lamp.ts";
import { useSetting } from "../../state/use-setting.ts";
import { Figure } from "../../components/figure.tsx";
import { Columns, Hint, Notice, Section, Stack } from "../../ui/layout.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { PointsLeftOut, usePoints } from "../../ui/points.tsx";
import type { ViewProps } from "../../components/view-props.ts";
import { BinTable } from "./bin-table.tsx";
import { OwnBins } from "./own-bins.tsx";
import { CENTRE_RANGES, CENTRES, OWN, STEPS, TOLERANCES, useTolerances } from "../../state/tolerances.ts";

const useStyles = makeStyles({
  fields: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 3fr) minmax(0, 2fr)",
    alignItems: "start",
    gap: tokens.spacingHorizontalS,
  },
});

/** Where the lamps lie among the bins and the MacAdam ellipses, and how widely they spread. */
export function Tolerances({ workbook, lamps, current }: Pick<ViewProps, "workbook" | "lamps" | "current">): ReactElement {
  const styles = useStyles();
  const { value: saved, update, problem } = useSetting(workbook, TOLERANCES);
  const { centre, own, steps, bins } = saved;
  const set = (change: Partial<typeof saved>): void => update((now) => ({ ...now, ...change }));
  const tolerances = useTolerances(workbook);
  const sound = useMemo(() => lamps.filter(isSound), [lamps]);
  const { series, highlight } = usePoints(sound, current);
  const subject = useMemo((): ChartSubject => {
    return {
      chart: "diagram",
      options: { ...toleranceOutlines(tolerances), zoom: "lamps", highlight, spread: true },
      lights: series,
    };
  }, [series, highlight, tolerances]);
  return (
    <Columns>
      <div>
        <Figure
          workbook={workbook}
          title={sound.length > 1 ? "Chromaticity spread" : "Chromaticity"}
          subject={subject}
          maxWidth={520}
        />
        <PointsLeftOut of={sound.length} />
      </div>
      <Stack>
        <Section title="Bins and steps">
          {problem && <Notice intent="warning">{problem}</Notice>}
          <div className={styles.fields}>
            <Field label="Steps counted from">
              <Select value={centre} onChange={(_, { value }) => set({ centre: value })}>
                {CENTRES.map((name) => (
                  <option key={name}>{name}</option>
                ))}
              </Select>
            </Field>
            <Field label="Steps drawn">
              <Select value={steps} onChange={(_, { value }) => set({ steps: Number(value) })}>
                {STEPS.map((count) => (
                  <option key={count}>{count}</option>
                ))}
              </Select>
            </Field>
            {centre === OWN && (
              <>
                <NumberField
                  label="Centre x"
                  {...CENTRE_RANGES[0]}
                  decimals={4}
                  value={own[0]}
                  onChange={(x) => set({ own: [x, own[1]] })}
                />
                <NumberField
                  label="Centre y"
                  {...CENTRE_RANGES[1]}
                  decimals={4}
                  value={own[1]}
                  onChange={(y) => set({ own: [own[0], y] })}
                />
              </>
            )}
          </div>
          <BinTable lamps={lamps} tolerances={tolerances} />
          <Hint>
            {!bins.length && "The bins are the 7-step quadrangles of ANSI C78.377-2017. "}
            The ellipses are those of IEC 60081; any other centre takes the shape of the nearest one. A limit on SDCM is counted
            from the same centre.
          </Hint>
        </Section>
        <OwnBins workbook={workbook} bins={bins} setBins={(read) => set({ bins: read })} />
      </Stack>
    </Columns>
  );
}
