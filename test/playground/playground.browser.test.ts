// Published for FL2: CCT 4224 K, Ra 64 and R9 −84 (CIE 15); Rf 70 and Rg 86 (IES calculator). For FL11: Ra 83.
import type { Locator } from "playwright-core";
import { describe, expect, test } from "vitest";
import { sharedPage } from "../support/page.ts";
import { parseA1 } from "../support/parse-address.ts";
import { lampTable } from "../support/lamps.ts";
import { openPlayground } from "../support/playground.ts";

const near = (published: number) => expect.closeTo(published, 0);
const at = (address: string) => parseA1(address, "Your spectra");

async function openWith(rows: (string | number | null)[][], open = openPlayground) {
  const playground = await open();
  await playground.workbook.renewSheet("Your spectra");
  await playground.workbook.write(at("A1"), rows);
  await playground.workbook.select(at("A1"));
  return playground;
}

const graphicOf = (pane: Locator, figures: string) => pane.getByRole("img", { name: `colour vector graphic: ${figures}` });

test("it opens on sample lamps and their report, and a click on a pasted column draws that lamp's", async () => {
  const { page, pane, click, paste, cells } = await openPlayground();
  await graphicOf(pane, "Rf 70, Rg 86, CCT 4224").waitFor();

  await page.getByText("Your spectra", { exact: true }).click();
  await paste(
    "A1",
    lampTable(["FL2", "FL12"])
      .map((row) => row.join("\t"))
      .join("\n"),
  );
  await expect.poll(() => cells("A82")).toEqual([[780]]);
  await click("C:C");
  // The IES calculator's figures for FL12.
  await graphicOf(pane, "Rf 78, Rg 102").waitFor();
});

test("keys pressed in the pane stay out of the grid", async () => {
  const { page, pane, cells } = await openPlayground();
  const before = await cells("A1:G20");
  await pane.getByRole("tab", { name: "Publish" }).click();
  const model = pane.getByRole("textbox", { name: "Model" });
  await model.click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("Mine!");
  await page.keyboard.press("Backspace");
  await page.evaluate(() => navigator.clipboard.writeText(" 1,5"));
  await page.keyboard.press("ControlOrMeta+V");
  await expect.poll(() => model.inputValue()).toBe("Mine 1,5");
  expect(await cells("A1:G20")).toEqual(before);
});

test("a typed formula is completed, spills, and follows an edit", async () => {
  const { page, type, click, cells } = await openWith(lampTable(["FL2", "FL11"]));
  await click("E2");
  await page.keyboard.type("=CIE.R");
  const suggestion = page.getByRole("listitem").filter({ hasText: "general colour rendering index" });
  await suggestion.waitFor();
  await page.keyboard.type("A(A1:C82)");
  await suggestion.waitFor({ state: "hidden" });
  await page.keyboard.press("Enter");
  await expect.poll(() => cells("E2:G2")).toEqual([[near(64), near(83), null]]);

  await type("C20", "spoilt");
  await expect.poll(() => cells("E2:F2")).toEqual([[near(64), { code: "#VALUE!" }]]);
  await click("F2");
  await page.getByText('"spoilt"').first().waitFor();
});

describe("formulas", () => {
  const sharedPlayground = sharedPage(openPlayground);

  test("arguments take the forms that they take in Excel", async () => {
    const { workbook, cells } = await openWith(lampTable(["FL2"]), sharedPlayground);
    const formulas = {
      "=TM30.RF(A:B)": near(70),
      "=IES.TM30.RG($A$1:$B$500)": near(86),
      "=INDEX(CIE.RI(B2:B82,,A2:A82),9,1)": near(-84),
      '=CIE.CCT(CIE.ILLUMINANT("FL2"))': near(4224),
      '=SUM(CIE.RA({"FL2","FL11"}))': near(64 + 83),
      "=CIE.RA(H1#)": near(83),
      "=CIE.RA(TRANSPOSE(A2:B82))": near(64),
      "=CIE.RA()": { code: "#VALUE!" },
      "=TM30.RF(CIE.RESAMPLE(A:B,10))": { code: "#N/A" },
    };
    await workbook.write(at("H1"), [[{ formula: '=CIE.ILLUMINANT("FL11")' }]]);
    await workbook.write(
      at("E1"),
      Object.keys(formulas).map((formula) => [{ formula }]),
    );
    expect((await cells("E1:E9")).flat()).toEqual(Object.values(formulas));
  });

  test("lamps that lie apart are gathered by CHOOSE, as the pane writes it", async () => {
    const { workbook, cells } = await openWith(lampTable(["FL2", "FL7", "FL11"]), sharedPlayground);
    await workbook.write(at("F1"), [[{ formula: "=CIE.RA(CHOOSE({1,2},$B$1:$B$82,$D$1:$D$82),$A$1:$A$82)" }]]);
    expect(await cells("F1:G1")).toEqual([[expect.closeTo(64, 0), expect.closeTo(83, 0)]]);
  });

  test("a blank is no sample, rather than a zero", async () => {
    // A second lamp's finer wavelengths leave FL2 with a blank on every other row.
    const rows = lampTable(["FL2"]).flatMap((row, i) => (i ? [row, [Number(row[0]) + 2.5, null]] : [row]));
    const { workbook, cells } = await openWith(rows, sharedPlayground);
    await workbook.write(at("E1"), [[{ formula: "=CIE.PHOTOMETRIC(A:B)/CIE.PHOTOMETRIC(CIE.ILLUMINANT(B1))" }]]);
    expect(await cells("E1")).toEqual([[expect.closeTo(1, 9)]]);
  });
});

test("the pane is widened by mouse and by keyboard", async () => {
  const { page, pane } = await openPlayground();
  const width = async () => (await pane.boundingBox())!.width;
  const divider = page.getByRole("separator", { name: "Width of the pane" });
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(1440 - 603, 300);
  await page.mouse.up();
  await expect.poll(width).toBe(600);
  await divider.press("ArrowRight");
  await expect.poll(width).toBe(580);
});

test("two whites are tuned in a worker, and the table reaches the grid", async () => {
  const { page, pane, workbook } = await openWith(lampTable(["LED-B1", "LED-B5"]));
  await workbook.select(at("A1:C82"));
  await pane.getByRole("tab", { name: "Design" }).click();
  await pane.getByRole("tab", { name: "Tuning" }).click();
  await expect.poll(() => pane.getByRole("textbox", { name: "From" }).inputValue()).toBe("2800");
  await pane.getByRole("button", { name: "Make the table" }).click();
  await pane.getByRole("button", { name: "Write to a sheet" }).click();
  await pane.getByText("Its levels are fixed values").waitFor();
  // By colour-science.
  expect(await workbook.read(parseA1("A6:B6", "Tuning table"))).toEqual([[2800, expect.closeTo(0.9769, 3)]]);
  await expect.poll(() => page.workers()).toHaveLength(1);
});

test("F6 goes round the window, Go to leaves the cursor in its cell, and Help leads to the manual", async () => {
  const { page, pane, cells, type } = await openPlayground();
  const focused = () => page.evaluate(() => document.activeElement?.closest("#pane, #toolbar")?.id ?? "grid");
  await type("C20", "oops");
  for (const [keys, region] of [
    ["F6", "pane"],
    ["F6", "toolbar"],
    ["F6", "grid"],
    ["Shift+F6", "toolbar"],
  ]) {
    await page.keyboard.press(keys);
    await expect.poll(focused).toBe(region);
  }
  await pane.getByRole("button", { name: "Go to C20" }).first().click();
  await expect.poll(focused).toBe("grid");
  await page.keyboard.type("5");
  await page.keyboard.press("Enter");
  await expect.poll(() => cells("C20")).toEqual([[5]]);

  await pane.getByRole("button", { name: "Help" }).click();
  await pane.getByRole("searchbox").fill("tlci");
  await pane.getByText('=CIE.METRICS(A1:B402, "TLCI")').waitFor();
  const [manual] = await Promise.all([page.context().waitForEvent("page"), pane.getByRole("link", { name: "Manual" }).click()]);
  await manual.getByRole("link", { name: "Get started" }).first().waitFor();
});
