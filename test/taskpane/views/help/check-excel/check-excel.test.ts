import { expect, it, vi } from "vitest";
import { bugReport, verdictOf } from "../../../../../taskpane/views/help/check-excel/bug-report.ts";
import { checkExcel, type CheckResult } from "../../../../../taskpane/views/help/check-excel/check-excel.ts";
import { loadPrefix } from "../../../../../taskpane/write/prefix.ts";
import { memoryWorkbook } from "../../../../support/memory-workbook.ts";

vi.mock("../../../../../taskpane/render/index.ts", () => import("../../../write/no-canvas.ts"));

const ALIAS_SAVED = { "spectrasheet.prefix": { version: 1, data: "IES.TM30." } };
const failed = ({ findings }: CheckResult) => findings.filter(({ passed }) => !passed).map(({ title }) => title);

it("passes on a sound host, and leaves the workbook as it was", async () => {
  const { workbook, sheetNames } = memoryWorkbook({
    sheets: { "Spectrasheet check": [["mine"]], Last: [] },
    select: "A:A,D:D",
  });
  const before = await workbook.selection();
  const result = await checkExcel(workbook);
  expect(verdictOf(result)).toEqual({ intent: "success", message: "All 27 checks passed." });
  expect([sheetNames(), await workbook.selection(), result.prefix]).toEqual([["Spectrasheet check", "Last"], before, "TM30."]);
});

it("turns to the alias when Excel refuses to parse TM30.", async () => {
  const { workbook } = memoryWorkbook();
  const { write } = workbook;
  workbook.write = (at, entries) =>
    JSON.stringify(entries).includes("=TM30.") ? Promise.reject(new Error("Invalid.")) : write(at, entries);
  const result = await checkExcel(workbook);
  expect(failed(result)).toEqual(["TM30. functions", "TM30. filled down"]);
  expect(await loadPrefix(workbook)).toBe("IES.TM30.");
});

it("turns to the alias when filling down makes TM31 of TM30", async () => {
  const { workbook } = memoryWorkbook();
  const { fillDown } = workbook;
  workbook.fillDown = async (area) => {
    const [[first]] = await workbook.readEntries(area);
    if (!JSON.stringify(first).includes("=TM30.")) return fillDown(area);
    await workbook.write({ ...area, row: 1 }, [[{ formula: "=TM31.RF(C2)" }], [{ formula: "=TM32.RF(C3)" }]]);
  };
  const result = await checkExcel(workbook);
  expect(bugReport(result, "Host", "Browser")).toContain("FAIL TM30. filled down: =TM30.RF(C1) became =TM32.RF(C3)");
  expect(result.prefix).toBe("IES.TM30.");
});

it("says what to do where a blank arrives as 0", async () => {
  const result = await checkExcel(memoryWorkbook({ blank: 0 }).workbook);
  expect(failed(result)).toEqual(["A blank among the values"]);
  expect(verdictOf(result)).toEqual({ intent: "warning", message: expect.stringContaining("leave no gaps") });
});

it("notices a host that does not tell of hidden rows, or does not fit a sheet to a page", async () => {
  const { workbook } = memoryWorkbook();
  const faults = { hidden: async () => ({ rows: [], columns: [] }), printsOnOnePage: async () => false };
  expect(failed(await checkExcel({ ...workbook, ...faults }))).toEqual(["Hidden rows", "Fitting a sheet to one page"]);
});

it("keeps a saved alias while it works, and drops it where only TM30. does", async () => {
  expect((await checkExcel(memoryWorkbook({ settings: ALIAS_SAVED }).workbook)).prefix).toBe("IES.TM30.");
  expect((await checkExcel(memoryWorkbook({ settings: ALIAS_SAVED, unknownFunctions: /^IES/ }).workbook)).prefix).toBe("TM30.");
});

it("says so when Excel knows none of the functions", async () => {
  const result = await checkExcel(memoryWorkbook({ unknownFunctions: /./ }).workbook);
  expect(verdictOf(result).message).toContain("does not know the add-in's functions");
  expect(result.prefix).toBe("IES.TM30.");
});

it("goes on after a refused picture, and goes back to a selection that the host moved", async () => {
  const { workbook, select, sheetNames } = memoryWorkbook({ sheets: { First: [], Last: [] }, select: "B2:C3" });
  const before = await workbook.selection();
  workbook.addPicture = async () => {
    select("'Spectrasheet check'!A1");
    throw new Error("No pictures.");
  };
  expect(failed(await checkExcel(workbook))).toEqual(["A picture"]);
  expect([sheetNames(), await workbook.selection()]).toEqual([["First", "Last"], before]);
});

it("removes its sheet when nothing can be written, and names it when it cannot be removed", async () => {
  const { workbook, sheetNames } = memoryWorkbook();
  vi.spyOn(workbook, "write").mockRejectedValueOnce(new Error("A cell is being edited."));
  await expect(checkExcel(workbook)).rejects.toThrow("being edited");
  expect(sheetNames()).toEqual(["Sheet1"]);
  vi.spyOn(workbook, "deleteSheet").mockRejectedValue(new Error("No."));
  expect((await checkExcel(workbook)).findings.at(-1)?.detail).toContain('Delete the sheet "Spectrasheet check" yourself');
});
