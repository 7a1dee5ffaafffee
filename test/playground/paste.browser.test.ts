import { expect, test } from "vitest";
import { sharedPage } from "../support/page.ts";
import { parseA1 } from "../support/parse-address.ts";
import { lampTable } from "../support/lamps.ts";
import { openPlayground } from "../support/playground.ts";

// 1.234 is what an English reading would take for a thousand.
const ROWS = [["nm", "My lamp"], [380, 1.234], [385, 0.0015], ...lampTable(["FL2"]).slice(3)];
const joined = (separator: string, mark = ".", rows = ROWS) =>
  rows.map((row) => row.map((cell) => String(cell).replace(".", mark)).join(separator)).join("\r\n") + "\r\n";
const table = (text: string) =>
  `<table><tr><td>${text.trim().replaceAll("\t", "</td><td>").replaceAll("\r\n", "</td></tr><tr><td>")}</td></tr></table>`;

const sharedPlayground = sharedPage(openPlayground);

async function open() {
  const playground = await sharedPlayground();
  await playground.workbook.renewSheet("Your spectra");
  await playground.workbook.select(parseA1("A1", "Your spectra"));
  return playground;
}

test("a spectrum pastes as the same numbers, however it was written", async () => {
  const { paste, cells } = await open();
  const forms: [string, string, string?][] = [
    ["A1:B82", joined("\t")],
    ["C1:D82", joined(",")],
    ["E1:F82", joined(";", ",")],
    ["G1:H82", joined("\t", ","), table(joined("\t", ","))],
    ["I1:J82", joined("   ")],
  ];
  for (const [address, text, html] of forms) {
    await paste(address.split(":")[0], text, html);
    await expect.poll(() => cells(address)).toEqual(ROWS);
  }
});

test("one column with decimal commas stays one column, and a formula stays a formula", async () => {
  const { paste, cells } = await open();
  const values = ROWS.map(([, value]) => [value]);
  await paste("A1", joined("", ",", values));
  await expect.poll(() => cells("A1:B82")).toEqual(values.map(([value]) => [value, null]));
  await paste("D1", "=SUM(1,234)");
  await expect.poll(() => cells("D1")).toEqual([[235]]);
});
