// Datasheets from the starter templates, from the click to the last sheet or the file.
import { stat } from "node:fs/promises";
import { columnName } from "../src/cells/column-name.ts";
import { counted } from "../taskpane/message.ts";
import { openView } from "../test/support/pane.ts";
import { requestsFor } from "../test/support/simulator/requests.ts";
import { lampSheet, shown, timeWithPauses, withAddIn } from "./add-in.ts";

const SHEETS = 30;
const VARIANTS = 12;
const DOCUMENTS = 100;

export const timeDatasheets = (site: string): Promise<string[][]> =>
  withAddIn(site, { sheets: { Lamps: lampSheet(DOCUMENTS) }, select: `A:${columnName(SHEETS)}` }, async (excel) => {
    const { page, host, select } = excel;
    const view = await openView(page, "Datasheets");
    /** Waits until every lamp has been checked, as a user would, before it starts the clock. */
    async function timeMaking(count: number, done: () => Promise<unknown>): Promise<string> {
      const button = await view.getByRole("button", { name: `Make ${counted(count, "datasheet")}` }).elementHandle();
      await requestsFor({ page, host }, () => view.getByText("Look at these before you publish").first().waitFor());
      return timeWithPauses(page, () => Promise.all([done(), button?.click()]));
    }

    await view.getByRole("button", { name: "Colour datasheet" }).click();
    const sheets = await timeMaking(SHEETS, () => shown(page, `Made ${SHEETS} datasheets`));
    const largest = Math.max(...excel.sheet("Lamp 1").pictures.map(({ png }) => png.length));
    await requestsFor({ page, host }, () => undefined);
    const afterEdit = await requestsFor(
      { page, host },
      () => (excel.type("Lamps!B200", 2), shown(page, `1 of ${SHEETS} is out of date`)),
    );

    excel.book.style(excel.book.area("'Datasheet template'!A1"), { color: "#AA0000" });
    await requestsFor({ page, host }, () => shown(page, `${SHEETS} of ${SHEETS} are out of date`));
    const update = await page.getByRole("button", { name: "Update", exact: true }).elementHandle();
    const renewed = await timeWithPauses(page, () => Promise.all([shown(page, `Updated ${SHEETS} items`), update?.click()]));

    select(`Lamps!A:${columnName(VARIANTS)}`);
    await view.getByRole("button", { name: `Make ${VARIANTS} datasheets` }).waitFor();
    await view.getByRole("button", { name: "Family datasheet" }).click();
    const family = await timeMaking(1, () => shown(page, "Made 1 datasheet"));

    await view.getByRole("radio", { name: "Word document" }).click();
    select(`Lamps!A:${columnName(DOCUMENTS)}`);
    await view.getByRole("button", { name: "Colour datasheet" }).click();
    const zip = page.waitForEvent("download");
    const documents = await timeMaking(DOCUMENTS, () => zip);
    const { size } = await stat(await (await zip).path());
    return [
      ["Datasheets, three charts each", "Result"],
      [`${SHEETS} sheets`, `${sheets}, largest picture ${(largest / 1e3).toFixed(0)} KB`],
      ["Finding the one that an edit has put out of date", `${afterEdit} requests`],
      [`Updating all ${SHEETS} after a change to the template`, renewed],
      [`One sheet for a family of ${VARIANTS}, with two charts for each`, family],
      [`${DOCUMENTS} Word documents, as a zip`, `${documents}, ${(size / 1e6).toFixed(1)} MB`],
    ];
  });
