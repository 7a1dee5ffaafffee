import { PRODUCT } from "../../../../src/report/product.ts";
import type { CheckResult } from "./check-excel.ts";

/** What to paste into a bug report. It holds nothing of the user's workbook. */
export const bugReport = ({ findings, prefix }: CheckResult, host: string, browser: string): string =>
  [
    `${PRODUCT}: Check this Excel`,
    `Host: ${host}`,
    `Browser: ${browser}`,
    `The pane writes: ${prefix}`,
    "",
    ...findings.map(({ passed, title, detail }) => `${passed ? "PASS" : "FAIL"} ${title}: ${detail}`),
  ].join("\n");

const USE_THE_ALIAS =
  "This Excel has trouble with TM30., so the pane will write IES.TM30. in this workbook. Type it that way too: the numbers are the same.";

/** The findings in a few sentences. */
export function verdictOf({ findings, working }: CheckResult): { intent: "success" | "warning" | "error"; message: string } {
  const failed = findings.filter(({ passed }) => !passed);
  if (!failed.length) return { intent: "success", message: `All ${findings.length} checks passed.` };
  const count = `${failed.length} of ${findings.length} checks failed.`;
  if (failed.some(({ code }) => code === "#NAME?") && !working.length)
    return {
      intent: "error",
      message: `${count} Excel does not know the add-in's functions. Close Excel, open it again, and run the check once more. If that fails, install the spare manifest.`,
    };
  const advice = failed.map(({ prefix, advice }) => (prefix === "TM30." && working.length ? USE_THE_ALIAS : advice));
  const sentences = new Set([
    count,
    ...advice.filter(Boolean),
    ...(advice.every(Boolean) ? [] : ["Please send us the text below."]),
  ]);
  return { intent: advice.every(Boolean) ? "warning" : "error", message: [...sentences].join(" ") };
}
