// Published for FL2: CCT 4224 K, Ra 64 and R9 −84 (CIE 15); Rf 70 and Rg 86 (IES calculator). For FL11: Ra 83.
import { expect, test } from "vitest";
import { REGISTERED } from "../../../functions/table.ts";
import { openExcel } from "../../support/excel.ts";
import { lampTable } from "../../support/lamps.ts";
import { sharedPage } from "../../support/page.ts";

const near = (published: number) => expect.closeTo(published, 0);
const sheets = { Lamps: lampTable(["FL2", "FL11"]) };
const sharedExcel = sharedPage(openExcel);

/** The shared Excel, with a new sheet of these rows in front. */
async function onNewSheet(rows: (string | number)[][]) {
  const excel = await sharedExcel();
  const name = `Lamps${excel.sheetNames().length}`;
  excel.book.addSheet(name);
  excel.select(`${name}!H1`);
  excel.paste("A1", rows);
  return excel;
}

test("a formula's result reaches its cell, under either name", async () => {
  const excel = await onNewSheet(sheets.Lamps);
  const ids = ["CIE.CCT", "CIE.RA", "CIE.R9", "TM30.RF", "TM30.RG", "IES.TM30.RF"];
  ids.forEach((id, i) => excel.type(`E${i + 1}`, `=${id}(A1:B82)`));
  expect((await excel.cells("E1:E6")).flat()).toEqual([4224, 64, -84, 70, 86, 70].map(near));
});

test.each([null, 0, ""] as const)("whole columns spill a result a lamp, where a blank arrives as %j", async (blank) => {
  const excel = await openExcel({ sheets, blank });
  excel.type("E1", "=CIE.RA(A:C)");
  expect(await excel.cells("E1:G1")).toEqual([[near(64), near(83), null]]);
});

test("calls nest, skip arguments and follow an edit", async () => {
  const excel = await onNewSheet(sheets.Lamps);
  excel.paste("E1", [["FL2", { formula: "=CIE.RA(CIE.ILLUMINANT(E1))" }, { formula: "=CIE.RI(B2:B82,,A2:A82)" }]]);
  expect([await excel.cell("F1"), await excel.cell("G9")]).toEqual([near(64), near(-84)]);
  excel.type("E1", "FL11");
  expect(await excel.cell("F1")).toEqual(near(83));
});

test("an error reaches its cell with the reason", async () => {
  const excel = await onNewSheet(lampTable(["FL2"]).filter((_, i) => i % 2));
  excel.type("D1", "=TM30.RF(A1:B41)");
  excel.type("D2", '=CIE.RA("no such lamp")');
  expect(await excel.cells("D1:D2")).toEqual([
    [{ code: "#N/A", message: expect.stringContaining("10 nm") }],
    [{ code: "#VALUE!", message: expect.stringContaining("no such lamp") }],
  ]);
});

test("an error cell spoils its own lamp alone, and is named", async () => {
  const excel = await onNewSheet(sheets.Lamps);
  excel.type("C20", "=1/0");
  excel.type("E1", "=CIE.RA(A1:C82)");
  expect(await excel.cells("E1:F1")).toEqual([[near(64), { code: "#VALUE!", message: expect.stringContaining("#DIV/0!") }]]);
});

test("office.js finds every declared function", async () => {
  const excel = await sharedExcel();
  const answers = await Promise.all(
    REGISTERED.filter(({ parameters }) => parameters.length).map(async ({ id, parameters }) => {
      const [[answer]] = await excel.call(
        id,
        parameters.map(({ range }) => (range ? [["nonsense"]] : "nonsense")),
      );
      return [id, answer] as const;
    }),
  );
  // A function that office.js cannot find fails too, but with no message of ours.
  expect(answers.filter(([, answer]: any) => answer.code !== "#VALUE!" || !answer.message)).toEqual([]);
});

test("the alias works on a host that takes TM30 for a cell", async () => {
  const excel = await openExcel({ sheets, unknownFunctions: /^TM30\./ });
  excel.type("E1", "=TM30.RF(A:B)");
  excel.type("F1", "=IES.TM30.RF(A:B)");
  expect(await excel.cells("E1:F1")).toEqual([[{ code: "#NAME?" }, near(70)]]);
});

test("a call by a release's old metadata, which lacks the last arguments, gives the same", async () => {
  const excel = await sharedExcel();
  expect(await excel.call("CIE.RA", [[["FL2"]]])).toEqual([[near(64)]]);
});

/** Smooth lamps at 5 nm. Resampled to 1 nm, each makes about 7.6 kB of JSON. */
const catalogue = (lamps: number) =>
  Array.from({ length: 81 }, (_, i) => [380 + 5 * i, ...Array.from({ length: lamps }, (_, n) => 2 + Math.sin(n + i / 9))]);

test("on the web, a result past 5 MB is refused, large ones take turns, and none holds up another function", async () => {
  const excel = await openExcel({ web: true });
  const resampled = (lamps: number) => excel.call("CIE.RESAMPLE", [catalogue(lamps), 1, null, null]);
  const [huge, first, second, ra] = await Promise.all([...[1000, 400, 400].map(resampled), excel.call("CIE.RA", [[["FL2"]]])]);
  expect(huge).toEqual([[{ code: "#VALUE!", message: expect.stringContaining("5 MB") }]]);
  expect([first.length, second.length, ra]).toEqual([401, 401, [[near(64)]]]);
  expect(excel.host.refusedResults).toBe(0);
});

test("desktop Excel gets a result past 5 MB", async () => {
  const excel = await sharedExcel();
  expect((await excel.call("CIE.RESAMPLE", [catalogue(1000), 1, null, null]))[400]).toHaveLength(1001);
});
