import { describe, expect, it, vi } from "vitest";
import { readLogo } from "../../../src/report/logo.ts";
import { updateAll } from "../../../taskpane/outputs/update.ts";
import { LOGO_JPEG } from "../../support/report-lamps.ts";
import { lampTable } from "../write/lamps.ts";
import { openOutputs } from "./open.ts";

vi.mock("../../../taskpane/render/index.ts", () => import("../write/no-canvas.ts"));

const SHEETS = ["Lamps", "Template", "AC-101", "AC-102", "AC-103"];
const OUT_OF_DATE = expect.stringMatching(/^Out of date/);

async function made(...args: Parameters<typeof openOutputs>) {
  const book = openOutputs(...args);
  await book.datasheets();
  return book;
}

describe("Update", () => {
  it("renews the one datasheet whose spectrum has changed, which says so itself until then", async () => {
    const { stale, states, remeasure, update, cells, drawn, sheetNames, context } = await made();
    expect([await stale(), await cells("'AC-101'!A1:D1")]).toEqual([{}, [["AC-101", 64, null, ""]]]);
    remeasure("Lamps!B2", "A");
    expect([await stale(), (await states()).length]).toEqual([{ "AC-101": "changed" }, 3]);
    expect(await cells("'AC-101'!B1:D1")).toEqual([[64, null, OUT_OF_DATE]]);
    expect((await update()).count).toBe(1);
    expect([await stale(), await cells("'AC-101'!B1:D1"), sheetNames()]).toEqual([{}, [[100, null, ""]], SHEETS]);
    expect(drawn("AC-101")).toEqual([expect.stringContaining("2856 K")]);
    expect(context.mayReplace).not.toHaveBeenCalled();
  });

  it("keeps formats, notes beside the page and a moved picture, without asking", async () => {
    const { remeasure, update, type, cells, book, styleAt, sheet, context } = await made();
    type("'AC-101'!F1", "mine");
    book.style(book.area("'AC-101'!B1"), { bold: true });
    Object.assign(sheet("AC-101").pictures[0], { left: 500 });
    remeasure("Lamps!B2", "A");
    await update();
    expect(await cells("'AC-101'!B1:F1")).toEqual([[100, null, "", null, "mine"]]);
    expect([styleAt("'AC-101'!B1").bold, sheet("AC-101").pictures]).toMatchObject([true, [{ left: 500 }]]);
    expect(context.mayReplace).not.toHaveBeenCalled();
  });

  it("asks before it replaces an edit, and renews the other datasheets either way", async () => {
    const { remeasure, update, type, cells, cell, stale, context, drawn } = await made();
    type("'AC-101'!A1", "Typed over");
    remeasure("Lamps!B2", "A");
    remeasure("Lamps!C2", "A");
    expect((await update()).count).toBe(1);
    expect(context.mayReplace.mock.calls).toEqual([[{ about: "edited", sheets: ["AC-101"] }]]);
    expect([await cells("'AC-101'!A1:B1"), await cell("'AC-102'!B1")]).toEqual([[["Typed over", 64]], 100]);
    expect(await stale()).toEqual({ "AC-101": "changed" });
    context.mayReplace.mockResolvedValue(true);
    await update();
    expect([await cells("'AC-101'!A1:B1"), await stale(), drawn("AC-101").length]).toEqual([[["AC-101", 100]], {}, 1]);
  });

  it("follows the template's cells, under a new name too", async () => {
    const { type, rename, stale, update, cells, sheetNames } = await made();
    rename("Template", "Form");
    expect(await stale()).toEqual({});
    type("Form!C1", "{{CCT | -2}}");
    expect(Object.values(await stale())).toEqual(Array(3).fill("template changed"));
    await update();
    expect([await cells("'AC-101'!A1:C1"), sheetNames().length, await stale()]).toEqual([[["AC-101", 64, 4200]], 5, {}]);
  });

  it("takes a new logo", async () => {
    const { update, setup, stale, drawn } = await made({ Template: [["{{Ra | 0}}", "{{Logo}}"]] });
    setup.logo = readLogo(LOGO_JPEG);
    expect(Object.values(await stale())).toEqual(Array(3).fill("changed"));
    await update();
    expect(drawn("AC-102")).toEqual(["Company logo"]);
  });

  it("follows a field for all lamps that the template prints, and no other", async () => {
    const { datasheets, update, cells, setup, stale } = openOutputs({ Template: [["{{Date}}", "{{Ra | 0}}"]] });
    await datasheets("Lamps!B:B", { Date: "May" });
    setup.common = { Notes: "Not printed", Date: "May" };
    expect(await stale()).toEqual({});
    setup.common = { Date: "June" };
    expect(await stale()).toEqual({ "AC-101": "fields changed" });
    await update();
    expect([await cells("'AC-101'!"), await stale()]).toEqual([[["June", 64]], {}]);
  });

  it.each([{ fill: "#FF0000" }, { columnWidth: 130 }, { rowHeight: 44 }, { numberFormat: "0.0" }])(
    "follows the template's %j",
    async (style) => {
      const { book, stale, update, styleAt, context } = await made();
      book.style(book.area("Template!B1"), style);
      expect(Object.values(await stale())).toEqual(Array(3).fill("template changed"));
      await update();
      expect([styleAt("'AC-103'!B1"), await stale(), context.mayReplace.mock.calls]).toMatchObject([style, {}, []]);
    },
  );

  it("follows the template's pictures, and leaves the user's own on a datasheet", async () => {
    const { workbook, book, datasheets, stale, update, drawn } = openOutputs();
    const add = (address: string, name: string, shows: string) =>
      workbook.addPicture(book.area(address), { png: new TextEncoder().encode(shows), width: 9, height: 9, altText: "", name });
    await add("Template!A3", "Picture 1", "old seal");
    await datasheets("Lamps!B:B");
    await add("'AC-101'!F9", "Picture 2", "my photo");
    await workbook.deletePicture("Template", "Picture 1");
    await add("Template!A3", "Picture 2", "new seal");
    expect(await stale()).toEqual({ "AC-101": "template changed" });
    await update();
    await datasheets("Lamps!B:B");
    expect([drawn("AC-101"), await stale()]).toEqual([["my photo", "new seal", expect.stringContaining("4224 K")], {}]);
  });

  it("takes a record without the template's looks, as the first release saved it, for up to date", async () => {
    const { workbook, book, datasheets, stale, drawn } = openOutputs();
    const seal = { png: new TextEncoder().encode("seal"), width: 9, height: 9, altText: "", name: "Picture 1" };
    await workbook.addPicture(book.area("Template!A3"), seal);
    await datasheets("Lamps!B:B");
    const saved = JSON.stringify(await workbook.loadSetting("spectrasheet.made"));
    const released = JSON.parse(saved, (key, value) => (["look", "templatePictures"].includes(key) ? undefined : value));
    await workbook.saveSetting("spectrasheet.made", released);
    expect(await stale()).toEqual({});
    await datasheets("Lamps!B:B");
    book.style(book.area("Template!B1"), { bold: true });
    expect([drawn("AC-101").length, await stale()]).toEqual([2, { "AC-101": "template changed" }]);
  });

  it("does not take another platform's measures of the template for a change", async () => {
    const { book, stale, workbook } = await made();
    Object.assign(workbook, { host: "Excel 16.90 (Mac)" });
    book.style(book.area("Template!B1"), { columnWidth: 53 });
    expect(await stale()).toEqual({});
  });

  it("prints a header row in its cell's new format", async () => {
    const Lamps = [["Dimmed", 0.05], ...lampTable({ "AC-101": "FL2" })];
    const { book, workbook, stale, update } = await made({ Lamps, Template: [["{{Dimmed}}", "to {{Dimmed}}", "{{Ra | 0}}"]] });
    book.style(book.area("Lamps!B1"), { numberFormat: "0%" });
    expect(await stale()).toEqual({ "AC-101": "changed" });
    await update();
    const area = book.area("'AC-101'!A1:B1");
    expect([await workbook.texts(area), await workbook.read(area)]).toEqual([[["5%", "to 5%"]], [[0.05, "to 5%"]]]);
  });

  it("shows every digit of an article number, and a rounded percentage as one", async () => {
    const Lamps = [["EAN", 4012345678901], ["Dimmed", "5.2%"], ...lampTable({ "AC-101": "FL2" })];
    const { book, workbook } = await made({ Lamps, Template: [["{{EAN}}", "{{Dimmed | 0}}", "{{Ra | 0}}"]] });
    const area = book.area("'AC-101'!A1:B1");
    expect([await workbook.numberFormats(area), await workbook.read(area)]).toEqual([[["0", "0%"]], [[4012345678901, 0.05]]]);
  });

  it("leaves no old picture beside new numbers when the host refuses the new one, and tries again", async () => {
    const { remeasure, update, workbook, drawn, stale, cells } = await made();
    remeasure("Lamps!B2", "A");
    vi.spyOn(workbook, "replacePicture").mockRejectedValueOnce(new Error("No."));
    expect((await update()).warnings).toContain("{{CVG}} in C1 could not be inserted. No.");
    expect([drawn("AC-101"), await stale()]).toEqual([[], { "AC-101": "changed" }]);
    await update();
    expect([drawn("AC-101").length, await stale(), await cells("'AC-101'!B1:C1")]).toEqual([1, {}, [[100, null]]]);
  });

  it("names a protected sheet, and goes on", async () => {
    const { remeasure, update, sheet, stale } = await made();
    remeasure("Lamps!B2", "A");
    remeasure("Lamps!C2", "A");
    sheet("AC-101").protected = true;
    expect(await update()).toEqual({
      count: 1,
      warnings: expect.arrayContaining(["AC-101: It was not updated. The sheet is protected."]),
    });
    expect(await stale()).toEqual({ "AC-101": "changed" });
  });

  it("notices when it was undone", async () => {
    const { remeasure, update, workbook, book, stale, cell } = await made();
    remeasure("Lamps!B2", "A");
    const area = book.area("'AC-101'!A1:D1");
    const before = await workbook.readEntries(area);
    await update();
    await workbook.write(area, before, { overwrite: true });
    expect(await stale()).toEqual({ "AC-101": "undone" });
    await update();
    expect(await cell("'AC-101'!B1")).toBe(100);
  });
});

describe("a datasheet's lamp", () => {
  it("is followed through inserted, deleted and hidden lines and renamed sheets, none of which is an edit", async () => {
    const { insert, remove, hide, rename, stale, remeasure, update, cell, context } = await made();
    insert("Lamps!1:2");
    remove("Lamps!B:B");
    hide("Lamps!C:C");
    rename("Lamps", "Müller's lamps");
    rename("AC-102", "Final");
    expect(await stale()).toEqual({ "AC-101": "lamp gone" });
    remeasure("'Müller''s lamps'!B4", "A");
    await update();
    expect([await cell("Final!B1"), await cell("'AC-101'!B1"), await cell("'AC-101'!D1")]).toEqual([100, 64, ""]);
    expect(context.mayReplace).not.toHaveBeenCalled();
  });

  it("is found after a sort, and never taken for the one that is in its cells now", async () => {
    const { paste, stale, update, cells } = await made();
    paste("Lamps!A1", lampTable({ "AC-103": "FL11", "AC-101": "A", Other: "FL4" }));
    expect(await stale()).toEqual({ "AC-101": "changed", "AC-102": "lamp gone", "AC-103": "moved" });
    await update();
    const shown = await Promise.all(SHEETS.slice(2).map(async (name) => (await cells(`'${name}'!A1:D1`))[0]));
    expect(shown).toEqual([
      ["AC-101", 100, null, ""],
      ["AC-102", 90, null, OUT_OF_DATE],
      ["AC-103", 83, null, ""],
    ]);
  });

  it("passes a new name on to its sheet", async () => {
    const { type, update, sheetNames, cell } = await made();
    type("Lamps!B1", "AC-200");
    await update();
    expect([sheetNames(), await cell("'AC-200'!A1")]).toEqual([SHEETS.with(2, "AC-200"), "AC-200"]);
  });

  it("leaves the datasheet as it is, and listed, while it cannot be read", async () => {
    const { type, update, stale, cell } = await made();
    type("Lamps!B20", "x");
    expect([await stale(), (await update()).count, await cell("'AC-101'!B1")]).toEqual([{ "AC-101": "unreadable" }, 0, 64]);
  });
});

describe("making datasheets again", () => {
  it("renews them under their own names, with the template's new formats, and gathers no marks", async () => {
    const { remeasure, datasheets, sheetNames, cell, book, styleAt, drawn } = await made();
    const marks = book.names.size;
    remeasure("Lamps!B2", "A");
    book.style(book.area("Template!A1"), { bold: true, rowHeight: 44 });
    expect((await datasheets()).made.map(({ how }) => how)).toEqual(Array(3).fill("renewed"));
    expect([sheetNames(), await cell("'AC-101'!B1"), drawn("AC-101").length, book.names.size]).toEqual([SHEETS, 100, 1, marks]);
    expect(styleAt("'AC-101'!A1")).toMatchObject({ bold: true, rowHeight: 44 });
  });

  it("needs no selection to bring them what no host tells of, and names those that it cannot make", async () => {
    const { book, context, stale, remove, sheet, sheetNames } = await made();
    book.style(book.area("Template!D1:E1"), { merge: true });
    remove("Lamps!D:D");
    expect(await stale()).toEqual({ "AC-103": "lamp gone" });
    const { count, warnings } = await updateAll(context, undefined, "Template");
    expect([count, sheetNames(), sheet("AC-102").merged().length]).toEqual([2, SHEETS, 1]);
    expect(warnings).toContainEqual(expect.stringMatching(/^AC-103: It was not updated. .*deleted/));
  });

  it("asks before it clears a note beside the page", async () => {
    const { type, datasheets, cell } = await made();
    type("'AC-101'!F9", "mine");
    expect((await datasheets()).remarks).toContainEqual({ lamp: "AC-101", text: '"AC-101" was left as you edited it.' });
    expect(await cell("'AC-101'!F9")).toBe("mine");
  });

  it.each([
    [true, [], 100],
    [false, ["AC-101 (2)"], 64],
  ])("asks whether a second measurement of that name takes the sheet over: %s", async (answer, added, ra) => {
    const { datasheets, context, sheetNames, cell, stale } = await made({ Later: lampTable({ "AC-101": "A" }) });
    context.mayReplace.mockResolvedValue(answer);
    await datasheets("Later!B:B");
    expect(context.mayReplace.mock.calls).toEqual([[{ about: "taken", sheets: ["AC-101"] }]]);
    expect([sheetNames().slice(6), await cell("'AC-101'!B1"), await stale()]).toEqual([added, ra, {}]);
  });

  it("keeps apart two lamps of one name, and the datasheets of two templates", async () => {
    const { datasheets, sheetNames, cell, context } = openOutputs({
      Lamps: lampTable({ X: "FL2", x: "FL7" }),
      Short: [["{{Peak}}"]],
    });
    for (const template of ["Template", "Short", "Template"]) await datasheets("Lamps!B:C", {}, template);
    expect(sheetNames().slice(3)).toEqual(["X", "x (2)", "X (3)", "x (4)"]);
    expect([await cell("X!B1"), await cell("'x (2)'!B1"), context.mayReplace.mock.calls]).toEqual([64, 90, []]);
  });

  it("never replaces a sheet that it knows nothing of, and says where the datasheet went", async () => {
    const { datasheets, cell } = openOutputs({ "AC-101": [["mine"]] });
    const { remarks } = await datasheets("Lamps!B:B");
    expect(remarks.map(({ text }) => text)).toContainEqual(expect.stringContaining('This is on "AC-101 (2)"'));
    expect(await cell("'AC-101'!A1")).toBe("mine");
  });

  it("forgets a deleted datasheet, and leaves alone a sheet that takes its name", async () => {
    const { workbook, type, remeasure, states, datasheets, cell } = await made();
    await workbook.deleteSheet("AC-101");
    await workbook.addSheet("AC-101");
    type("'AC-101'!A1", "mine");
    remeasure("Lamps!B2", "A");
    expect((await states()).map(({ sheet }) => sheet)).toEqual(["AC-102", "AC-103"]);
    await datasheets();
    expect(await cell("'AC-101'!A1")).toBe("mine");
  });
});
