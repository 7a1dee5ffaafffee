import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { openPage, SITE_URL } from "./page.ts";
import { Connection } from "./simulator/connection.ts";
import { openBook, type BookOptions } from "./simulator/user.ts";

export interface ExcelOptions extends BookOptions {
  /** With `none`, the host tells no theme. */
  theme?: "light" | "dark" | "high-contrast" | "none";
  /** The host calls itself Excel on the web, and limits the size of function results as that does. */
  web?: boolean;
  width?: number;
  height?: number;
  /** Device pixels to a CSS pixel, for sharp screenshots. */
  scale?: number;
}

const BACKGROUNDS = { light: 0xffffff, dark: 0x262626, "high-contrast": 0x000000, none: null };

/** The real office.js and a simulated Excel behind a page that has loaded nothing yet. */
export async function connectExcel({ theme = "light", width = 350, height = 800, scale = 1, ...options }: ExcelOptions = {}) {
  const { page, problems, requests } = await openPage({
    viewport: { width, height },
    deviceScaleFactor: scale,
    ...(theme === "high-contrast" && { forcedColors: "active", colorScheme: "dark" }),
  });
  const connection = new Connection(page, problems);
  const { functions } = JSON.parse(readFileSync(join(inject("site"), "functions.json"), "utf8"));
  const user = openBook(options, { declared: functions, call: connection.call });
  await connection.open(user.book, BACKGROUNDS[theme], options);
  return { ...user, page, problems, requests, host: connection.state, call: connection.call, showPane: connection.showPane };
}

/** Opens the built add-in in a simulated Excel, within a test. `page` is the pane. */
export async function openExcel(options?: ExcelOptions) {
  const excel = await connectExcel(options);
  await excel.page.goto(`${SITE_URL}taskpane.html`);
  await excel.page.locator("#starting").waitFor({ state: "detached" });
  return excel;
}
