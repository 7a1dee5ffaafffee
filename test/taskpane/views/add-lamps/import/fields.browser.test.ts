import { expect, test } from "vitest";
import { pdfPages } from "../../../../support/read-back.ts";
import { openExcel } from "../../../../support/excel.ts";
import { mixed, rows, white } from "../../../../support/exports.ts";
import { steps } from "../../../../support/formulas.ts";
import { openView, saved } from "../../../../support/pane.ts";

/** Laid out as two meters save them: one with a date and a model, and one with neither, on other wavelengths. */
const FILES = {
  "dated.csv": `Date Saved,2021/03/15 15:44:14\nProduct Model,LC-2\n\n${rows((nm) => `${nm},${white(nm)}`, steps(380, 780, 1))}`,
  "bare.XLS": `x = 0.346468\nCRI = 73\n${rows((nm) => `${nm}nm\t${mixed(nm)}`, steps(360, 780, 1))}`,
};

test("of files that are imported together, each lamp's PDF and datasheet carry its own fields alone", async () => {
  const { page, cells } = await openExcel({
    sheets: { Mine: [["{{Name}}", "{{Date}}", "{{Model}}", "End"]] },
    settings: { "spectrasheet.templateSheet": { version: 1, data: "Mine" } },
  });
  const view = await openView(page, "Import");
  const files = Object.entries(FILES).map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) }));
  await view.locator("input[type=file]").setInputFiles(files);
  await view.getByRole("button", { name: "Add 2 lamps to a new sheet" }).click();
  await page.getByRole("tabpanel", { name: "Compare" }).getByRole("heading", { name: "2 lamps" }).waitFor();

  await openView(page, "Lamp");
  const [dated, bare] = await pdfPages((await saved(page, "Save", "All in one PDF")).bytes);
  expect(dated).toMatch(/2021.*LC-2|LC-2.*2021/s);
  expect(bare).toContain("bare");
  expect(bare).not.toMatch(/2021|LC-2/);

  await (await openView(page, "Datasheets")).getByRole("button", { name: "Make 2 datasheets" }).click();
  await page.getByText("Made 2 datasheets").waitFor();
  expect(await cells("'LC-2'!")).toEqual([["dated", expect.stringContaining("2021"), "LC-2", "End"]]);
  expect(await cells("bare!")).toEqual([["bare", null, "bare", "End"]]);
});
