// Expected values are colour-science's: FL2 has Ra 64.15, R9 −83.9, 4224 K and x 0.3721, y 0.3751; LED-V1 has Ra 95.3.
import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { pdfPages } from "../../../support/read-back.ts";
import { openExcel } from "../../../support/excel.ts";
import { accessibilityFaults, downloaded, openView } from "../../../support/pane.ts";
import { lampTable, powers, RED } from "../../write/lamps.ts";

const Lamps = lampTable({ Tube: "FL2", "<b>Müller</b>": "LED-V1", Red: RED });
const KEY = "spectrasheet.specifications";
const settings = { [KEY]: { version: 1, data: { chosen: ["P1", "JA8-2019", "EU 2019/2020"] } } };
const verdict = (view: Locator, name: string) => view.getByRole("button", { name: `${name}:` });
const card = (view: Locator, name: string) => view.getByRole("group", { name, exact: true });
const linesOf = async (cell: Locator) => (await cell.innerText()).split("\n").slice(1);

test("the matrix gives the yield, and a lamp's reasons, level and limits; the verdicts are written as formulas", async () => {
  const excel = await openExcel({ sheets: { Lamps }, select: "A:D", width: 320, settings });
  const view = await openView(excel.page, "Check");
  await view.getByText("All 3 together: 1 of 3 passes (33%); 1 cannot be judged").waitFor();
  await expect.poll(() => linesOf(verdict(view, "Tube, JA8-2019"))).toEqual(["Fail"]);
  await expect.poll(() => linesOf(verdict(view, "Red, P1"))).toEqual(["n/a"]);
  expect(await view.getByRole("group", { name: "Verdicts" }).evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  await expect
    .poll(() => linesOf(card(view, "JA8-2019")))
    .toEqual(["Fail", "Ra 64, needs 90", "R9 −84, needs 50", "CCT 4224 K, needs at most 4000 K"]);
  await expect.poll(() => linesOf(card(view, "P1"))).toContain("Does not reach P3");
  await card(view, "JA8-2019").getByRole("button").click();
  for (const text of ["Ra is 64.2, 25.8 below the minimum of 90.", "Edition\n2019", "Efficacy, flicker"])
    await expect.poll(() => card(view, "JA8-2019").innerText()).toContain(text);

  await verdict(view, "Tube, P1").focus();
  for (const key of ["ArrowDown", "Enter"]) await excel.page.keyboard.press(key);
  await view.getByRole("region", { name: "<b>Müller</b>" }).waitFor();
  await expect.poll(() => linesOf(card(view, "EU 2019/2020"))).toEqual(["Pass", "Ra 95, needs 80", "Only Ra was judged"]);

  // √(g11·Δx² + 2·g12·Δx·Δy + g22·Δy²) with the g of F4000, from its own centre and from ANSI's.
  const bins = () =>
    view.getByRole("table", { name: "Bins and steps" }).getByRole("row", { name: "Tube" }).locator("td").allTextContents();
  await expect.poll(bins).toEqual(["4000", "3.8", "F4000"]);
  await view.getByLabel("Steps counted from").selectOption("ANSI 4000");
  await expect.poll(bins).toEqual(["4000", "4.9", "ANSI 4000"]);
  expect(await accessibilityFaults(excel.page)).toEqual([]);

  await view.getByRole("button", { name: "Write to a sheet" }).click();
  await view.getByText('are on the sheet "Specifications"').waitFor();
  expect(await excel.cells("Specifications!A5:D6")).toEqual([
    ["Tube", "Fail", "Fail", "Fail"],
    ["<b>Müller</b>", "Pass", "Pass", "Pass"],
  ]);
  await excel.page.getByText("Still showing 3 lamps").waitFor();
});

test("own limits are typed or read from cells, checked, and kept in the workbook", async () => {
  const excel = await openExcel({
    sheets: {
      Lamps,
      Limits: [
        ["Measure", "Min", "Max"],
        ["R9", -90],
      ],
    },
    select: "Lamps!A:D",
    theme: "dark",
    width: 320,
  });
  const view = await openView(excel.page, "Check");
  await view.getByRole("button", { name: "Own limits" }).click();
  await view.getByLabel("Name").fill("=Shop");
  await view.getByLabel("Measure 1").fill("Raa");
  await view.getByLabel("Minimum 1").fill("64,2");
  await view.getByRole("button", { name: "Save" }).click();
  await view.getByText('Did you mean "Ra"?').waitFor();
  expect(excel.setting(KEY)).toBeNull();
  expect(await accessibilityFaults(excel.page)).toEqual([]);

  await view.getByLabel("Measure 1").fill("CRI");
  await view.getByLabel("Minimum 1").fill("60");
  await view.getByLabel("Maximum 1").fill("64");
  excel.select("Limits!A1:C2");
  await view.getByRole("button", { name: "Read selected cells" }).click();
  await view.getByText("Read 1 limit.").waitFor();
  await view.getByRole("button", { name: "Save" }).click();
  const limits = [
    { measure: "CRI", min: "60", max: "64" },
    { measure: "R9", min: "-90", max: "" },
  ];
  await expect
    .poll(() => excel.setting(KEY))
    .toEqual({ version: 1, data: { chosen: ["=Shop"], own: [{ name: "=Shop", limits }] } });

  await excel.page.reload();
  excel.select("Lamps!A:D");
  await openView(excel.page, "Check");
  await card(view, "=Shop").getByRole("button").click();
  await view.getByText("Ra would pass if it were rounded as printed.").waitFor();
  await card(view, "=Shop").getByText("CIE 13.3 §7.2 puts Ra's uncertainty at 1 to 3").waitFor();
  for (const name of ["Edit", "Delete", "Delete for good"]) await view.getByRole("button", { name, exact: true }).click();
  await expect.poll(() => excel.setting(KEY).data.own).toEqual([]);
});

test("a thousand lamps are counted, filtered and shown a page at a time", async () => {
  const [tube, led] = [powers("FL2"), powers("LED-V1")];
  const many = lampTable(Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`Lamp ${i + 1}`, i % 10 ? led : tube])));
  const { page } = await openExcel({
    sheets: { many },
    select: "A:ALM",
  });
  const view = await openView(page, "Check");
  await view.getByRole("button", { name: "Specifications" }).click();
  await page.getByRole("menuitemcheckbox", { name: "WELL v1" }).click();
  await page.keyboard.press("Escape");
  await view.getByText("900 of 1,000 pass").waitFor();
  await view.getByLabel("Lamps shown").selectOption("Not passing all");
  await view.getByRole("button", { name: "Next lamps" }).click();
  await view.getByText("51–100 of 100").waitFor();
  await expect
    .poll(() => linesOf(verdict(view, "Lamp 991, WELL v1")))
    .toEqual(expect.arrayContaining(["Fail", "Ra 64, needs 80"]));
});

// LED-B3 has Rf 85, Rg 98 and Rcs,h1 −10%, which is within P3 alone.
test("one lamp is told the level that it reaches, and gets its compliance page in one click", async () => {
  const { page } = await openExcel({ sheets: { Lamps: lampTable({ Spot: "LED-B3" }) }, select: "B:B", width: 320, settings });
  const view = await openView(page, "Check");
  await expect.poll(() => linesOf(card(view, "P1"))).toEqual(["Fail", "Rcs,h1 −10%, needs −1% to 15%", "Reaches P3"]);
  const { name, bytes } = await downloaded(page, () => view.getByRole("button", { name: "Compliance PDF" }).click());
  expect(name).toBe("Spot - compliance.pdf");
  expect(JSON.stringify(await pdfPages(bytes))).toContain("The lamp meets 1 of 3 specifications");
});

// FL11 has x 0.3805, y 0.3769, and lies 0.0052 from FL2 in u′, v′.
test("a batch is sorted into the maker's own bins, which are there the next day", async () => {
  const Bins = [
    ["Bin", "x1", "y1", "x2", "y2", "x3", "y3", "x4", "y4"],
    ["5A", 0.365, 0.37, 0.375, 0.37, 0.375, 0.38, 0.365, 0.38],
    ["5B", 0.385, 0.37, 0.395, 0.37, 0.395, 0.38, 0.385, 0.38],
  ];
  const excel = await openExcel({ sheets: { Lamps: lampTable({ One: "FL2", Two: "FL11" }), Bins }, select: "Lamps!A:C" });
  const view = await openView(excel.page, "Check");
  await view.getByText("2 in 4000 K.").waitFor();
  await view.getByRole("img", { name: /All within Δu′v′ 0.0026 of their mean/ }).waitFor();
  await view.getByRole("button", { name: "Read selected bins" }).click();
  await view.getByRole("alert").getByText("Select one range with a bin a row").waitFor();
  excel.select("Bins!A1:I3");
  await view.getByRole("button", { name: "Read selected bins" }).click();
  await view.getByText("1 in 5A, 1 in no bin.").waitFor();

  await expect.poll(() => excel.setting("spectrasheet.tolerances")?.data.bins).toHaveLength(2);
  excel.select("Lamps!A:C");
  await excel.page.reload();
  await view.getByRole("row", { name: "One 5A" }).waitFor();
  await view.locator("svg text", { hasText: "5A" }).waitFor();
});

// FL2 lies 3.8 steps from F4000, and 4.9 from ANSI's 4000 K centre.
test("a limit on SDCM follows the centre, a written sheet is told to differ, and a cleared column is no unit", async () => {
  const own = [{ name: "Tight", limits: [{ measure: "SDCM", min: "", max: "4" }] }];
  const rows = lampTable({ One: "FL2", Two: "FL2", Three: "FL2" }).map((row) => row.with(2, null as any));
  const excel = await openExcel({
    sheets: { Lamps: rows },
    select: "A:D",
    width: 320,
    settings: { [KEY]: { version: 1, data: { chosen: ["Tight"], own } } },
  });
  const view = await openView(excel.page, "Check");
  await view.getByText("2 of 2 pass (100%)").waitFor();
  await view.getByRole("button", { name: "Write to a sheet" }).click();
  await view.getByText('are on the sheet "Specifications"').waitFor();
  expect(await excel.cell("Specifications!B9")).toBe("Pass");

  await view.getByLabel("Steps counted from").selectOption("ANSI 4000");
  await view.getByText("0 of 2 pass (0%)").waitFor();
  await view.getByText('judges by other limits under the name "Tight"').waitFor();
  await excel.page.screenshot({ path: "test-output/check-differing.png" });
  await view.getByRole("button", { name: "Update the sheet" }).click();
  await expect.poll(() => excel.cell("Specifications!B9")).toBe("Fail");
  await view.getByText("judges by other limits").waitFor({ state: "detached" });

  const { name, bytes } = await downloaded(excel.page, () => view.getByRole("button", { name: "Batch PDF" }).click());
  expect(name).toBe("One and 1 more - batch.pdf");
  expect(JSON.stringify(await pdfPages(bytes))).toMatch(/0 of 2 pass.*SDCM is counted from ANSI 4000/);
});
