// What "Check this Excel" tries besides formulas: whatever the pane asks of a workbook and a simulated one cannot vouch for.
import { illuminant } from "../../../../src/colorimetry/illuminants.ts";
import { cvgChart } from "../../../../src/report/charts/cvg.ts";
import { a1 } from "../../../address.ts";
import type { Area, Workbook } from "../../../workbook.ts";
import { pictureOf } from "../../../write/picture.ts";
import { printedLike } from "./probes.ts";

export interface TrialResult {
  readonly passed: boolean;
  /** What was tried, and what came of it. */
  readonly detail: string;
  /** The error that a formula gave. */
  readonly code?: string;
}

interface Trial {
  readonly title: string;
  readonly advice?: string;
  readonly run: () => Promise<TrialResult>;
}

const EVENT_PATIENCE_MS = 5000;
/** Below the probes' data. */
const FIRST_ROW = 110;

function outcome(what: string, got: unknown, expected: unknown): TrialResult {
  const passed = String(got) === String(expected);
  return { passed, detail: `${what}: ${got}${passed ? "" : `, not ${expected}`}` };
}

const accepted = (what: string): TrialResult => ({ passed: true, detail: `${what} was accepted` });

async function hearsEdit(workbook: Workbook, area: Area): Promise<TrialResult> {
  let stop = (): void => undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const heard = new Promise<boolean>((resolve) => {
    stop = workbook.onChange((change) => change === "cells" && resolve(true));
    timer = setTimeout(resolve, EVENT_PATIENCE_MS, false);
  });
  try {
    await workbook.write(area, [[1]]);
    return outcome("Excel told of an edit", (await heard) ? "yes" : "no", "yes");
  } finally {
    stop();
    clearTimeout(timer);
  }
}

/** In the order to run them: the last clears the sheet. What a host does not offer is left out. */
export function trialsFor(workbook: Workbook, sheet: string): Trial[] {
  const { addChart, addTable, highlight, printsOnOnePage } = workbook;
  const at = (row: number, rows: number = 1, columns: number = 1): Area => ({
    sheet,
    row: FIRST_ROW + row,
    column: 0,
    rows,
    columns,
  });
  const trials: (Trial | undefined)[] = [
    addTable && {
      title: "A function inside a table",
      advice: "Here the functions fail inside tables, so enter them beside the table.",
      async run() {
        await workbook.write(at(0), [["Ra"]]);
        await addTable(at(0, 2));
        await workbook.write(at(1), [[{ formula: '=CIE.RA("FL2")' }]]);
        const [[ra]] = await workbook.readCalculated(at(1));
        return outcome("Ra of FL2", printedLike(ra, "64"), "64");
      },
    },
    {
      title: "Following edits",
      advice: "Here the pane misses edits, so refresh it after each.",
      run: () => hearsEdit(workbook, at(4)),
    },
    {
      title: "Hidden rows",
      async run() {
        await workbook.style([[at(6), { rowHeight: 0 }]]);
        const { rows } = await workbook.hidden(at(5, 3));
        return outcome("The hidden row", rows.map((row) => row + 1).join(", ") || "none", at(6).row + 1);
      },
    },
    {
      title: "Merged cells",
      async run() {
        await workbook.style([[at(9, 2, 2), { merge: true }]]);
        const [size, box] = await Promise.all([workbook.cellSize(at(10)), workbook.box(at(9, 2, 2))]);
        return outcome("Their height in points", size.height, box.height);
      },
    },
    {
      title: "Remembering cells",
      async run() {
        const id = await workbook.addAnchor(at(12, 2, 2));
        const area = await workbook.anchoredArea(id).finally(() => workbook.removeAnchor(id));
        return outcome("A hidden name led to", area ? a1(area) : "nothing", a1(at(12, 2, 2)));
      },
    },
    {
      title: "A picture",
      async run() {
        const { picture } = await pictureOf(cvgChart(illuminant("FL2").spectrum, {}));
        await workbook.addPicture(at(15), { ...picture, name: "Check" });
        const isRenewed = await workbook.replacePicture(sheet, "Check", picture);
        const found = isRenewed ? (await workbook.pictures(sheet)).length : 0;
        return outcome(`Pictures after a PNG of ${Math.round(picture.png.length / 1000)} kB was added and renewed`, found, 1);
      },
    },
    highlight && {
      title: "A conditional format",
      run: () => highlight(at(4), [{ when: { equals: true }, color: "#000000", fill: "#FFFFFF" }]).then(() => accepted("A rule")),
    },
    addChart && {
      title: "A chart",
      async run() {
        const [x, y] = [0, 1].map((column) => ({ sheet, row: 0, column, rows: 81, columns: 1 }));
        const look = { title: "FL2", width: 300, height: 200, lines: true, x: { title: "nm" }, y: { title: "Power" } };
        await addChart(at(40), { ...look, series: [{ name: "FL2", x, y }] });
        return accepted("A scatter chart");
      },
    },
    printsOnOnePage && {
      title: "Fitting a sheet to one page",
      advice: "Here a report sheet may print on several pages, so choose Fit Sheet on One Page when you print it.",
      run: async () => outcome("The setting held", (await printsOnOnePage(sheet)) ? "yes" : "no", "yes"),
    },
    {
      title: "Copying and renewing a sheet",
      async run() {
        await workbook.renewSheet(sheet);
        const copy = await workbook.copySheet(sheet, `${sheet} copy`);
        try {
          await workbook.write({ ...at(13), sheet: copy }, [["Renewed"]]);
          await workbook.renewSheet(sheet, copy);
          return outcome("A cell from the copy", (await workbook.read(at(13)))[0][0], "Renewed");
        } finally {
          await workbook.deleteSheet(copy).catch((cause: unknown) => {
            throw new Error(`Delete the sheet "${copy}" yourself.`, { cause });
          });
        }
      },
    },
  ];
  return trials.filter((trial) => trial !== undefined);
}
