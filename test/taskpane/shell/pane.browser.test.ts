import { expect, test } from "vitest";
import { VIEWS_UNDER } from "../../../taskpane/components/view-props.ts";
import { openExcel } from "../../support/excel.ts";
import { lampTable } from "../../support/lamps.ts";
import { accessibilityFaults, headline, openView } from "../../support/pane.ts";

const sheets = { Lamps: lampTable(["FL2", "FL11", "FL7"]) };
const FL2 = { Rf: "70", Rg: "86", Ra: "64", R9: "−84", CCT: "4224 K", Duv: "0.0018" };

test("an empty workbook is offered samples, whose formulas and report give the published numbers", async () => {
  const excel = await openExcel({ width: 320 });
  await excel.page.getByRole("button", { name: "Insert sample spectra" }).click();
  await expect.poll(() => headline(excel.page)).toEqual(FL2);
  expect((await excel.cells("B5:B10")).map(([value]) => Math.round(value as number))).toEqual([4224, 0, 64, -84, 70, 86]);
  expect([excel.formula("B7"), excel.formula("B9")]).toEqual(["=CIE.RA($A$12:$G$93)", "=IES.TM30.RF($A$12:$G$93)"]);
  expect(await excel.cells("Sheet1!")).toEqual([]);
});

test("the pane follows the selection and edits, and keeps its lamps over an empty cell", async () => {
  const excel = await openExcel({ sheets, select: "B:B" });
  const bar = excel.page.getByRole("status", { name: "Selection" });
  await expect.poll(() => headline(excel.page)).toEqual(FL2);
  await expect.poll(() => bar.innerText()).toBe("1 lamp in Lamps!B2:B82\n380–780 nm in steps of 5 nm, from A2:A82");
  excel.select("C7");
  await expect.poll(async () => (await headline(excel.page)).Ra).toBe("83");
  excel.select("H3");
  await expect.poll(() => bar.innerText()).toContain("Still showing 1 lamp in Lamps!C2:C82");
  excel.paste(
    "C2",
    sheets.Lamps.slice(1).map((row) => [row[1]]),
  );
  await expect.poll(() => headline(excel.page)).toEqual(FL2);
});

test("a cell being edited gives a message beside the report, which goes by itself", async () => {
  const { page, host } = await openExcel({ sheets, select: "B:B" });
  await expect.poll(() => headline(page)).toEqual(FL2);
  host.editing = true;
  await page.getByRole("button", { name: "Read the selection again" }).click();
  await page.getByText("A cell is being edited").waitFor();
  expect(await headline(page)).toEqual(FL2);
  host.editing = false;
  await page.getByText("A cell is being edited").waitFor({ state: "detached" });
});

test("a view that cannot be fetched says so, and can be tried again", async () => {
  const { page, problems } = await openExcel({ sheets, select: "A:D" });
  await expect.poll(() => headline(page)).toEqual(FL2);
  await page.route("**/*.js", (route) => route.abort());
  const view = await openView(page, "Compare");
  await expect.poll(() => view.getByRole("alert").innerText()).toContain("could not be loaded");
  await page.unroute("**/*.js");
  await view.getByRole("button", { name: "Try again" }).click();
  await view.getByRole("heading", { name: "3 lamps" }).waitFor();
  // A development build of React reports even the errors that it has caught.
  expect(problems.splice(0).filter((problem) => !problem.includes("Loading chunk"))).toEqual([]);
});

test("the five tabs are in view at 320 px, and so is the whole width of every view", async () => {
  const { page } = await openExcel({ sheets, select: "A:D", width: 320 });
  const tabs = page.getByRole("navigation").getByRole("tab");
  await expect.poll(() => tabs.allInnerTexts()).toEqual(["Lamp", "Compare", "Check", "Design", "Publish"]);
  const [last, help] = await Promise.all([tabs.last(), page.getByRole("button", { name: "Help" })].map((it) => it.boundingBox()));
  expect(last!.x + last!.width).toBeLessThanOrEqual(help!.x + 0.5);
  for (const name of Object.values(VIEWS_UNDER).flat()) {
    const view = await openView(page, name);
    await view.locator("button:visible").first().waitFor();
    expect(await view.evaluate((element) => element.scrollWidth - element.clientWidth), name).toBe(0);
  }
});

test.each([
  ["light", "rgb(255, 255, 255)"],
  ["dark", "rgb(41, 41, 41)"],
  ["high-contrast", "rgb(0, 0, 0)"],
] as const)("in the %s theme, the views of lamps have no serious accessibility fault", async (theme, background) => {
  const { page, select } = await openExcel({ sheets, select: "H9", theme, width: 320 });
  await page.getByRole("button", { name: "Insert sample spectra" }).waitFor();
  await expect
    .poll(() => page.locator("#pane > div").evaluate((element) => getComputedStyle(element).backgroundColor))
    .toBe(background);
  expect(await accessibilityFaults(page)).toEqual([]);
  select("A:D");
  for (const part of ["Charts", "Numbers"]) {
    await page.getByRole("tab", { name: part }).click();
    expect(await accessibilityFaults(page), part).toEqual([]);
  }
  for (const name of ["Compare", "Chromaticity", "Shifts", "Reports"] as const) {
    await (await openView(page, name)).locator("svg[viewBox][role=img] text").first().waitFor();
    expect(await accessibilityFaults(page), name).toEqual([]);
  }
});
