import { type Line, type Starter, starterWords } from "../../../src/datasheet/starters.ts";
import type { Style, Workbook } from "../../workbook.ts";
import { ACCENT, LOOK, MUTED, RULE, TINT } from "../../write/look.ts";
import { COLUMNS, HALF, LOGO_COLUMNS, Page } from "../../write/page.ts";
import { filling } from "../../write/room.ts";

const { datasheet: DATASHEET, eprel: EPREL } = starterWords();

const PICTURE: Style = { color: MUTED, align: "center", fontSize: 9 };

function masthead(page: Page, subtitle: string): void {
  page.put(COLUMNS - LOGO_COLUMNS, "{{Logo}}", PICTURE, { rows: 2, columns: LOGO_COLUMNS });
  page.masthead("{{Model}}", subtitle, "{{Out of date}}");
}

/** A line of a table: what it is on the left, its placeholder on the right. */
function line(page: Page, column: number, columns: number, [label, value]: Line, valueColumns: number = 1): void {
  const labelColumns = columns - valueColumns;
  page.style(column, { borderBottom: RULE }, { columns });
  page.put(column, label, { align: "left", fontSize: 10 }, { columns: labelColumns });
  page.put(column + labelColumns, value, { bold: true, fontSize: 10, align: "center" }, { columns: valueColumns });
}

function datasheet(page: Page): void {
  masthead(page, DATASHEET.subtitle);
  page.field(0, "Manufacturer", "{{Manufacturer}}", HALF);
  page.field(HALF, "Date", "{{Date}}", HALF);
  page.next(20);
  page.next(10);
  DATASHEET.tiles.forEach(([, value], i) =>
    page.put(2 * i, value, { ...LOOK.heading, fontSize: 20, align: "center" }, { columns: 2 }),
  );
  page.next(38);
  DATASHEET.tiles.forEach(([label], i) =>
    page.put(2 * i, label, { color: ACCENT, fill: TINT, fontSize: 9, align: "center" }, { columns: 2 }),
  );
  page.next(20);

  page.section([DATASHEET.chartsTitle, 0, COLUMNS]);
  page.next(6);
  page.put(0, "{{Spectrum}}", PICTURE, { columns: HALF });
  page.put(HALF, "{{CVG}}", PICTURE, { columns: HALF });
  page.next(240);

  page.section([DATASHEET.leftTitle, 0, HALF], [DATASHEET.rightTitle, HALF, HALF]);
  DATASHEET.left.forEach((left, i) => {
    line(page, 0, HALF, left);
    line(page, HALF, HALF, DATASHEET.right[i]);
    page.next(18);
  });
  page.next(10);
  page.put(0, "{{CRI chart}}", PICTURE, { columns: COLUMNS });
  page.next(125);
  page.put(0, "{{Notes}}", { fontSize: 9, align: "left", wrap: true }, { columns: COLUMNS });
  page.next(26);
  page.note(DATASHEET.note);
}

function eprel(page: Page): void {
  masthead(page, EPREL.subtitle);
  for (const field of EPREL.supplier) {
    line(page, 0, COLUMNS, field, 5);
    page.next(22);
  }
  page.section([EPREL.fieldsTitle, 0, COLUMNS]);
  for (const field of EPREL.fields) {
    line(page, 0, COLUMNS, field, 2);
    page.next(22);
  }
  page.section([EPREL.spectrumTitle, 0, COLUMNS]);
  page.next(6);
  page.put(0, EPREL.spectrum, PICTURE, { columns: COLUMNS });
  page.next(260);
  page.note(EPREL.note);
}

const STARTERS = {
  datasheet: { sheet: "Datasheet template", layOut: datasheet },
  eprel: { sheet: "EPREL template", layOut: eprel },
} as const;

/** Adds a template to start from, and gives its sheet's name. */
export async function writeStarter(workbook: Workbook, starter: Starter): Promise<string> {
  if (starter === "family") throw new Error("The family starter is a Word document.");
  const sheet = await workbook.addSheet(STARTERS[starter].sheet, { gridlines: false, printOnOnePage: true });
  const page = new Page();
  STARTERS[starter].layOut(page);
  await filling(workbook, sheet, () => page.writeTo(workbook, sheet));
  return sheet;
}
