// Drives the built playground, which shows the same pane as Excel does.
import type { Locator, Page } from "playwright-core";
import type { Workbook } from "../../../taskpane/workbook.ts";
import { parseA1 } from "../../../test/support/parse-address.ts";
import { SITE_URL } from "../../../test/support/site.ts";
import type { Rows } from "./lamps.ts";

/** In pixels: the masthead and the toolbar, and the divider. */
const ABOVE = 90;
const BETWEEN = 6;
/** The grid and the pane give no sign when they have finished drawing. */
const SETTLE_MS = 2000;

interface Size {
  readonly grid: number;
  readonly pane: number;
  readonly height: number;
}

export class Playground {
  readonly pane: Locator;

  private constructor(readonly page: Page) {
    this.pane = page.locator("#pane");
  }

  /** It opens on the sample lamps. */
  static async open(page: Page, size: Partial<Size> = {}): Promise<Playground> {
    const { grid = 600, pane = 350, height = 720 } = size;
    await page.setViewportSize({ width: grid + BETWEEN + pane, height: height + ABOVE });
    await page.goto(`${SITE_URL}playground/index.html`);
    await page.addStyleTag({ content: `body { --pane-width: ${pane}px }` });
    await page.locator("#toolbar button:enabled").first().waitFor();
    return new Playground(page);
  }

  private call<Method extends "addSheet" | "write" | "style" | "select">(
    method: Method,
    ...args: Parameters<Workbook[Method]>
  ): Promise<unknown> {
    return this.page.evaluate(`workbook.${method}(...${JSON.stringify(args)})`);
  }

  async addSheet(sheet: string, rows: Rows, columnWidth: number = 72): Promise<void> {
    const heading = 1 + rows.findIndex(([first]) => first === "Wavelength (nm)");
    await this.call("addSheet", sheet);
    await this.call("write", parseA1("A1", sheet), rows);
    await this.call("style", [
      [parseA1("A1", sheet), { columnWidth: 90 }],
      [parseA1(`B1:E${heading}`, sheet), { columnWidth, align: "right" }],
      [parseA1(`A${heading}:E${heading}`, sheet), { bold: true }],
    ]);
  }

  /** Every address names its sheet, as in `Lamps!B2`. */
  async select(address: string): Promise<void> {
    await this.call("select", parseA1(address, ""));
    await this.page.waitForTimeout(SETTLE_MS);
  }

  async enter(address: string, formula: string, numberFormat: string): Promise<void> {
    await this.call("write", parseA1(address, ""), [[{ formula }]]);
    await this.call("style", [[parseA1(address, ""), { numberFormat, fill: "#FFF4CE" }]]);
  }

  async tabs(...names: string[]): Promise<void> {
    for (const name of names) await this.pane.getByRole("tab", { name, exact: true }).click();
  }

  press(name: string | RegExp): Promise<void> {
    return this.pane.getByRole("button", { name, exact: true }).click();
  }

  async shot(selector: string = "#pane"): Promise<Buffer> {
    await this.page.mouse.move(0, 0);
    await this.page.waitForTimeout(SETTLE_MS);
    return this.page.locator(selector).last().screenshot();
  }
}
