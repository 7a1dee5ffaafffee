import { makeStyles, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo } from "react";
import { cautionsFor } from "../../../../src/measures/cautions.ts";
import { fixed } from "../../../../src/measures/format.ts";
import { labelWithUnit } from "../../../../src/measures/measure.ts";
import { cvgChart } from "../../../../src/report/charts/cvg.ts";
import type { ChartOptions } from "../../../../src/report/charts/plot.ts";
import { spectraChart } from "../../../../src/report/charts/spectra.ts";
import type { Drawing } from "../../../../src/report/drawing.ts";
import { differenceText } from "../../../../src/report/readings.ts";
import { largest, scaled, type Spectrum } from "../../../../src/spectrum/spectrum.ts";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Explained } from "../../../ui/explained.tsx";
import { Columns, Hint, Notice } from "../../../ui/layout.tsx";
import { Shown, withMinus } from "../../../ui/measure.tsx";
import { Remark, Remarks } from "../../../ui/remarks.tsx";
import { Table } from "../../../ui/table.tsx";
import { KeepButtons } from "../common/keep-buttons.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import { type MeasureChange, type Effect, filteredName } from "./effect.ts";
import { writeEffect } from "./write-effect.ts";

const useStyles = makeStyles({
  part: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
  lost: { margin: 0, "& strong": typographyStyles.subtitle2 },
  graphics: { display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: "8px" },
});

/** Both lights on one scale, so that the loss shows. */
function effectChart({ lamp, filter, after }: Effect, options: ChartOptions): Drawing {
  const factor = 1 / largest(lamp.spectrum.values);
  const series = [
    { name: "Before", spectrum: scaled(lamp.spectrum, factor) },
    { name: "After", spectrum: scaled(after, factor) },
    { name: "Transmittance", spectrum: filter.spectrum },
  ];
  const drawing = spectraChart(series, { ...options, height: 100, kind: "reflectance", untitled: true });
  return { ...drawing, alt: "The lamp's spectrum before and after the filter, and the filter's transmittance." };
}

function ChangeRow({ change: { measure, before, after } }: { readonly change: MeasureChange }): ReactElement {
  const isKnown = typeof before === "number" && typeof after === "number";
  return (
    <tr>
      <th scope="row">
        <Explained measure={measure}>
          <span>{labelWithUnit(measure)}</span>
        </Explained>
      </th>
      {[before, after].map((value, i) => (
        <td key={i}>
          <Shown measure={measure} value={value} />
        </td>
      ))}
      <td>
        <strong>{isKnown ? withMinus(differenceText(measure, after, before)) : "–"}</strong>
      </td>
    </tr>
  );
}

function Graphic({ title, spectrum }: { readonly title: string; readonly spectrum: Spectrum }): ReactElement {
  const draw = useCallback<Draw>((options) => cvgChart(spectrum, options), [spectrum]);
  return (
    <div role="group" aria-label={title}>
      <Hint>{title}</Hint>
      <Chart draw={draw} />
    </div>
  );
}

interface Props extends ViewProps {
  readonly effect: Effect;
  /** Saves the lamp and the filter, where they are only proposed. */
  readonly keepPair?: () => void;
}

export function BeforeAndAfter({ effect, keepPair, ...props }: Props): ReactElement {
  const styles = useStyles();
  const { lamp, after, lost, changes, notes, doubt } = effect;
  const draw = useCallback<Draw>((options) => effectChart(effect, options), [effect]);
  const cautions = useMemo(() => {
    const [was, is] = [lamp.spectrum, after].map((spectrum) => cautionsFor(spectrum).map(({ text }) => text));
    return [
      ...was.map((text) => (is.includes(text) ? text : `Before: ${text}`)),
      ...is.flatMap((text) => (was.includes(text) ? [] : `After: ${text}`)),
    ];
  }, [lamp, after]);

  async function write(): Promise<string> {
    keepPair?.();
    const place = await writeEffect(props.workbook, effect);
    await props.workbook.select(place);
    return `The numbers and the spectra are on the sheet "${place.sheet}", as fixed values.`;
  }

  return (
    <Columns>
      <div className={styles.part}>
        {doubt && <Notice intent="warning">{doubt}</Notice>}
        <p className={styles.lost}>
          Light lost: <strong>{fixed(100 * lost, 1)}%</strong> of the lumens
        </p>
        <Chart draw={draw} />
        <Table label="Before and after" headings={["Measure", "Before", "After", "Change"]}>
          {changes.map((change) => (
            <ChangeRow key={change.measure.name} change={change} />
          ))}
        </Table>
      </div>
      <div className={styles.part}>
        <KeepButtons {...props} subject={effect} write={write} light={{ name: filteredName(effect), spectrum: after }} />
        <div className={styles.graphics}>
          <Graphic title="Before" spectrum={lamp.spectrum} />
          <Graphic title="After" spectrum={after} />
        </div>
        {cautions.length + notes.length > 0 && (
          <Remarks>
            {[...cautions, ...notes].map((text, i) => (
              <Remark key={i} isCaution={i < cautions.length}>
                {text}
              </Remark>
            ))}
          </Remarks>
        )}
      </div>
    </Columns>
  );
}
