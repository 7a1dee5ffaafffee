// What the pane may rely on of every Workbook.
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { parseA1 } from "./parse-address.ts";
import type { Workbook } from "../../taskpane/workbook.ts";

/** One grey pixel. */
export const PNG = new Uint8Array(
  Buffer.from("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==", "base64"),
);

/** Drives the `workbook` global of a page from Node. */
export const workbookIn = (page: Page) =>
  new Proxy({} as Workbook, {
    get(_, method: string) {
      if (method === "then") return undefined;
      if (method !== "onChange")
        return (...args: unknown[]) =>
          page.evaluate(([method, args]) => (window as any).workbook[method](...args), [method, args] as const);
      return async (listener: () => void) => {
        await page.exposeFunction("changed", listener);
        await page.evaluate("void workbook.onChange(changed)");
      };
    },
  });

export interface Subject {
  workbook: Workbook;
  isBold(address: string): Promise<boolean>;
  /** What only a user does. Lines are whole rows or columns, such as `Test!3:5`. */
  hide(lines: string): unknown;
  insert(lines: string): unknown;
  remove(lines: string): unknown;
  rename(sheet: string, name: string): unknown;
}

const at = (address: string) => parseA1(address, "Test");

export function testWorkbookContract(openHost: () => Promise<Subject>) {
  let ownSheets: readonly string[] | undefined;
  async function open() {
    const subject = await openHost();
    const { workbook } = subject;
    // A host may serve several tests, so each starts from the sheets that the first one found.
    ownSheets ??= await workbook.sheetNames();
    for (const sheet of await workbook.sheetNames()) if (!ownSheets.includes(sheet)) await workbook.deleteSheet(sheet);
    await workbook.addSheet("Test", { gridlines: false, printOnOnePage: true });
    return subject;
  }

  test("text stays text, whatever it looks like", async () => {
    const { workbook } = await open();
    const texts = ["=1+1", "+1", "-a", "@b", "'quoted", "007", "1-2", "12%", "TRUE", "#N/A", "<b>x</b>", "Müller 照明", " a "];
    const row = [...texts, 0, -1.5e-7, 0.1 + 0.2, true, false, null];
    await workbook.write(at("A1"), [row]);
    expect(await workbook.read(at("A1:S1"))).toEqual([row]);
    expect(await workbook.readEntries(at("A1:S1"))).toEqual([row]);
  });

  test("formulas calculate, spill, fail and fill down", async () => {
    const { workbook } = await open();
    const formulas = [{ formula: '=CIE.XY("A")' }, null, { formula: '=CIE.RA("no such lamp")' }, { formula: "=E1*$E$1" }, 2];
    await workbook.write(at("A1"), [formulas, [null, null, null, null, 5]]);
    await workbook.fillDown(at("D1:D2"));
    // CIE 15 gives illuminant A as x 0.44757, y 0.40745.
    expect(await workbook.readCalculated(at("A1:D2"))).toEqual([
      [expect.closeTo(0.44757, 4), expect.closeTo(0.40745, 4), { code: "#VALUE!" }, 4],
      [null, null, null, 10],
    ]);
    expect(await workbook.readEntries(at("D1:E2"))).toEqual([
      [{ formula: "=E1*$E$1" }, 2],
      [{ formula: "=E2*$E$1" }, 5],
    ]);
    expect(await workbook.readEntries(at("A1:B1"))).toEqual([[formulas[0], expect.closeTo(0.40745, 4)]]);
    await expect(workbook.write(at("B1"), [[1]])).rejects.toThrow("B1");
  });

  test("nothing is written over a cell unasked", async () => {
    const { workbook } = await open();
    await workbook.write(at("B2"), [[0, { formula: '=""' }]]);
    await expect(workbook.write(at("A1"), [[1], [2, 3]])).rejects.toThrow('Cell B2 on "Test" is not empty');
    await expect(workbook.write(at("C2"), [[1]])).rejects.toThrow("C2");
    await expect(workbook.fillDown(at("B1:B3"))).rejects.toThrow("B2");
    expect(await workbook.usedArea("Test")).toEqual(at("B2:C2"));

    await workbook.write(at("A2"), [[1, null]]);
    await workbook.write(at("C2"), [["text"]], { overwrite: true });
    expect(await workbook.readEntries(at("A2:C2"))).toEqual([[1, 0, "text"]]);
    await workbook.write(at("A2"), [["", null, 7]], { overwrite: true });
    expect(await workbook.readEntries(at("A2:C2"))).toEqual([[null, 0, 7]]);
  });

  test("the selection comes with the used area, and changes are told", async () => {
    const { workbook } = await open();
    let changes = 0;
    await workbook.onChange(() => changes++);
    await workbook.select(at("B:C"));
    expect(await workbook.selection()).toEqual({ sheet: "Test", areas: [at("B:C")], used: null });
    await expect.poll(() => changes).toBeGreaterThan(0);

    changes = 0;
    await workbook.write(at("C3"), [[1], [2, 3]]);
    await workbook.style([[at("A1:H9"), { fill: "#EEEEEE" }]]);
    await expect.poll(() => changes).toBeGreaterThan(0);
    await workbook.select(at("D4:E9"));
    expect(await workbook.selection()).toEqual({ sheet: "Test", areas: [at("D4:E9")], used: at("C3:D4") });
  });

  test("a sheet grows to hold what is written, and reads as blank beyond", async () => {
    const { workbook } = await open();
    await workbook.write(at("ALL5000"), [[1, 2]]);
    expect(await workbook.read(at("ALM5000:ALN5001"))).toEqual([
      [2, null],
      [null, null],
    ]);
    await expect(workbook.write(at("XFD1"), [[1, 2]])).rejects.toThrow("do not fit");
  });

  test("sheets get legal and unique names, behind the one in front", async () => {
    const { workbook } = await open();
    const { sheet } = await workbook.selection();
    const names = await Promise.all(["test", "TEST", "../a: [b]"].map((name) => workbook.addSheet(name)));
    expect(names).toEqual(["test (2)", "TEST (3)", ".. a b"]);
    await workbook.deleteSheet("test (2)");
    expect((await workbook.sheetNames()).slice(-3)).toEqual(["Test", "TEST (3)", ".. a b"]);
    expect((await workbook.selection()).sheet).toBe(sheet);
    await expect(workbook.usedArea("test (2)")).rejects.toThrow();
  });

  test("a copy of a sheet keeps its cells, formats and pictures", async () => {
    const { workbook, isBold } = await open();
    await workbook.write(at("A1"), [["=text", 3, { formula: "=B1*2" }]]);
    await workbook.style([
      [
        at("A1"),
        { bold: true, italic: true, fontSize: 14, color: "#112233", align: "right", wrap: true, borderBottom: "#000000" },
      ],
      [at("A1:C3"), { columnWidth: 60, rowHeight: 30, numberFormat: "0.00" }],
      [at("B2:C3"), { merge: true, verticalAlign: "center" }],
    ]);
    await workbook.addPicture(at("B2"), { png: PNG, width: 150, height: 75, altText: "A chart" });

    const sheet = await workbook.copySheet("Test", "It's a copy");
    await workbook.write({ ...at("B1"), sheet }, [[4]], { overwrite: true });
    expect(await workbook.readCalculated({ ...at("A1:C1"), sheet })).toEqual([["=text", 4, 8]]);
    expect(await workbook.readCalculated(at("A1:C1"))).toEqual([["=text", 3, 6]]);
    expect(await workbook.cellSize({ ...at("A2"), sheet })).toEqual({ width: 60, height: 30 });
    expect(await workbook.cellSize({ ...at("C3"), sheet })).toEqual({ width: 120, height: 60 });
    expect(await workbook.numberFormats({ ...at("C1:D1"), sheet })).toEqual([["0.00", "General"]]);
    expect(await isBold("'It''s a copy'!A1")).toBe(true);
    expect(await workbook.box(at("B2:C2"))).toEqual({ left: 60, top: 30, width: 120, height: 30 });
    for (const name of ["Test", sheet])
      expect(await workbook.drawingBoxes(name)).toEqual([{ left: 60, top: 30, width: 150, height: 75 }]);
  });

  test("hidden rows and columns are told, however large the area", async () => {
    const { workbook, hide } = await open();
    expect(await workbook.hidden(at("A:XFD"))).toEqual({ rows: [], columns: [] });
    for (const lines of ["Test!3:4", "Test!1900:1900", "Test!C:C"]) await hide(lines);
    expect(await workbook.hidden(at("B4:D9"))).toEqual({ rows: [3], columns: [2] });
    expect(await workbook.hidden(at("A:XFD"))).toEqual({ rows: [2, 3, 1899], columns: [2] });
  });

  test("nothing is written across hidden rows", async () => {
    const { workbook, hide } = await open();
    await hide("Test!2:2");
    await expect(workbook.write(at("A1"), [[1], [2], [3]])).rejects.toThrow('Row 2 on "Test" is hidden');
    expect(await workbook.usedArea("Test")).toBeNull();
    await workbook.write(at("A1"), [[1], [null], [3]]);
    await workbook.write(at("B1"), [[4], [5], [6]], { overwrite: true });
    expect((await workbook.read(at("A1:B3"))).flat()).toEqual([1, 4, null, 5, 3, 6]);
    await expect(workbook.fillDown(at("C1:C3"))).rejects.toThrow("Row 2");
  });

  test("a named picture is replaced where it lies, on a copy of its sheet too", async () => {
    const { workbook } = await open();
    await workbook.style([[at("A1:C3"), { columnWidth: 60, rowHeight: 30 }]]);
    const picture = { png: PNG, width: 150, height: 75, altText: "A chart" };
    await workbook.addPicture(at("B2"), { ...picture, name: "Graphic" });
    await workbook.addPicture(at("A1"), { ...picture, name: "Logo" });
    const copy = await workbook.copySheet("Test", "Copy");
    expect(await workbook.replacePicture(copy, "Graphic", { ...picture, width: 30, height: 30 })).toBe(true);
    expect(await workbook.replacePicture(copy, "Other", picture)).toBe(false);
    await workbook.deletePicture(copy, "Logo");
    expect(await workbook.pictures(copy)).toEqual([{ name: "Graphic", left: 60, top: 30, width: 150, height: 150 }]);
    expect(await workbook.pictures("Test")).toHaveLength(2);
    expect(await workbook.renameSheet(copy, "test")).toBe("test (2)");
    await workbook.replacePicture("test (2)", "Graphic", { ...picture, name: "Newer" });
    expect(await workbook.pictures("test (2)")).toMatchObject([{ name: "Newer" }]);
  });

  test("a mark follows its cells until they are deleted", async () => {
    const { workbook, insert, remove, rename } = await open();
    const ids = await Promise.all(["B2:D9", "C2:C9", "E1:E90"].map((address) => workbook.addAnchor(at(address))));
    await insert("Test!1:2");
    await remove("Test!C:C");
    await rename("Test", "It's new");
    const moved = (address: string) => parseA1(address, "It's new");
    expect(await Promise.all(ids.map((id) => workbook.anchoredArea(id)))).toEqual([moved("B4:C11"), null, moved("D3:D92")]);
    await workbook.removeAnchor(ids[0]);
    await workbook.removeAnchor(ids[0]);
    expect(await workbook.anchoredArea(ids[0])).toBeNull();
    await workbook.deleteSheet("It's new");
    expect(await workbook.anchoredArea(ids[2])).toBeNull();
    expect(await workbook.anchoredArea("Print_Area")).toBeNull();
  });

  test("a renewed sheet keeps its place, and the formulas that refer to it", async () => {
    const { workbook, isBold } = await open();
    await workbook.write(at("A1"), [[1, "old", { formula: "=A1" }]]);
    await workbook.style([[at("B1"), { bold: true }]]);
    const template = await workbook.addSheet("Template");
    await workbook.write({ ...at("A1"), sheet: template }, [[7], [{ formula: "=A1+1" }]]);
    await workbook.style([[{ ...at("A1"), sheet: template }, { bold: true }]]);
    const summary = { ...at("A1"), sheet: await workbook.addSheet("Summary") };
    await workbook.write(summary, [[{ formula: "=Test!A2*2" }]]);
    const order = await workbook.sheetNames();

    await expect(workbook.renewSheet("Test", "Gone")).rejects.toThrow();
    expect(await workbook.usedArea("Test")).toEqual(at("A1:C1"));
    await workbook.renewSheet("Test", template);
    expect(await workbook.readCalculated(summary)).toEqual([[16]]);
    expect(await workbook.usedArea("Test")).toEqual(at("A1:A2"));
    expect([await isBold("Test!A1"), await isBold("Test!B1")]).toEqual([true, false]);
    await workbook.renewSheet("Test");
    expect(await workbook.usedArea("Test")).toBeNull();
    expect(await workbook.sheetNames()).toEqual(order);
  });

  test("cells tell what they show, and how they are formatted", async () => {
    const { workbook } = await open();
    await workbook.write(at("A1"), [[0.05, 42, 46361, "007", null]]);
    const [[plain]] = await workbook.cellFormats(at("A1"));
    await workbook.style([
      [at("A1"), { numberFormat: "0%", fill: "#FF0000" }],
      [at("B1"), { numberFormat: "00000", fontSize: 20, wrap: true }],
      [at("C1"), { numberFormat: "dd.mm.yyyy" }],
    ]);
    expect(await workbook.texts(at("A1:E1"))).toEqual([["5%", "00042", "05.12.2026", "007", ""]]);
    const [[red, large, date]] = await workbook.cellFormats(at("A1:C1"));
    expect(red.appearance).not.toBe(plain.appearance);
    expect([large, date]).toMatchObject([{ fontSize: 20, wrap: true }, plain]);
  });

  test("rows are repeated with their formats, and what is below moves down", async () => {
    const { workbook, isBold } = await open();
    await workbook.write(at("A1"), [[10], [1, { formula: "=A2+$A$1" }], ["note"], [{ formula: "=A1*2" }]]);
    await workbook.style([
      [at("A2"), { bold: true, rowHeight: 30 }],
      [at("A3:B3"), { merge: true }],
    ]);
    // A longer sheet is in front, as the lamps' sheet often is.
    const far = { ...at("A3000"), sheet: await workbook.addSheet("Long") };
    await workbook.write(far, [[1]]);
    await workbook.select(far);
    const { sheet, areas } = await workbook.selection();
    await workbook.repeatRows(at("A2:B3"), 2);
    expect(await workbook.selection()).toMatchObject({ sheet, areas });
    await workbook.select(at("A1"));
    await workbook.write(at("A6"), [[3]], { overwrite: true });
    const cells = await workbook.readCalculated(at("A4:B8"));
    expect(cells.flat()).toEqual([1, 11, "note", null, 3, 13, "note", null, 20, null]);
    expect([await isBold("Test!A6"), await isBold("Test!A7")]).toEqual([true, false]);
    expect((await workbook.box(at("A6"))).height).toBe(30);
    expect(await workbook.cellSize(at("A7"))).toEqual(await workbook.cellSize(at("A3")));
  });

  test("an inserted row or column is empty, and formulas grow over it", async () => {
    const { workbook } = await open();
    await workbook.write(at("A1"), [
      [1, 2],
      [3, 4],
      [{ formula: "=SUM(A1:B2)" }, ""],
    ]);
    await workbook.insertLine(at("A2"), "row");
    await workbook.insertLine(at("B1"), "column");
    await workbook.write(at("B2"), [[10]]);
    expect((await workbook.readCalculated(at("A1:C4"))).flat()).toEqual([1, null, 2, null, 10, null, 3, null, 4, 20, null, null]);
  });

  test("a picture is copied to its place on another sheet", async () => {
    const { workbook } = await open();
    await workbook.addPicture(at("B3"), { png: PNG, width: 60, height: 30, altText: "", name: "Logo" });
    const other = await workbook.addSheet("Other");
    await workbook.copyPicture("Test", "Logo", other, "Copy");
    const [original, ...others] = await workbook.pictures("Test");
    expect([await workbook.pictures(other), others]).toEqual([[{ ...original, name: "Copy" }], []]);
  });

  test("a mark stays on its own sheet while a copy of that is in front", async () => {
    const { workbook } = await open();
    const cells = { ...at("B2:C9"), sheet: await workbook.addSheet("Lamp's template") };
    const id = await workbook.addAnchor(cells);
    await workbook.select({ ...at("A1"), sheet: await workbook.copySheet(cells.sheet, "Copy") });
    expect(await workbook.anchoredArea(id)).toEqual(cells);
  });

  test("merging and renewing leave the sheet in front as it is", async () => {
    const { workbook } = await open();
    const before = await workbook.selection();
    await workbook.write(at("A1"), [["kept", "lost"]]);
    await workbook.style([[at("A1:B1"), { merge: true, columnWidth: 60, rowHeight: 30 }]]);
    const copy = await workbook.copySheet("Test", "Copy");
    await workbook.renewSheet(copy, "Test");
    expect(await workbook.read(parseA1("A1:B1", copy))).toEqual([["kept", null]]);
    expect((await workbook.cellSize(parseA1("A1", copy))).width).toBeCloseTo(120, 0);
    expect((await workbook.selection()).sheet).toBe(before.sheet);
  });

  test("settings come back as they were saved", async () => {
    const { workbook } = await open();
    const value = { version: 1, notes: ['"Date(0)"', "Müller 照明"], logo: null };
    expect(await workbook.loadSetting("report")).toBeUndefined();
    await workbook.saveSetting("report", value);
    expect(await workbook.loadSetting("report")).toEqual(value);
  });
}
