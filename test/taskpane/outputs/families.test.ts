import { describe, expect, it, vi } from "vitest";
import type { Entry } from "../../../taskpane/workbook.ts";
import { readTemplate } from "../../../taskpane/write/sheet-template.ts";
import { lampTable } from "../write/lamps.ts";
import { openOutputs } from "./open.ts";

vi.mock("../../../taskpane/render/index.ts", () => import("../write/no-canvas.ts"));

// Ra is 64 for FL2, 90 for FL7, 83 for FL11 and 100 for A (CIE 15).
const LAMPS = [["Series", "Tube", "Tube", "Spot"], ...lampTable({ "Aria 1": "FL2", "Aria 2": "FL7", "Aria 3": "FL11" })];
const TEMPLATE: Entry[][] = [
  ["{{Family}}", "{{Ra | range}}", "{{Out of date}}"],
  ["{{Each lamp}} {{Name}}", "{{Ra | 0}}", { formula: "=B2+1" }],
  ["{{Ra | min | 0}}", { formula: "=A3*2" }],
  ["{{Each lamp}}", "Lamp {{Name}}"],
  ["{{CVG}}", "{{End}}"],
  ["The end"],
];
const open = () => openOutputs({ Lamps: LAMPS, Template: TEMPLATE });

describe("a family's sheet", () => {
  it("repeats rows and blocks for each lamp, with their formulas, heights and pictures", async () => {
    const { datasheets, book, cells, sheet, workbook, stale } = open();
    book.style(book.area("Template!A5"), { rowHeight: 160, columnWidth: 160 });
    expect((await datasheets()).made.map((put) => put.sheet)).toEqual(["Aria"]);
    expect(await cells("Aria!")).toEqual([
      ["Aria", "64–90", ""],
      ["Aria 1", 64, 65],
      ["Aria 2", 90, 91],
      ["Aria 3", 83, 84],
      [64, 128, null],
      ...[1, 2, 3].flatMap((i) => [
        [null, `Lamp Aria ${i}`, null],
        [null, null, null],
      ]),
      ["The end", null, null],
    ]);
    expect(sheet("Aria").pictures.map(({ top, height }) => [top, height])).toEqual([90, 265, 440].map((top) => [top + 1.5, 158]));
    expect([(await workbook.box(book.area("Aria!A12"))).top, await stale()]).toEqual([600, {}]);
  });

  it("is flagged, by the pane and by its own cell, when any of its lamps changes", async () => {
    const { datasheets, remeasure, stale, cell, cells, update, drawn } = open();
    await datasheets();
    remeasure("Lamps!D3", "A");
    expect([await stale(), await cell("Aria!C1")]).toEqual([{ Aria: "changed" }, expect.stringMatching(/^Out of date/)]);
    await update();
    expect([await stale(), await cells("Aria!A1:C1"), await cell("Aria!B4")]).toEqual([{}, [["Aria", "64–100", ""]], 100]);
    expect(drawn("Aria")).toEqual([/422\d K/, /6[45]\d\d K/, /2856 K/].map((cct) => expect.stringMatching(cct)));
  });

  it("is flagged by the pane alone where it has too many lamps for a formula", async () => {
    const Lamps = lampTable(Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`Aria ${i + 1}`, "FL2"])));
    const { datasheets, type, stale, update, cells } = openOutputs({ Lamps, Template: TEMPLATE.slice(0, 2) });
    await datasheets("Lamps!B:BI");
    expect(await stale()).toEqual({});
    type("Lamps!BI20", 99);
    expect([await stale(), (await update()).count, await stale()]).toEqual([{ Aria: "changed" }, 1, {}]);
    const filled = await cells("Aria!");
    expect([filled.length, filled[0][2], filled[60][0]]).toEqual([61, null, "Aria 60"]);
  });

  it("is never updated without one of its lamps", async () => {
    const { datasheets, remove, stale, update, cell } = open();
    await datasheets();
    remove("Lamps!C:C");
    expect([await stale(), (await update()).count, await cell("Aria!A3")]).toEqual([{ Aria: "lamp gone" }, 0, "Aria 2"]);
  });

  it("is made again in place, for another template or fewer lamps, and moves no formula that refers to it", async () => {
    const { datasheets, type, update, cell, cells, sheetNames, drawn, context } = open();
    await datasheets();
    type("Lamps!H1", "=Aria!A5");
    type("Template!A6", "The last row");
    await update();
    expect([await cell("Lamps!H1"), await cell("Aria!A12"), drawn("Aria").length]).toEqual([64, "The last row", 3]);
    await datasheets("Lamps!C:D");
    expect([(await cells("Aria!")).length, await cell("Aria!A4"), drawn("Aria").length]).toEqual([9, 83, 2]);
    expect([sheetNames(), context.mayReplace.mock.calls]).toEqual([["Lamps", "Template", "Aria"], []]);
  });

  it("is one for each value of a header row, and says when its lamps no longer share that", async () => {
    const { datasheets, cells, type, stale, update } = open();
    await datasheets("Lamps!B:D", {}, "Template", "Series");
    expect([await cells("Tube!A1:B1"), await cells("Spot!A1:B1")]).toEqual([[["Tube", "64–90"]], [["Spot", "83"]]]);
    type("Lamps!C1", "Spot");
    expect(await stale()).toEqual({ Tube: "changed" });
    expect(await update()).toEqual({ count: 0, warnings: [expect.stringContaining('Its lamps now differ in "Series"')] });
  });

  it("is not made while a lamp cannot be rated, which is named", async () => {
    const { datasheets, type, sheetNames } = open();
    type("Lamps!C20", "x");
    await expect(datasheets()).rejects.toThrow("Aria 2 cannot be rated");
    expect(sheetNames()).toEqual(["Lamps", "Template"]);
  });
});

describe("a repeat's faults", () => {
  it.each([
    [[["{{Each lamp}}"], ["{{Each lamp}}", "{{Ra}}"], ["{{End}}"], ["{{End}}"]], "A2", "cannot be nested"],
    [[["{{Ra}}", "{{End}}"]], "B1", "no {{Each lamp}} before it"],
    [[["{{Each lamp}}"], ["{{Ra}}"]], "A2", "Put it in a repeat"],
  ])("are named with their cell: %j", async (Template, where, message) => {
    const { problems } = await readTemplate(openOutputs({ Template }).workbook, "Template", []);
    expect(problems).toMatchObject([{ where, message: expect.stringContaining(message) }]);
  });

  it("include a picture's merged cell that reaches past it", async () => {
    const { workbook, book } = openOutputs({ Template: [["{{Each lamp}}", "{{CVG}}"]] });
    book.style(book.area("Template!B1:D9"), { merge: true });
    expect((await readTemplate(workbook, "Template", [])).problems).toMatchObject([{ where: "B1" }]);
    await workbook.write(book.area("Template!A9"), [["{{End}}"]]);
    expect((await readTemplate(workbook, "Template", [])).problems).toEqual([]);
  });
});
