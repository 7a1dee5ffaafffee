import { Button, Field, Select } from "@fluentui/react-components";
import { DataLine20Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { listed } from "../../../selection/describe.ts";
import { isSound } from "../../../selection/lamp.ts";
import { originalOf } from "../../../state/lamp-ref.ts";
import { ActionStatus, useAction, withWarnings } from "../../../ui/action.tsx";
import { Hint, Section } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import { CHART_SCALES, type ChartScale, MOST_CHARTED, writeSpectraChart } from "../../../write/spectra-chart.ts";
import type { ViewProps } from "../../../components/view-props.ts";

function hintFor(count: number): string {
  if (count > MOST_CHARTED) return `Select at most ${MOST_CHARTED} lamps for a chart.`;
  return count ? "It goes on a new sheet, and you can restyle it as any other chart." : "Select one or more lamps for a chart.";
}

export function SpectraChart({ workbook, lamps }: Pick<ViewProps, "workbook" | "lamps">): ReactElement {
  const action = useAction(lamps);
  const [scale, setScale] = useState<ChartScale>("peak");
  const count = lamps.filter(isSound).length;

  const insert = (): Promise<void> =>
    action.run("Making the chart", async () => {
      const { top, plain } = await writeSpectraChart(workbook, lamps.map(originalOf), scale);
      await workbook.select(top);
      const unread = lamps.filter((lamp) => !isSound(lamp)).map(({ name }) => name);
      return withWarnings(`The chart is on “${top.sheet}”.`, [
        ...(plain.length ? [`No formula can read ${listed(plain)}, so those curves are plain values.`] : []),
        ...(unread.length ? [`Left out, since they cannot be read: ${listed(unread)}.`] : []),
      ]);
    });

  return (
    <Section title="An Excel chart of the spectra">
      <Field label="Heights">
        <Select value={scale} onChange={(_, { value }) => setScale(value as ChartScale)}>
          {Object.entries(CHART_SCALES).map(([value, title]) => (
            <option key={value} value={value}>
              {title}
            </option>
          ))}
        </Select>
      </Field>
      <Button icon={<DataLine20Regular />} disabledFocusable={action.busy || !count || count > MOST_CHARTED} onClick={insert}>
        {count ? `Chart ${counted(count, "lamp")}` : "Chart"}
      </Button>
      <Hint>{hintFor(count)}</Hint>
      <ActionStatus action={action} />
    </Section>
  );
}
