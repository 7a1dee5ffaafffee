import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { LAYOUTS, PAPERS } from "../../src/report/report.ts";
import { FORMATS, saveDrawing } from "../export/drawing.ts";
import { copyNumbers, saveNumbers } from "../export/numbers.ts";
import { reportNameOf, reportOf, saveReports } from "../export/reports.ts";
import { insertPicture, insertReportPicture, insertReportSheet } from "../outputs/insert.ts";
import { isSound, type SelectedLamp } from "../selection/lamp.ts";
import { originalOf } from "../state/lamp-ref.ts";
import { ActionMenu, type MenuEntry } from "../ui/action-menu.tsx";
import type { Action } from "../ui/action.tsx";
import { CVG_WIDTH } from "./lamp-figure.tsx";
import { counted } from "../message.ts";
import type { ViewProps } from "./view-props.ts";
import { hasReport } from "./lamp-props.ts";
import { REPORT_MEASURES } from "./lamp-measures.ts";

const useStyles = makeStyles({
  root: { display: "flex", gap: "4px", flex: "0 1 296px", maxWidth: "296px", "& button": { flex: "1 1 0", minWidth: 0 } },
});

interface Props extends ViewProps {
  readonly lamp: SelectedLamp;
  readonly action: Action;
}

function insertions({ workbook, lamp, reports }: Props, page: string): Record<string, MenuEntry[]> {
  const disabled = !hasReport(lamp);
  const picture = { label: "Inserting", disabled };
  const sheet = { label: "Writing the sheet", disabled };
  const graphic = { chart: "cvg", options: { width: CVG_WIDTH, arrows: reports.arrows }, lights: [lamp] } as const;
  return {
    "As a picture": [
      {
        ...picture,
        text: "Colour vector graphic",
        work: () => insertPicture(workbook, `${lamp.name} - Colour vector graphic`, graphic),
      },
      {
        ...picture,
        text: `Report (${page})`,
        work: () => insertReportPicture(workbook, reportNameOf(lamp, reports), lamp, reports),
      },
    ],
    "As a new sheet": [
      {
        ...sheet,
        text: "Report with live formulas",
        disabled: disabled || !originalOf(lamp).cells,
        work: () => insertReportSheet(workbook, lamp, true),
      },
      { ...sheet, text: "Report with plain values", work: () => insertReportSheet(workbook, lamp, false) },
    ],
  };
}

const filesOfOne = ({ workbook, lamp, reports }: Props): MenuEntry[] => [
  ...FORMATS.map((format) => ({
    text: `Report as ${format.toUpperCase()}`,
    label: "Saving",
    disabled: !hasReport(lamp),
    work: () => saveDrawing(workbook, reportOf(lamp, reports), reportNameOf(lamp, reports), format),
  })),
  {
    text: "Numbers as CSV",
    label: "Saving",
    disabled: !isSound(lamp),
    work: (task) => saveNumbers(workbook, [lamp], REPORT_MEASURES, task),
  },
];

function filesOfAll({ workbook, lamps, reports }: Props): MenuEntry[] {
  if (lamps.length < 2) return [];
  const drawing = { label: "Drawing reports", disabled: !lamps.some(hasReport) };
  return [
    {
      ...drawing,
      text: "All in one PDF",
      work: (task) => saveReports(workbook, lamps, reports, { format: "pdf", zip: false }, task),
    },
    ...FORMATS.map((format): MenuEntry => ({
      ...drawing,
      text: `Zip of ${format.toUpperCase()} files`,
      work: (task) => saveReports(workbook, lamps, reports, { format, zip: true }, task),
    })),
    {
      text: "All numbers as CSV",
      label: "Rating lamps",
      disabled: !lamps.some(isSound),
      work: (task) => saveNumbers(workbook, lamps, REPORT_MEASURES, task),
    },
  ];
}

/** The ways to get a lamp's report out. */
export function Toolbar(props: Props): ReactElement {
  const { lamps, lamp, reports, action } = props;
  const styles = useStyles();
  const page = `${LAYOUTS[reports.layout].title}, ${PAPERS[reports.paper].title}`;
  const files = { [`This lamp (${page})`]: filesOfOne(props), [`All ${counted(lamps.length, "lamp")}`]: filesOfAll(props) };
  return (
    <div className={styles.root}>
      <ActionMenu title="Insert" primary action={action} groups={insertions(props, page)} />
      <ActionMenu title="Save" action={action} groups={files} />
      <Button
        size="small"
        disabledFocusable={action.busy || !isSound(lamp)}
        aria-label="Copy the numbers"
        title="Copy the numbers"
        onClick={() => action.run("Copying", () => copyNumbers([lamp], REPORT_MEASURES))}
      >
        Copy
      </Button>
    </div>
  );
}
