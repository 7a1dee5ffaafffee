// CIE 15 gives LED-B3 4103 K, LED-B1 2733 K and LED-B5 6598 K.
import { Resvg } from "@resvg/resvg-js";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import type { Pixel } from "../../../../../src/trace/marks.ts";
import { drawChart, LOOKS } from "../../../../support/charts.ts";
import { type ExcelOptions, openExcel } from "../../../../support/excel.ts";
import { accessibilityFaults, headline, saved } from "../../../../support/pane.ts";
import { pdfPages } from "../../../../support/read-back.ts";

function give(page: Page, how: "paste" | "drop", bytes: Uint8Array, name = "image.png", type = "image/png") {
  return page.evaluate(
    ([how, base64, name, type]) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name, { type }));
      const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      if (how === "paste") document.body.dispatchEvent(new ClipboardEvent("paste", options));
      else document.querySelector("main")!.dispatchEvent(new DragEvent("drop", options));
    },
    [how, Buffer.from(bytes).toString("base64"), name, type],
  );
}

async function open(options?: ExcelOptions) {
  const excel = await openExcel({ sheets: { Mine: [["keep"]] }, width: 320, ...options });
  const { page } = excel;
  await page.getByRole("button", { name: "Add lamps" }).waitFor();
  const view = page.getByRole("tabpanel", { name: "From a picture" });
  const chart = view.getByRole("application");
  async function onScreen({ x, y }: Pixel): Promise<[number, number]> {
    await chart.scrollIntoViewIfNeeded();
    return chart.evaluate(
      (svg: SVGSVGElement, at) => {
        const point = new DOMPoint(at.x, at.y).matrixTransform(svg.getScreenCTM()!);
        return [point.x, point.y] as [number, number];
      },
      { x, y },
    );
  }
  async function drag(from: Pixel, to: Pixel) {
    await page.mouse.move(...(await onScreen(from)));
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(to)), { steps: 2 });
    await page.mouse.up();
  }
  async function typeWavelengths() {
    await view.locator("input:focus").waitFor();
    await page.keyboard.type("400");
    await page.keyboard.press("Tab");
    await page.keyboard.type("750\n");
  }
  const expectCct = (kelvin: number) =>
    expect.poll(async () => Math.abs(parseFloat((await headline(page)).CCT) / kelvin - 1)).toBeLessThan(0.01);
  const click = async (at: Pixel) => page.mouse.click(...(await onScreen(at)));
  return { ...excel, view, chart, drag, click, typeWavelengths, expectCct };
}

it("goes from a pasted picture to its saved report within 9 clicks", async () => {
  const { page, view, click, typeWavelengths, expectCct, cells } = await open();
  await page.evaluate(() =>
    addEventListener("pointerdown", () => ((window as any).clicks = ((window as any).clicks ?? 0) + 1), true),
  );
  const { png, marks } = drawChart("LED-B3", { ...LOOKS["a rainbow"], photons: true });
  await give(page, "paste", png());
  await typeWavelengths();
  await click(marks.points[0]);
  await view.locator("[data-trace]").first().waitFor();
  await view.getByLabel("Datasheet's CCT").click();
  await page.keyboard.type("4100\n");
  await view.getByText(/below the datasheet's, which is too far.*photons/).waitFor();
  await view.getByLabel("Yes, in photons").click();
  await view.getByText(/agrees well/).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.screenshot({ path: "test-output/picture.png" });

  await view.getByRole("button", { name: "Add 1 lamp to a new sheet" }).click();
  await page.getByRole("tabpanel", { name: "Lamp" }).getByText("Estimate from a picture").first().waitFor();
  await expectCct(4103);
  await page.screenshot({ path: "test-output/picture-lamp.png" });
  expect(await cells("Screenshot!A1:B5")).toContainEqual(["Origin", "Traced from a picture"]);
  const { bytes } = await saved(page, "Save", "Report as PDF");
  expect(JSON.stringify(await pdfPages(bytes))).toMatch(/Color Rendition Report.*Every result is an estimate/);
  expect(await page.evaluate(() => (window as any).clicks)).toBeLessThanOrEqual(9);
});

it("refuses bad files, and then traces a family with the mouse and the keyboard", async () => {
  const { page, view, chart, click, drag, typeWavelengths, expectCct } = await open({ theme: "dark" });
  const family = drawChart("LED-B3", LOOKS["one of a family"]);
  const said = (text: RegExp) => view.getByRole("alert").getByText(text).waitFor();
  await give(page, "drop", Buffer.from("%PDF-1.7"), "sheet.pdf", "application/pdf");
  await said(/take a screenshot/);
  await give(page, "drop", family.png().subarray(0, 900));
  await said(/damaged/);
  await give(page, "drop", drawChart("A", { axes: "#fff" }).png());
  await said(/blank/);

  const forADarkSlide = '<path d="M20 5V90H190" fill="none" stroke="#fff" stroke-width="1.5"/>';
  await give(
    page,
    "drop",
    new Resvg(`<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100">${forADarkSlide}</svg>`).render().asPng(),
  );
  await expect.poll(() => view.getByRole("slider", { name: "Zero line" }).getAttribute("aria-valuenow")).toBe("89.5");
  await view.getByRole("button", { name: "Close" }).click();

  await give(page, "drop", family.png(), "family.png");
  await typeWavelengths();
  const [{ x }] = family.marks.ticks;
  const mark = view.getByRole("slider", { name: "Mark A" });
  const expectMarkAt = (at: number) =>
    expect.poll(async () => Number(await mark.getAttribute("aria-valuenow"))).toBeCloseTo(at, 0);
  await mark.press("Shift+ArrowRight");
  await expectMarkAt(x + 10);
  await drag({ x: x + 10, y: 120 }, { x: x + 5, y: 120 });
  await expectMarkAt(x);

  await click(family.pointAt(530));
  await expectCct(4103);
  await click(drawChart("LED-B5", { peak: 1 }).pointAt(590));
  await expectCct(6598);
  await view.getByRole("tab", { name: "Mask" }).click();
  await drag({ x: 260, y: 60 }, { x: 320, y: 330 });
  await view.getByText(/was not seen at 5\d\d–5\d\d nm/).waitFor();
  await page.screenshot({ path: "test-output/picture-dark.png" });
  await view.getByRole("button", { name: "Undo" }).click();
  await view.getByText(/was not seen/).waitFor({ state: "hidden" });
  await view.getByRole("tab", { name: "Guide" }).click();
  await view.getByRole("button", { name: "Zoom in" }).click();
  await chart.press("Enter");
  await view.getByRole("button", { name: /^Point 2/ }).press("Delete");
  await expectCct(6598);
  await page.screenshot({ path: "test-output/picture-zoom.png" });

  await view.getByRole("button", { name: "Add 2 lamps to a new sheet" }).click();
  await page
    .getByRole("tabpanel", { name: "Compare" })
    .getByText(/The results are estimates/)
    .waitFor();
});
