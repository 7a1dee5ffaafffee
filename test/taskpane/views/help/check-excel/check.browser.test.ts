import { expect, it } from "vitest";
import { type ExcelOptions, openExcel } from "../../../../support/excel.ts";
import { accessibilityFaults, openView } from "../../../../support/pane.ts";

async function runCheck(options?: ExcelOptions, prepare?: (excel: Awaited<ReturnType<typeof openExcel>>) => void) {
  const excel = await openExcel({ width: 320, ...options });
  prepare?.(excel);
  const view = await openView(excel.page, "Check this Excel");
  await view.getByRole("button", { name: "Run the check" }).click();
  return { ...excel, view };
}

it("passes under office.js, and gives a text for a bug report", async () => {
  const { view, page, sheetNames } = await runCheck();
  await view.getByText("All 29 checks passed.").waitFor();
  await expect
    .poll(() => view.getByLabel("Text for a bug report").inputValue())
    .toMatch(/Host: Excel.*PASS CIE\. functions: .* gave 64/s);
  expect(sheetNames()).toEqual(["Sheet1"]);
  expect(await accessibilityFaults(page)).toEqual([]);
});

it("makes the pane write the alias where TM30. is not known", async () => {
  const { view, page, setting } = await runCheck({ unknownFunctions: /^TM30\./, theme: "dark" });
  await view.getByText("the pane will write IES.TM30.").waitFor();
  await expect
    .poll(() => setting("spectrasheet.prefix"))
    .toEqual({
      version: 2,
      data: { prefix: "IES.TM30.", host: expect.stringContaining("Excel") },
    });
  expect(await accessibilityFaults(page)).toEqual([]);
  const formulas = await openView(page, "Functions");
  await formulas.getByRole("button", { name: /^TM30.RG/ }).click();
  await formulas.getByText("=IES.TM30.RG(").waitFor();
});

it("says why it cannot run in a protected workbook", async () => {
  const { view } = await runCheck({}, ({ book }) => (book.structureProtected = true));
  await expect.poll(() => view.getByRole("alert").textContent()).toContain("protected");
});
