// Whatever the pane writes as formulas is calculated, the lamps are rearranged, and each name must still stand by its own Ra.
import { describe, expect, it, vi } from "vitest";
import { transposed } from "../../../functions/shapes.ts";
import { FUNCTIONS } from "../../../functions/table.ts";
import { findMeasure } from "../../../src/measures/labels.ts";
import { columnName } from "../../../src/cells/column-name.ts";
import { writeFunction } from "../../../taskpane/write/function-call.ts";
import { writeMeasureBlock } from "../../../taskpane/write/measure-block.ts";
import { makeReportSheet } from "../../../taskpane/outputs/make.ts";
import { contextFor } from "../outputs/context.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";
import { lampsIn, lampTable, rounded } from "./lamps.ts";

vi.mock("../../../taskpane/render/index.ts", () => import("./no-canvas.ts"));

const LAMPS = { Two: "FL2", Seven: "FL7", Eleven: "FL11", Four: "FL4" };
// CIE 15, table T.8.1.
const RA: Record<string, number> = { Two: 64, Seven: 90, Eleven: 83, Four: 51, Three: 57, Renamed: 90 };
const CIE_RA = FUNCTIONS.find(({ id }) => id === "CIE.RA")!;
const FIELDS = { source: "", manufacturer: "", model: "", date: "", notes: "" };

type UpdateMode = "columns" | "rows";

/** Line 0 holds the wavelengths. */
async function open(way: UpdateMode, headed = true) {
  const laid = (table: ReturnType<typeof lampTable>) => {
    const rows = table.slice(headed ? 0 : 1);
    return way === "columns" ? rows : transposed(rows);
  };
  const user = memoryWorkbook({ sheets: { Lamps: laid(lampTable(LAMPS)) } });
  const whole = (line: number) => (way === "columns" ? `${columnName(line)}:${columnName(line)}` : `${line + 1}:${line + 1}`);
  const put = (line: number, lamps: Record<string, string>) =>
    user.paste(way === "columns" ? `${columnName(line)}1` : `A${line + 1}`, laid(lampTable(lamps).map((row) => row.slice(1))));
  const length = headed ? 82 : 81;
  return {
    ...user,
    lamps: await lampsIn(user.workbook, way === "columns" ? `A1:E${length}` : `A1:${columnName(length - 1)}5`),
    put,
    drop: (line: number) => user.remove(whole(line)),
    add: (line: number) => (user.insert(whole(line)), put(line, { Three: "FL3" })),
  };
}
type Sheet = Awaited<ReturnType<typeof open>>;

/** Each edit, and the lamps that a table of all four then shows. */
const EDITS: [string, (sheet: Sheet) => void, string[]][] = [
  ["deleting the first", ({ drop }) => drop(1), ["Seven", "Eleven", "Four"]],
  ["deleting one in the middle", ({ drop }) => drop(2), ["Two", "Eleven", "Four"]],
  ["deleting the last", ({ drop }) => drop(4), ["Two", "Seven", "Eleven"]],
  ["inserting one first", ({ add }) => add(1), ["Three", "Two", "Seven", "Eleven", "Four"]],
  ["inserting one in the middle", ({ add }) => add(2), ["Two", "Three", "Seven", "Eleven", "Four"]],
  ["sorting", ({ put }) => put(1, { Eleven: "FL11", Four: "FL4", Seven: "FL7", Two: "FL2" }), ["Eleven", "Four", "Seven", "Two"]],
  ["renaming one", ({ put }) => put(2, { Renamed: "FL7" }), ["Two", "Renamed", "Eleven", "Four"]],
  ["renaming the sheet", ({ rename }) => rename("Lamps", "Bob's"), ["Two", "Seven", "Eleven", "Four"]],
];

/** Writes something for some lamps, and gives the means to read each name with the Ra that stands by it. */
type Writer = (sheet: Sheet, lamps: Sheet["lamps"]) => Promise<() => Promise<unknown[][]>>;

/** The lines of the table that starts with "Lamp", wherever it has moved to. */
function tableReader({ cells, sheet }: Sheet, name: string) {
  const home = sheet(name);
  return async () => {
    const rows = await cells(`'${home.name.replaceAll("'", "''")}'!`);
    const top = rows.findIndex((row) => row.includes("Lamp"));
    const table = rows.slice(top).map((row) => row.slice(rows[top].indexOf("Lamp")));
    return rounded((/Ra$/i.test(String(table[0][1])) ? table : transposed(table)).slice(1).map((line) => line.slice(0, 2)));
  };
}

const table =
  (destination: Parameters<typeof writeMeasureBlock>[3], way: UpdateMode): Writer =>
  async (sheet, lamps) =>
    tableReader(sheet, (await writeMeasureBlock(sheet.workbook, lamps, [findMeasure("Ra")], destination, way)).area.sheet);

const WRITERS: [string, Writer][] = [
  ["a table beside the data, one lamp a column", table({ sheet: "Lamps" }, "columns")],
  ["a table beside the data, one lamp a row", table({ sheet: "Lamps" }, "rows")],
  ["a table on a new sheet", table({ newSheet: "Out" }, "rows")],
  [
    "a function",
    async (sheet, lamps) =>
      tableReader(sheet, (await writeFunction(sheet.workbook, CIE_RA, { lamps }, { newSheet: "Out" })).area.sheet),
  ],
];

const withNumbers = (lines: unknown[][]) => lines.filter(([, ra]) => typeof ra === "number");
const trueLines = (names: unknown[]) => names.map((name) => [name, RA[name as string]]);

describe.each(["columns", "rows"] as const)("with lamps in %s", (way) => {
  describe.each(WRITERS)("%s", (_, write) => {
    it.each(EDITS)("follows %s", async (_, edit, names) => {
      const sheet = await open(way);
      const read = await write(sheet, sheet.lamps);
      edit(sheet);
      expect(withNumbers(await read())).toEqual(trueLines(names));
    });

    it.each(EDITS)("for lamps that lie apart, puts no number by a wrong name after %s", async (_, edit) => {
      const sheet = await open(way);
      const read = await write(sheet, [sheet.lamps[0], sheet.lamps[1], sheet.lamps[3]]);
      edit(sheet);
      const lines = withNumbers(await read());
      expect(lines).toEqual(trueLines(lines.map(([name]) => name)));
      expect(lines.length).toBeGreaterThan(0);
    });

    it("calls lamps without headings by the place where they are now", async () => {
      const sheet = await open(way, false);
      const read = await write(sheet, [sheet.lamps[0], sheet.lamps[2], sheet.lamps[3]]);
      sheet.drop(2);
      const places = way === "columns" ? ["Column B", "Column C", "Column D"] : ["Row 2", "Row 3", "Row 4"];
      expect(withNumbers(await read())).toEqual(transposed<unknown>([places, [RA.Two, RA.Eleven, RA.Four]]));
    });
  });

  it.each(EDITS)("a live report and a function for one lamp say whose numbers they show after %s", async (what, edit) => {
    const sheet = await open(way);
    const [lamp] = sheet.lamps;
    const report = await makeReportSheet(contextFor(sheet.workbook, { fieldsOf: () => FIELDS }), lamp, true);
    await writeFunction(sheet.workbook, CIE_RA, { lamps: [lamp] }, { newSheet: "Out" });
    edit(sheet);
    const rows = rounded(await sheet.cells(`'${report.sheet}'!`));
    const labels = rows.findIndex(([first]) => first === "Rf");
    const shown = [rows[labels - 1][0], rows[labels + 1][4], ...rounded(await sheet.cells("Out!")).flat()];
    const name = what === "sorting" ? "Eleven" : "Two";
    if (what === "deleting the first") expect(shown.filter((cell) => typeof cell !== "object")).toEqual([]);
    else expect(shown).toEqual([`Live results for ${name}`, RA[name], `CIE.RA: ${name}`, RA[name]]);
  });
});
