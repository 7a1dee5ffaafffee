import { expect, it } from "vitest";
import { transposed } from "../../../../../functions/shapes.ts";
import { type ExcelOptions, openExcel } from "../../../../support/excel.ts";
import { accessibilityFaults, openView } from "../../../../support/pane.ts";
import { lampTable, powers, rounded } from "../../../write/lamps.ts";

const SHEET = "Bob's <b>照明";
const TABLE = lampTable({ "=1+1": "FL2", "<b>x</b>": "FL7", "../a": "FL11" });

async function openFormulas(options?: ExcelOptions, name: "Live table" | "Functions" = "Live table") {
  const excel = await openExcel({ sheets: { [SHEET]: TABLE }, select: "B:D", width: 320, ...options });
  const view = await openView(excel.page, name);
  const insert = () => view.getByRole("button", { name: /^Insert for \d/ }).click();
  const said = (text: string | RegExp) => view.getByRole("status").getByText(text).waitFor();
  return { ...excel, view, insert, said };
}

it("puts formulas that give the published numbers beside the data, in one click", async () => {
  const { insert, said, cells } = await openFormulas();
  await insert();
  await said("The table is in F1:I7");
  const rows = rounded(await cells("F1:I7"));
  expect(rows[0]).toEqual(["Lamp", "=1+1", "<b>x</b>", "../a"]);
  expect(rows.map((row) => row.slice(0, 2)).slice(1)).toEqual([
    ["CCT (K)", 4224],
    ["Duv", 0],
    ["Ra", 64],
    ["R9", -84],
    ["Rf", 70],
    ["Rg", 86],
  ]);
});

it("reaches lamps in separate areas from a new sheet, with the user's own labels", async () => {
  const { view, insert, said, cells } = await openFormulas({ sheets: { [SHEET]: transposed(TABLE) }, select: "2:2,4:4" });
  await view.getByLabel("Measures").selectOption("Your own list…");
  await view.getByLabel("Labels").fill("CRI, CTT");
  await view.getByText('Did you mean "CCT"?').waitFor();
  await view.getByLabel("Labels").fill("CRI");
  await view.getByLabel("Where").selectOption("On a new sheet");
  await insert();
  await said("The table is");
  expect(rounded(await cells("Measures!"))).toEqual([
    ["Lamp", "Ra"],
    ["=1+1", 64],
    ["../a", 83],
  ]);
});

it("gives each lamp a row that keeps its name when another is deleted, and charts the spectra", async () => {
  const { view, insert, said, cells, remove, sheet } = await openFormulas();
  await view.getByLabel("Layout").selectOption("One lamp a row");
  await insert();
  await said("The table is in F1:L4");
  await view.getByRole("button", { name: "Chart 3 lamps" }).click();
  await expect.poll(() => sheet().charts.length).toBe(1);
  expect((await cells("A4:A6")).flat()).toEqual(["1: =1+1", "2: <b>x</b>", "3: ../a"]);
  const lamps = `'${SHEET.replace("'", "''")}'!`;
  remove(`${lamps}C:C`);
  expect(rounded(await cells(`${lamps}E2:H4`))).toEqual([
    ["=1+1", 4224, 0, 64],
    ["../a", 3999, 0, 83],
    [null, null, null, null],
  ]);
});

it("keeps a heading in photon units within the formula's reach", async () => {
  const photons = powers("FL2").map((value, i) => value * (380 + 5 * i));
  const sheets = { Lamps: lampTable({ Other: "A", "µmol/m²/s/nm": photons }) };
  const { insert, said, cell } = await openFormulas({ sheets, select: "C5:C20" });
  await insert();
  await said("The table is");
  expect(await cell("F2")).toBeCloseTo(4224, -0.1);
});

it("leaves an occupied cell and a protected sheet alone, and says so", async () => {
  const { view, insert, said, select, type, cells, sheet } = await openFormulas();
  await view.getByRole("button", { name: "Insert for 3 lamps" }).waitFor();
  type("M96", "mine");
  select("K90");
  await view.getByLabel("Where").selectOption("At the selected cell");
  await insert();
  await said(/Cell M96 .* is not empty/);
  sheet().protected = true;
  select("K100");
  await insert();
  await said("protected");
  expect((await cells("K90:N110")).flat().filter(Boolean)).toEqual(["mine"]);
});

it("finds a function, and enters it in the spelling that the workbook has saved", async () => {
  const settings = { "spectrasheet.prefix": { version: 1, data: "IES.TM30." } };
  const { view, said, cells } = await openFormulas({ settings, unknownFunctions: /^TM30\./, select: "B:B" }, "Functions");
  await view.getByRole("searchbox").fill("gamut");
  await view.getByRole("button", { name: /^TM30.RG/ }).click();
  await view.getByText("=IES.TM30.RG(").waitFor();
  await view.getByRole("button", { name: "Insert for the selection" }).click();
  await said("The result is in F1:F2");
  expect(rounded(await cells("F1:F2"))).toEqual([["TM30.RG: =1+1"], [86]]);
});

it.each(["light", "dark", "high-contrast"] as const)("has no serious accessibility fault in the %s theme", async (theme) => {
  const { page, insert, said } = await openFormulas({ theme });
  await insert();
  await said("The table");
  expect(await accessibilityFaults(page)).toEqual([]);
  const view = await openView(page, "Functions");
  await view.getByRole("button", { name: /^TM30.RCS/ }).click();
  await view.getByRole("button", { name: "Copy", exact: true }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
});
