import { systemTheme } from "../taskpane/host/browser.ts";
import type { Workbook } from "../taskpane/workbook.ts";

/** What holds of the playground whichever workbook is open. */
export const HOST_FACTS = {
  host: "Playground (Univer)",
  downloadsReliably: true,
  siteRoot: "../",
  pdfSteps: [
    "Choose Print… above the grid, and tick the datasheets.",
    "Choose Print. In the browser’s dialog, choose Save as PDF as the printer.",
  ],
  theme: systemTheme,
  isPaneOpen: () => true,
} satisfies Partial<Workbook>;
