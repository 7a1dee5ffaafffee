import { readFile } from "node:fs/promises";
import { unzipSync } from "fflate";
import { expect, it, vi } from "vitest";
import { pngSize } from "../../../../support/read-back.ts";
import { docx, openDocx, paragraph } from "../../../../src/datasheet/word/documents.ts";
import { type ExcelOptions, openExcel } from "../../../../support/excel.ts";
import { accessibilityFaults, downloaded, openView } from "../../../../support/pane.ts";
import { PNG } from "../../../../support/workbook-contract.ts";
import { lampTable, powers } from "../../../write/lamps.ts";

const LAMPS = lampTable({ "=1+1": "FL2", Typo: powers("FL2").with(9, "x" as never), "../Müller 照明": "FL11" });

async function openDatasheets(options?: ExcelOptions) {
  const excel = await openExcel({ sheets: { Lamps: LAMPS }, select: "B:D", width: 320, ...options });
  return { ...excel, view: await openView(excel.page, "Datasheets") };
}

it("makes a sheet for each good lamp from the starter template, with numbers and sharp pictures", async () => {
  const { view, page, sheetNames, cells, sheet } = await openDatasheets();
  await view.getByRole("button", { name: "Colour datasheet" }).click();
  await view.getByText(/^Found \d+ values/).waitFor();
  await view.getByRole("button", { name: "Make 3 datasheets" }).click();
  await view.getByText(/Made 2 datasheets.*1 lamp got none:Typo/).waitFor();
  expect(sheetNames()).toEqual(["Lamps", "Datasheet template", "=1+1", ".. Müller 照明"]);
  expect((await cells("'=1+1'!")).flat()).toEqual(expect.arrayContaining(["=1+1", "4224 K", expect.closeTo(64, 0)]));
  const [, cvg] = sheet("=1+1").pictures;
  expect(cvg).toMatchObject({ width: 238, height: 238, altText: expect.stringContaining("70") });
  expect(pngSize(cvg.png)[0]).toBeGreaterThan(650);
  expect(await accessibilityFaults(page)).toEqual([]);
});

it.each(["dark", "high-contrast"] as const)(
  "names an unknown placeholder until it is corrected, in the %s theme",
  async (theme) => {
    const sheets = { Lamps: LAMPS, "<b>Mine's": [["{{CTT}}"]] };
    const { view, page, type, cell, setting } = await openDatasheets({ sheets, select: "B:B", theme });
    await view.getByLabel("Template sheet").selectOption("<b>Mine's");
    await view.getByText(/\{\{CTT\}\} in A1.*Did you mean "CCT"\?/).waitFor();
    const make = view.getByRole("button", { name: "Make 1 datasheet" });
    await expect.poll(() => make.getAttribute("aria-disabled")).toBe("true");
    expect(await accessibilityFaults(page)).toEqual([]);
    type("'<b>Mine''s'!A1", "{{CCT | 0}}");
    await make.click();
    await view.getByText("Made 1 datasheet").waitFor();
    expect(await cell("'=1+1'!A1")).toBe(4224);
    await expect.poll(() => setting("spectrasheet.templateSheet")).toEqual({ version: 1, data: "<b>Mine's" });
  },
);

it("can be cancelled, and keeps only whole sheets", async () => {
  const many = lampTable(Object.fromEntries(Array.from({ length: 400 }, (_, i) => [`L${i}`, "FL2"])));
  const settings = { "spectrasheet.templateSheet": { version: 1, data: "Mine" } };
  const { view, sheetNames, sheet } = await openDatasheets({
    sheets: { Lamps: many, Mine: [["{{CVG}}"]] },
    select: "B:OK",
    settings,
  });
  await view.getByRole("button", { name: "Make 400 datasheets" }).click();
  await expect.poll(sheetNames).toContain("L1");
  await view.getByRole("button", { name: "Cancel" }).click();
  await view.getByText(/Cancelled\. Made \d+ datasheets/).waitFor();
  expect(sheetNames().length).toBeLessThan(400);
  expect(sheet(sheetNames().at(-1)).pictures).toHaveLength(1);
});

it("previews a Word template, lists an empty field until it is set for all lamps, and saves a document for each", async () => {
  const { view, page } = await openDatasheets();
  await view.getByRole("radio", { name: "Word document" }).click();
  const buffer = Buffer.from(docx(paragraph("{{Model}}: Ra {{R", "a | 0}}, {{Date}}") + paragraph("{{CVG}}")));
  await view.getByLabel("Word template").setInputFiles({ name: "mine.docx", mimeType: "application/zip", buffer });
  await view.getByRole("group", { name: "Preview" }).getByText("64", { exact: true }).waitFor();
  const emptyDate = view.getByText("{{Date}} is empty");
  await emptyDate.waitFor();
  await view.getByRole("textbox", { name: "Date" }).fill("May");
  await emptyDate.waitFor({ state: "detached" });
  expect(await accessibilityFaults(page)).toEqual([]);

  const [zip] = await Promise.all([
    page.waitForEvent("download"),
    view.getByRole("button", { name: "Make 3 datasheets" }).click(),
  ]);
  const documents = Object.values(unzipSync(await readFile(await zip.path()))).map(openDocx);
  expect(documents.map(({ paragraphs }) => paragraphs()[0])).toEqual(["=1+1: Ra 64, May", "../Müller 照明: Ra 83, May"]);
  expect(pngSize(documents[0].pictures()[0].bytes)[0]).toBeGreaterThan(650);
});

const VARIANTS = {
  827: "LED-B1",
  830: "LED-B2",
  835: "FL3",
  840: "LED-B3",
  927: "LED-V1",
  930: "FL12",
  935: "FL9",
  940: "LED-V2",
};
const FAMILY = [
  ["Series", ...Object.keys(VARIANTS).map((code) => `CRI ${code[0]}0`)],
  ["Luminous flux (lm)", ...Array(8).fill(1200)],
  ["Power (W)", ...Array(8).fill(10.2)],
  ["Light source type", ...Array(8).fill("NDLS MLS")],
  ...lampTable(Object.fromEntries(Object.entries(VARIANTS).map(([code, light]) => [`Aria ${code}`, light]))),
];

it("goes from eight selected variants to one German Word file in 7 clicks", async () => {
  const { page } = await openExcel({ sheets: { Lamps: FAMILY }, select: "B:I", width: 320 });
  const files: string[] = [];
  page.on("download", (file) => files.push(file.suggestedFilename()));
  const view = page.getByRole("tabpanel", { name: "Datasheets" });
  const language = view.getByLabel("Language");
  const clicks = [
    () => page.getByRole("tab", { name: "Publish" }).click(),
    () => page.getByRole("tab", { name: "Datasheets" }).click(),
    () => view.getByRole("radio", { name: "Word document" }).click(),
    () => view.getByRole("button", { name: "Family datasheet" }).click(),
    // One click opens the list, and another chooses.
    () => language.focus(),
    () => language.selectOption("de"),
    () => view.getByRole("button", { name: "Make 1 datasheet" }).click(),
  ];
  const { bytes } = await downloaded(page, async () => {
    for (const click of clicks) await click();
  });
  expect([clicks.length, files]).toEqual([7, ["Aria.docx"]]);
  const { paragraphs, pictures } = openDocx(bytes);
  expect(paragraphs()).toEqual(expect.arrayContaining(["Leistung (W)", ...Object.keys(VARIANTS).map((code) => `Aria ${code}`)]));
  // 1200 lm / 10.2 W is 118 lm/W, which Regulation (EU) 2019/2015 puts in class E.
  expect(["10,2", "E"].map((text) => paragraphs().filter((one) => one === text).length)).toEqual([8, 8]);
  expect(pictures()).toHaveLength(8 + 2);

  const preview = view.getByRole("group", { name: "Preview" });
  await expect
    .poll(() => Promise.all([preview.getByRole("row").count(), preview.getByRole("img").count()]))
    .toEqual([1 + 8, 8 + 2]);
  expect(await accessibilityFaults(page)).toEqual([]);
});

it("names a lamp that cannot be rated, makes a sheet for each series, and flags and renews them", async () => {
  const sheets = { Lamps: FAMILY, Mine: [["{{Series}}"], ["{{Each lamp}}{{Name}}", "{{Ra | 0}}"], ["{{CCT | range}}"]] };
  const { view, page, type, select, cells, book, styleAt, sheetNames } = await openDatasheets({ sheets, select: "B:I" });
  await view.getByLabel("Template sheet").selectOption("Mine");
  await view.getByText(/\{\{Series\}\} in A1: The lamps differ in it/).waitFor();
  await view.getByLabel("One datasheet for").selectOption("Series");
  type("Lamps!C20", "x");
  await view.getByText(/Aria 830 cannot be rated/).waitFor();
  const make = view.getByRole("button", { name: "Make 2 datasheets" });
  await expect.poll(() => make.getAttribute("aria-disabled")).toBe("true");
  type("Lamps!C20", FAMILY[19][2] as number);
  await make.click();
  await view.getByText("Made 2 datasheets").waitFor();
  expect((await cells("'CRI 90'!A1:A5")).flat()).toEqual(["CRI 90", "Aria 927", "Aria 930", "Aria 935", "Aria 940"]);

  book.style(book.area("Mine!B2"), { fill: "#FF0000" });
  await page.getByText("2 of 2 are out of date").waitFor();
  await view.getByRole("button", { name: "Make again" }).click();
  await view.getByText("Made 2 datasheets again").waitFor();
  await page.getByText("2 of 2 are out of date").waitFor({ state: "detached" });
  expect([styleAt("'CRI 80'!B5").fill, sheetNames()]).toEqual(["#FF0000", ["Lamps", "Mine", "CRI 80", "CRI 90"]]);

  // Excel sends no event for a picture.
  select("Mine!D1");
  await page.getByText(/^Still showing 8 lamps/).waitFor();
  book.addPicture("Mine", { png: PNG, left: 0, top: 0, width: 9, height: 9, altText: "" });
  select("'CRI 80'!A1");
  await page.getByText("2 of 2 are out of date").waitFor();
});

it("does not ask for merged cells as the user edits and clicks, since that empties Undo", async () => {
  const sheets = { Lamps: LAMPS, Mine: [["{{CVG}}", "{{Ra}}"]] };
  const { view, type, select, sheet } = await openDatasheets({ sheets, select: "B:B" });
  await view.getByLabel("Template sheet").selectOption("Mine");
  await view.getByText("Found 1 value and 1 picture").waitFor();
  const merged = vi.spyOn(sheet("Mine"), "merged");
  select("Mine!C1");
  type("Mine!C1", "{{Rf}}");
  await view.getByText("Found 2 values and 1 picture").waitFor();
  expect(merged).not.toHaveBeenCalled();
});
