import { Button, MenuItem } from "@fluentui/react-components";
import { ArrowDownload20Regular, ImageAdd20Regular, MoreHorizontal20Regular } from "@fluentui/react-icons";
import { memo, type ReactElement, useCallback } from "react";
import { attempt, orThrow, Refusal } from "../../src/spectrum/refusal.ts";
import { FORMATS, saveDrawing } from "../export/drawing.ts";
import { type ChartSubject, drawChart, isOfOneLamp } from "../outputs/charts.ts";
import { insertPicture } from "../outputs/insert.ts";
import { REPORT_PAGE } from "../state/report-page.ts";
import { useSetting } from "../state/use-setting.ts";
import type { Workbook } from "../workbook.ts";
import { type Action, ActionStatus, useAction } from "../ui/action.tsx";
import { Chart, type Draw } from "../ui/chart.tsx";
import { Section } from "../ui/layout.tsx";
import { ButtonMenu } from "../ui/menu.tsx";

/** 12 cm, in points. */
const WIDE = 340;

interface Props {
  readonly workbook: Workbook;
  readonly title: string;
  /** The chart is drawn again whenever this is another object. */
  readonly subject: ChartSubject;
  readonly maxWidth?: number | string;
  /** In points. */
  readonly exportWidth?: number;
}

interface ExportsProps {
  readonly workbook: Workbook;
  readonly action: Action;
  readonly name: string;
  readonly subject: ChartSubject;
}

/** Is drawn only once its menu is open. */
function Exports({ workbook, action, name, subject }: ExportsProps): ReactElement {
  const { language } = useSetting(workbook, REPORT_PAGE).value;
  const drawing = attempt(() => drawChart(subject, { language }));
  const disabled = drawing instanceof Refusal;
  return (
    <>
      <MenuItem
        icon={<ImageAdd20Regular />}
        disabled={disabled}
        onClick={() => action.run("Inserting", () => insertPicture(workbook, name, subject))}
      >
        Insert into the sheet
      </MenuItem>
      {FORMATS.map((format) => (
        <MenuItem
          key={format}
          icon={<ArrowDownload20Regular />}
          disabled={disabled}
          onClick={() => action.run("Saving", () => saveDrawing(workbook, orThrow(drawing), name, format))}
        >
          Save as {format.toUpperCase()}
        </MenuItem>
      ))}
    </>
  );
}

/** A titled chart that can be put into the sheet, or saved. */
export const Figure = memo(function Figure({ workbook, title, subject, maxWidth, exportWidth = WIDE }: Props): ReactElement {
  const action = useAction(subject);
  const onScreen = useCallback<Draw>((options) => drawChart(subject, { ...options, untitled: true }), [subject]);
  const name = isOfOneLamp(subject.chart) ? `${subject.lights[0].name} - ${title}` : title;
  const exported = { ...subject, options: { ...subject.options, width: exportWidth } };
  const menu = (
    <ButtonMenu
      button={
        <Button
          appearance="subtle"
          size="small"
          icon={<MoreHorizontal20Regular />}
          aria-label={`Export: ${title}`}
          title="Insert or save"
        />
      }
    >
      <Exports workbook={workbook} action={action} name={name} subject={exported} />
    </ButtonMenu>
  );
  return (
    <Section title={title} aside={menu}>
      <ActionStatus action={action} />
      <Chart draw={onScreen} maxWidth={maxWidth} />
    </Section>
  );
});
