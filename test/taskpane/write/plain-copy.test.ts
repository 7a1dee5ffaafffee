import { expect, test } from "vitest";
import { copyAsPlainValues } from "../../../taskpane/write/plain-copy.ts";
import { lampTable } from "../../support/lamps.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";
import { PNG } from "../../support/workbook-contract.ts";

async function open() {
  const host = memoryWorkbook({ sheets: { Lamps: lampTable(["FL2", "FL7"]), Results: [["=text", "007"]] } });
  const area = host.book.area("Results!A1:B5");
  await host.workbook.write(host.book.area("Results!A2"), [
    [{ formula: "=CIE.RA(Lamps!A1:C82)" }],
    [{ formula: "=A2*2" }, { formula: '=""' }],
    [{ formula: '=CIE.RA("no such lamp")' }],
    [{ formula: '="Live results for "&Lamps!B1' }],
  ]);
  return { ...host, area };
}

test("the copy holds every result as a value, spilled ones too, and the original keeps its formulas", async () => {
  const { workbook, area } = await open();
  await workbook.readCalculated(area);
  const before = await workbook.readEntries(area);
  const { sheet, errors } = await copyAsPlainValues(workbook, "Results");
  expect([sheet, errors]).toEqual(["Results (values)", 1]);
  // CIE 15 gives FL2 an Ra of 64, and FL7 one of 90.
  expect(await workbook.readEntries({ ...area, sheet })).toEqual([
    before[0],
    [expect.closeTo(64, 0), expect.closeTo(90, 0)],
    [expect.closeTo(128, 0), null],
    [{ formula: "=#VALUE!" }, null],
    ["Results: FL2", null],
  ]);
  expect(await workbook.readEntries(area)).toEqual(before);
});

test("the copy's pictures are no longer ours to update", async () => {
  const { workbook, area } = await open();
  for (const name of ["Logo", "Spectrasheet 1 2"])
    await workbook.addPicture(area, { png: PNG, width: 9, height: 9, altText: "", name });
  const { sheet } = await copyAsPlainValues(workbook, "Results");
  const namesOn = async (one: string) => (await workbook.pictures(one)).map(({ name }) => name);
  expect(await namesOn(sheet)).toEqual(["Logo", "Fixed picture 1"]);
  expect(await namesOn("Results")).toEqual(["Logo", "Spectrasheet 1 2"]);
});

test("a protected sheet is refused, and no half-made copy is left", async () => {
  const { workbook, book } = await open();
  book.sheet("Results").protected = true;
  await expect(copyAsPlainValues(workbook, "Results")).rejects.toThrow("protected");
  expect(await workbook.sheetNames()).toEqual(["Lamps", "Results"]);
});
