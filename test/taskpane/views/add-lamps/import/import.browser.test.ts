import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { type ExcelOptions, openExcel } from "../../../../support/excel.ts";
import { expectNear, NM, PHOSPHOR, steps } from "../../../../support/formulas.ts";
import { lampTable } from "../../../../support/lamps.ts";
import { accessibilityFaults, openView } from "../../../../support/pane.ts";
import { DETECTOR, inPhotons, METER, PIXELS, read, rows, SPDX, TWO_LAMPS, white } from "../../../../support/exports.ts";

async function openImport(options?: ExcelOptions) {
  const excel = await openExcel({ sheets: { Mine: [["keep"]] }, width: 320, ...options });
  const view = await openView(excel.page, "Import");
  const button = (name: string | RegExp) => view.getByRole("button", { name });
  async function choose(files: Record<string, string>) {
    const chooser = excel.page.waitForEvent("filechooser");
    await button("Choose files").press("Enter");
    await (
      await chooser
    ).setFiles(Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })));
  }
  const said = (text: string | RegExp) => view.getByRole("status").getByText(text).waitFor();
  async function saved(name: string | RegExp) {
    const download = excel.page.waitForEvent("download");
    await excel.page.getByRole("button", { name }).click();
    return { name: (await download).suggestedFilename(), bytes: readFileSync(await (await download).path()) };
  }
  return { ...excel, view, button, choose, said, saved };
}

it("previews many files, names a bad one, and writes each lamp with its own samples", async () => {
  const { page, view, button, choose, said, cells, type, cell } = await openImport();
  await choose({ "meter.xls": METER, "notes.txt": "Dear colleague", "=1+1.TXT": DETECTOR, "two.csv": TWO_LAMPS });
  await said("Found 4 lamps.");
  await said(/notes\.txt: No spectrum was found/);
  const meter = view.getByRole("group", { name: "meter", exact: true });
  await expect.poll(() => meter.locator("tbody tr > :nth-child(4)").allTextContents()).toEqual(["86", "84"]);
  await meter.getByText(/follows TM-30-15/).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await view.getByRole("checkbox", { name: "Mixed" }).press("Space");
  await button("Add 3 lamps to a new sheet").click();
  await page.getByRole("tabpanel", { name: "Compare" }).getByRole("heading", { name: "3 lamps" }).waitFor();
  const sheet = await cells("Imported!");
  const heading = sheet.findIndex(([first]) => first === "Wavelength (nm)");
  expect(sheet[heading]).toEqual(["Wavelength (nm)", "meter", "Wavelength (nm)", "=1+1", "Wavelength (nm)", "White"]);
  expect(sheet.slice(heading + 1, heading + 301).map((row) => row.slice(2, 4))).toEqual(PIXELS.map((nm) => [nm, white(nm)]));
  expect(await cells("Mine!")).toEqual([["keep"]]);

  await type("Mine!A3", "=TM30.RF(Imported!A1:F500)");
  await expect.poll(() => cell("Mine!E3")).toBeTypeOf("number");
  expectNear(
    [await cell("Mine!A3"), await cell("Mine!C3"), await cell("Mine!E3")],
    [PHOSPHOR.rf, PHOSPHOR.rf, PHOSPHOR.rf],
    0.05,
  );
});

it("shows how a file was read, and the numbers follow each correction", async () => {
  const { page, view, button, choose, said } = await openImport();
  const cctOf = async (lamp: string) =>
    Number(
      (await view.getByRole("group", { name: lamp, exact: true }).locator("tbody tr td").first().innerText()).replace(/\D/g, ""),
    );
  await choose({ "bench.csv": `nm,Unit 7,Dark\n${rows((nm, i) => `${nm},${inPhotons(nm)},${0.001 + (i % 3) / 1e4}`, NM)}` });
  const reading = view.getByRole("group", { name: "Reading of bench.csv" });
  await reading.getByText("bench.csv: 1 lamp, 1 passed over").click();
  const chosen = (name: string) => reading.getByRole("combobox", { name, exact: true });
  await expect
    .poll(() => Promise.all(["A", "B", "C"].map((id) => chosen(`Column ${id} is`).inputValue())))
    .toEqual(["wavelengths", "lamp", "neither"]);
  await expect.poll(() => cctOf("Unit 7")).toBeLessThan(PHOSPHOR.cct - 200);
  await chosen("Unit of Column B").selectOption("photons");
  await expect.poll(() => cctOf("Unit 7")).toBe(Math.round(PHOSPHOR.cct));
  await view.getByRole("checkbox", { name: "Unit 7" }).press("Space");
  await chosen("Column C is").selectOption("Lamp");
  await view.getByRole("checkbox", { name: "Dark" }).waitFor();
  await button("Add 1 lamp to a new sheet").waitFor();
  await view.getByRole("checkbox", { name: "Unit 7" }).press("Space");
  await button("Add 2 lamps to a new sheet").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button("Undo my changes").click();
  await button("Add 1 lamp to a new sheet").waitFor();

  await choose({ "bare.txt": rows((nm) => `${white(nm)}`, steps(370, 790, 2)) });
  await said(/bare\.txt: .*wavelengths/);
  for (const [label, nm] of [
    ["First wavelength (nm)", "370"],
    ["Last wavelength (nm)", "790"],
  ]) {
    await view.getByLabel(label).fill(nm);
    await view.getByLabel(label).press("Enter");
  }
  await expect.poll(() => cctOf("bare")).toBe(Math.round(PHOSPHOR.cct));
  await view.getByRole("combobox", { name: "Unit of Column A" }).last().selectOption("mW/nm");
  await view.getByText(/bare\.txt · 370–790 nm.* · mW\/nm/).waitFor();
  await view.getByLabel("Last wavelength (nm)").fill("791");
  await view.getByLabel("Last wavelength (nm)").press("Enter");
  await view.getByText(/bare\.txt · 370–791 nm.* · mW\/nm/).waitFor();

  const gapped = NM.filter((nm) => nm < 650 || nm > 660);
  await choose({ "gapped.csv": rows((nm) => `${nm},${white(nm)}`, gapped) });
  await button("Estimate from an interpolated copy").click();
  const estimate = view.getByRole("group", { name: "gapped (interpolated)" });
  await expect.poll(() => estimate.locator("tbody td").nth(2).innerText()).toBe(String(Math.round(PHOSPHOR.rf)));
});

it("offers to make a lamp of a column that was passed over, and formulas follow", async () => {
  const table = [["nm", "Lamp", "Dark"], ...NM.map((nm) => [nm, white(nm), 1])];
  const { page, type, cell } = await openExcel({ sheets: { Mine: table }, select: "A:C", width: 320 });
  type("F1", "=CIE.CCT(A1:C402)");
  await page.getByRole("button", { name: "Make “Dark” a lamp" }).waitFor();
  await page.getByRole("button", { name: "Make “Dark” a lamp" }).click();
  await page.getByText("2 lamps in Mine!B3:C403").waitFor();
  // Equal energy, by CIE 15.
  await expect.poll(() => cell("G1")).toBeCloseTo(5455, -1);
});

it("takes files that are dropped on any tab, and lets them join the selected lamps' sheet", async () => {
  const { page, view, said, button, sheetNames } = await openImport({
    theme: "dark",
    sheets: { Mine: lampTable(["FL2"]) },
    select: "B:B",
  });
  await (
    await openView(page, "Lamp")
  ).evaluate(
    (panel, text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "a.spdx"));
      panel.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    SPDX.replace("Downlight", "&lt;b>x&lt;/b>"),
  );
  await said("Found 1 lamp.");
  await view.getByRole("checkbox", { name: "<b>x</b>" }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button("Add to “Mine”").click();
  await expect.poll(() => page.getByRole("rowheader").allInnerTexts()).toEqual(["FL2", "<b>x</b>"]);
  expect(sheetNames()).toEqual(["Mine"]);
});

it("leaves no sheet behind when writing is cancelled", async () => {
  const { button, choose, said, sheetNames } = await openImport();
  await choose({ "many.csv": rows((nm) => `${nm}${`,${white(nm)}`.repeat(2000)}`, NM) });
  await button("Add 2,000 lamps to a new sheet").click();
  await button("Cancel").click();
  await said("Cancelled.");
  expect(sheetNames()).toEqual(["Mine"]);
});

it("saves selected lamps as TM-27 that reads back the same, in SI units", async () => {
  const table = [
    ["Manufacturer", "Lux & Co", "B"],
    ["Unit", "mW/m²/nm", ""],
    ["nm", "../Müller 照明", "Other"],
    ...NM.map((nm) => [nm, 1000 * white(nm), 2]),
  ];
  const { page, saved } = await openImport({ sheets: { Lamps: table }, select: "B:C" });
  await openView(page, "TM-27");
  const { name, bytes } = await saved("Save .spdx");
  const [lamp] = read(bytes);
  expect([name, lamp.name, lamp.details.Manufacturer, lamp.unit.name]).toEqual([
    "_Müller 照明.spdx",
    "../Müller 照明",
    "Lux & Co",
    "W/m²/nm",
  ]);
  expectNear(lamp.spectrum.values, NM.map(white), 1e-12);
  expect(Object.keys(unzipSync((await saved("Save all as zip")).bytes))).toEqual(["_Müller 照明.spdx", "Other.spdx"]);
});
