// What a user waits for in Excel is round trips, so they are counted.
import { columnName } from "../src/cells/column-name.ts";
import { requestsFor } from "../test/support/simulator/requests.ts";
import { lampSheet, shown, withAddIn } from "./add-in.ts";

export function countRequests(site: string): Promise<string[][]> {
  const columns = lampSheet(120);
  const inRows = columns[0].map((_, j) => columns.map((row) => row[j]));
  const book = { sheets: { Notes: [["Total", 12]], Columns: columns, Rows: inRows }, select: "Columns!B9" };
  return withAddIn(site, book, async ({ page, host, select, type, showPane }) => {
    const count = async (act: () => unknown): Promise<string> => String(await requestsFor({ page, host }, act));
    const selecting = (address: string, text: string): Promise<string> => count(() => (select(address), shown(page, text)));
    await count(() => shown(page, "Lamp 1"));
    const separateRows = Array.from({ length: 60 }, (_, i) => `${2 * i + 2}:${2 * i + 2}`);
    const table = [
      ["Requests to Excel", "Count"],
      ["Selecting another lamp", await selecting("Columns!H9", "Lamp 7")],
      ["A click within the same lamp", await count(() => select("Columns!H10"))],
      ["Selecting 30 lamps", await selecting(`Columns!A:${columnName(30)}`, "30 lamps")],
      ["A click on another sheet", await count(() => select("Notes!H8"))],
      ["Selecting 60 separate rows", await selecting(`Rows!${separateRows}`, "60 lamps")],
    ];
    await count(() => showPane(false));
    return [...table, ["A click and an edit, with the pane closed", await count(() => (select("Columns!C9"), type("C9", 1)))]];
  });
}
