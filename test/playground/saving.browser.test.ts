// Published for FL2 and FL11: Ra 64 and 83 (CIE 15).
import { expect, test } from "vitest";
import { lampTable } from "../support/lamps.ts";
import { parseA1 } from "../support/parse-address.ts";
import { FORMAT_1 } from "./format-1.ts";
import { openPlayground, playgroundIn } from "../support/playground.ts";

const at = (address: string) => parseA1(address, "Your spectra");

test("cells, formulas, pictures and settings outlast a reload, and starting afresh keeps them until they are deleted", async () => {
  const { page, workbook, saved, reload, press, ready } = await openPlayground();
  await workbook.write(at("A1"), lampTable(["FL2", "FL11"]));
  await workbook.write(at("E1"), [[{ formula: "=CIE.RA(A1:C82)" }], ["=1+1"]]);
  await page.evaluate(async (place) => {
    const canvas = new OffscreenCanvas(4, 4);
    canvas.getContext("2d");
    const png = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
    await (window as any).workbook.addPicture(place, { png, width: 90, height: 60, altText: "", name: "Logo" });
  }, at("H3"));
  await saved();
  await workbook.saveSetting("mine", { kept: true });
  await saved();
  const pictures = await workbook.pictures("Your spectra");
  expect(pictures).toHaveLength(1);

  async function expectTheWork() {
    expect(await workbook.readCalculated(at("E1:F2"))).toEqual([
      [expect.closeTo(64, 0), expect.closeTo(83, 0)],
      ["=1+1", null],
    ]);
    expect(await workbook.pictures("Your spectra")).toEqual(pictures);
    expect(await workbook.loadSetting("mine")).toEqual({ kept: true });
  }
  await reload();
  await expectTheWork();

  await press("Start afresh");
  await press("Keep it");
  await ready();
  expect(await workbook.usedArea("Your spectra")).toBeNull();
  expect(await workbook.loadSetting("mine")).toBeUndefined();
  await press("Saved workbooks");
  await press("Open Workbook");
  await ready();
  await expectTheWork();

  await press("Start afresh");
  await press("Delete it");
  await ready();
  await press("Saved workbooks");
  await page.getByText("None yet.").waitFor();
});

test("two tabs that change one workbook both keep their work, and a tab that only looks changes nothing", async () => {
  const first = await openPlayground();
  await first.type("H1", "shared");
  await first.saved();
  const second = await playgroundIn(await first.page.context().newPage());
  expect(await second.cells("H1")).toEqual([["shared"]]);
  await second.click("B20");

  await first.workbook.write(at("A1"), [["first"]]);
  await first.saved();
  expect(await first.page.locator("#notices").innerText()).toBe("");
  await second.pane.getByRole("tab", { name: "Compare" }).click();
  await second.pane.getByRole("tabpanel", { name: "Compare" }).waitFor();
  await second.press("Saved workbooks");
  await expect.poll(() => second.page.getByRole("dialog").getByRole("listitem").count()).toBe(1);
  await second.press("Close");

  // A choice in the older tab's pane is kept, but a new tab opens the real work, on the sheet that was in use.
  await first.workbook.select(at("C3"));
  await expect.poll(() => second.page.evaluate(() => Object.values(localStorage).join())).toContain("Your spectra");
  await second.workbook.saveSetting("choice", 1);
  await second.page.getByText("saved apart, as “Workbook (2)”").waitFor();
  const third = await playgroundIn(await first.page.context().newPage());
  expect(await third.workbook.read(at("A1"))).toEqual([["first"]]);
  expect((await third.workbook.selection()).areas).toEqual([at("C3")]);
  await third.page.close();

  await second.workbook.write(at("A1"), [["second"]]);
  await second.saved();

  await first.reload();
  await second.reload();
  expect(await first.workbook.read(at("A1"))).toEqual([["first"]]);
  expect(await second.workbook.read(at("A1"))).toEqual([["second"]]);
});

test("full storage is said until there is room again, and what a newer playground saved is left alone", async () => {
  const { page, workbook, saved, press, reload } = await openPlayground();
  const browser = await page.context().newCDPSession(page);
  const origin = new URL(page.url()).origin;
  await browser.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await workbook.write(at("A1"), [["too much"]]);
  await page.getByRole("alert").getByText("storage is full").waitFor();
  await press("Start afresh");
  await page.getByRole("dialog", { name: "Lose your changes?" }).waitFor();
  await press("Cancel");
  await browser.send("Storage.overrideQuotaForOrigin", { origin });
  await workbook.write(at("A2"), [["room"]]);
  await saved();
  expect(await page.locator("#notices").innerText()).toBe("");

  await page.evaluate(`new Promise((done) => {
    indexedDB.open("spectrasheet-playground").onsuccess = ({ target }) => {
      const labels = target.result.transaction("labels", "readwrite").objectStore("labels");
      labels.getAll().onsuccess = ({ target }) => labels.put({ ...target.result[0], format: 2 });
      labels.transaction.oncomplete = () => done();
    };
  })`);
  await reload();
  await page.getByRole("alert").getByText("A newer playground saved it").waitFor();
  await workbook.write(at("A1"), [["new work"]]);
  await saved();
  expect(await page.locator("#name").innerText()).toBe("Workbook (2)");
});

test("blocked storage is said at once, and a CSV still opens", async () => {
  const { page, cells, ready } = await openPlayground({}, () => {
    indexedDB.open = () => {
      throw new DOMException("Denied", "SecurityError");
    };
  });
  await page.getByRole("alert").getByText("This browser blocks storage, so your work is not saved").waitFor();
  const buffer = Buffer.from("nm;=1+1\r\n380;0,25\r\n385;0,5\r\n");
  await page.getByLabel("File to open").setInputFiles({ name: "Lamp.csv", mimeType: "text/csv", buffer });
  await page.locator("#name").getByText("Lamp").waitFor();
  await ready();
  expect(await cells("A1:B2")).toEqual([
    ["nm", "=1+1"],
    [380, 0.25],
  ]);
  await page.getByText("Not saved", { exact: true }).waitFor();
});

test("a workbook of format 1 opens with its formulas, names, pictures and settings", async () => {
  const { page, workbook, press, ready, pane } = await openPlayground();
  await page.evaluate(
    ({ label, contents }) =>
      new Promise((done) => {
        indexedDB.open("spectrasheet-playground").onsuccess = ({ target }) => {
          const both = (target as IDBOpenDBRequest).result.transaction(["labels", "contents"], "readwrite");
          both.objectStore("labels").put(label);
          both.objectStore("contents").put(contents, label.id);
          both.oncomplete = done;
        };
      }),
    FORMAT_1,
  );
  await press("Saved workbooks");
  await press("Open Spring range");
  await page.locator("#name").getByText("Spring range").waitFor();
  await ready();
  expect(await workbook.readCalculated(parseA1("E1:F1", "Lamps"))).toEqual([[expect.closeTo(64, 0), expect.closeTo(83, 0)]]);
  expect(await workbook.anchoredArea("_spectrasheet_0123456789abcdef")).toEqual(parseA1("C2:C82", "Lamps"));
  expect(await workbook.pictures("Lamps")).toMatchObject([{ name: "Logo", width: 90, height: 60 }]);
  await pane.getByRole("tab", { name: "Compare" }).click();
  await pane.getByRole("tabpanel", { name: "Compare" }).getByText("1 pinned").waitFor();
});
