// Published for FL2 and FL11: Ra 64 and 83; for FL2, CCT 4224 K (CIE 15).
import { readFileSync } from "node:fs";
import ExcelJS from "@mui/x-internal-exceljs-fork";
import type { Page } from "playwright-core";
import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { excelFile } from "../support/excel-file.ts";
import { openView } from "../support/pane.ts";
import { parseA1 } from "../support/parse-address.ts";
import { openPlayground } from "../support/playground.ts";

const near = (published: number) => expect.closeTo(published, 0);

const choose = (page: Page, name: string, bytes: Uint8Array) =>
  page.getByLabel("File to open").setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });

test("Excel's workbook opens with live formulas, after it is said what is lost; a damaged one changes nothing", async () => {
  const { page, press, ready, cells, workbook } = await openPlayground();
  const file = excelFile(
    `<row><c t="str"><v>FL2</v></c><c t="str"><v>FL11</v></c></row>
     <row><c><f t="array" ref="A2:B2">_xldudf_CIE_RA(A1:B1)</f></c><c><v/></c></row>
     <row><c><f t="shared" si="0" ref="A3:B3">ROUND(A2,0)*Gain</f><v>128</v></c><c><f t="shared" si="0"/><v>1</v></c></row>
     <row><c><f>SUM(Table1[Lux])</f><v>7</v></c></row>`,
    { after: "<conditionalFormatting/>", names: '<definedName name="Gain">2</definedName>' },
  );
  await choose(page, "Cut.xlsx", file.slice(0, 500));
  await page.getByRole("alert").getByText("Cut.xlsx was not opened. The workbook is damaged").waitFor();
  expect(await workbook.sheetNames()).toContain("Sample lamps");

  await choose(page, "Mine.xlsx", file);
  await expect
    .poll(() => page.getByRole("dialog").innerText())
    .toMatch(/cannot be calculated here \(1, the first in A4.*Conditional formats/s);
  await press("Open");
  await ready();
  expect(await cells("A2:B4")).toEqual([
    [near(64), near(83)],
    [128, 166],
    [7, null],
  ]);
  await page.getByRole("alert").getByText("(1 in all): B3 on “Mine” was 1 and is 166").waitFor();
});

test("a datasheet prints on one page, downloads as plain values, and comes back whole from a backup", async () => {
  const { page, press, ready, workbook } = await openPlayground();
  const at = (address: string) => parseA1(address, "Your spectra");
  await workbook.write(at("A1"), [
    [{ formula: '=CIE.RA({"FL2","FL11"})' }],
    [{ formula: "=SUM(A1:B1)" }, { formula: "=SUM(A1:B1*2)" }, { formula: "=CIE.RA()" }],
    ["=1+1", "007", "#N/A", "_x0041_ <&>"],
  ]);
  await workbook.select(parseA1("B12", "Sample lamps"));
  const view = await openView(page, "Datasheets");
  await view.getByRole("button", { name: "Colour datasheet" }).click();
  await view.getByRole("button", { name: "Make 1 datasheet" }).click();
  await view.getByText("Made 1 datasheet").waitFor();
  const pictures = await workbook.drawingBoxes("FL2");

  await workbook.select(parseA1("A1", "FL2"));
  await page.evaluate(() => void (window.print = () => undefined));
  await press("Print…");
  await press("Print");
  await ready();
  const pdf = await page.pdf({ format: "Letter" });
  const { totalPages, text } = await extractText(new Uint8Array(pdf), { mergePages: true });
  expect(totalPages).toBe(1);
  expect(text).toMatch(/FL2.*4224/s);
  expect(text).not.toMatch(/###|playground/);
  expect(pdf.toString("latin1").match(/\/Subtype \/Image/g)).toHaveLength(pictures.length);

  async function downloaded(button: string, name: string) {
    await ready();
    const [download] = await Promise.all([page.waitForEvent("download"), press(button)]);
    expect(download.suggestedFilename()).toBe(name);
    const bytes = readFileSync(await download.path());
    return { bytes, book: await new ExcelJS.Workbook().xlsx.load(bytes) };
  }
  const plain = await downloaded("Download values", "Workbook (values).xlsx");
  const plainCells = plain.book.worksheets.flatMap((sheet) => sheet.getSheetValues().flat());
  expect(JSON.stringify(plainCells)).not.toMatch(/formula|live|follows|Update/i);
  expect(plain.book.getWorksheet("Your spectra")!.getCell("A2").value).toEqual(near(147));

  const mark = await workbook.addAnchor(at("A1:B1"));
  await workbook.saveSetting("mine", { kept: true });
  const named = await workbook.pictures("FL2");
  const { bytes, book } = await downloaded("Download backup", "Workbook.xlsx");
  expect(
    book
      .getWorksheet("Your spectra")!
      .getSheetValues()
      .slice(1)
      .map((row) => row.slice(1)),
  ).toEqual([
    [near(64), near(83)],
    [
      { formula: "SUM(A1:B1)", result: near(147) },
      { formula: "SUM(A1:B1*2)", result: near(294), shareType: "array", ref: "B2" },
      { error: "#VALUE!" },
    ],
    ["=1+1", "007", "#N/A", "_x0041_ <&>"],
  ]);
  expect(book.getWorksheet("FL2")!.getImages()).toHaveLength(pictures.length);

  await ready();
  await choose(page, "Again.xlsx", bytes);
  await page.locator("#name").getByText("Again").waitFor();
  await ready();
  expect((await workbook.selection()).sheet).toBe("FL2");
  expect(await workbook.readEntries(at("A1"))).toEqual([[{ formula: '=CIE.RA({"FL2","FL11"})' }]]);
  expect(await workbook.readCalculated(at("A1:B1"))).toEqual([[near(64), near(83)]]);
  expect(await workbook.pictures("FL2")).toEqual(named);
  expect(await workbook.anchoredArea(mark)).toEqual(at("A1:B1"));
  expect(await workbook.loadSetting("mine")).toEqual({ kept: true });

  await choose(page, "Values.xlsx", plain.bytes);
  await press("Open");
  await ready();
  expect(await workbook.read(at("A3:D3"))).toEqual([["=1+1", "007", "#N/A", "_x0041_ <&>"]]);
  const boxes = await workbook.drawingBoxes("FL2");
  expect(boxes).toEqual(
    pictures.map(({ left, top, width, height }) => ({
      left: near(left),
      top: near(top),
      width: near(width),
      height: near(height),
    })),
  );
  expect(await page.locator("#notices").innerText()).toBe("");
});
