import { expect, test } from "vitest";
import { columnName } from "../../../src/cells/column-name.ts";
import { SHOW_PANE } from "../../../taskpane/excel/shortcut.ts";
import { openExcel } from "../../support/excel.ts";
import { requestsFor } from "../../support/simulator/requests.ts";

const NM = Array.from({ length: 401 }, (_, i) => 380 + i);
const lampsInColumns = (count: number) => [
  ["nm", ...Array.from({ length: count }, (_, n) => `Lamp ${n + 1}`)],
  ...NM.map((nm) => [nm, ...Array.from({ length: count }, (_, n) => 1 + ((nm - 380) * (n + 1)) / 20_000)]),
];
const transposed = (rows: (string | number)[][]) => rows[0].map((_, j) => rows.map((row) => row[j]));

async function open(sheets: Record<string, (string | number)[][]>) {
  const excel = await openExcel({ sheets: { Notes: [["Title"], ["Total", 12]], ...sheets }, select: "Notes!H9" });
  const cost = (act: () => unknown) => requestsFor(excel, act);
  const shows = (text: string | RegExp) => excel.page.getByRole("banner").getByText(text).first().waitFor();
  await excel.page.getByRole("tabpanel").getByRole("button").first().waitFor();
  // The pane reads once more when Excel has taken its subscriptions, which must not be counted against a click.
  await cost(() => expect.poll(() => excel.host.subscriptions.size).toBeGreaterThan(0));
  return { ...excel, cost, shows };
}

test.each([30, 150])(
  "among %i lamps, a selection takes at most 6 requests, and a click that changes nothing 2",
  async (count) => {
    const { cost, select, shows } = await open({ Lamps: lampsInColumns(count) });
    expect(await cost(() => (select(`Lamps!A:${columnName(30)}`), shows(/30 lamps/)))).toBeLessThanOrEqual(6);
    for (const click of ["Notes!H8", "Notes!B2", "Notes!A1", "Lamps!ZZ1"])
      expect(await cost(() => select(click)), click).toBeLessThanOrEqual(2);
    expect(await cost(() => (select("Lamps!H9"), shows(/1 lamp in Lamps!H2/)))).toBeLessThanOrEqual(6);
    for (const click of ["Lamps!H10", "Lamps!H300"]) expect(await cost(() => select(click)), click).toBeLessThanOrEqual(2);
  },
);

test("60 separate rows take at most 10 requests", async () => {
  const { cost, select, shows } = await open({ Lamps: transposed(lampsInColumns(120)) });
  const rows = Array.from({ length: 60 }, (_, i) => `${2 * i + 2}:${2 * i + 2}`);
  expect(await cost(() => (select(`Lamps!${rows}`), shows(/60 lamps/)))).toBeLessThanOrEqual(10);
});

test("a closed pane asks nothing, and catches up when the shortcut opens it", async () => {
  const { cost, select, type, shows, showPane, page, host } = await open({ Lamps: lampsInColumns(3) });
  // A pane that failed to read would try again.
  host.chartSelected = true;
  await cost(() => (select("Lamps!B9"), shows(/chart or a picture/)));
  await cost(() => showPane(false));
  host.chartSelected = false;
  expect(await cost(() => (select("Lamps!C9"), type("C1", "Renamed"), page.waitForTimeout(2000)))).toBe(0);
  await page.evaluate(`simulatedExcel.runAction("${SHOW_PANE}")`);
  await page.getByRole("tabpanel").getByText("Renamed").first().waitFor();
});
