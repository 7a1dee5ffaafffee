// CIE 15 gives FL2, FL7 and FL11 an Ra of 64, 90 and 83, and x 0.3721, 0.3129 and 0.3805.
import { expect, it } from "vitest";
import { illuminant } from "../../../../src/colorimetry/illuminants.ts";
import { scaledTo } from "../../../../src/colorimetry/photometry.ts";
import type { DatasheetLamp } from "../../../../src/datasheet/lamp.ts";
import { describeProblem } from "../../../../src/datasheet/template.ts";
import { readWordTemplate } from "../../../../src/datasheet/word/read.ts";
import { InvalidInput } from "../../../../src/spectrum/refusal.ts";
import { scaled } from "../../../../src/spectrum/spectrum.ts";
import { docx, openDocx, paragraph, run, table } from "./documents.ts";
import { fillAll, lamp } from "./fill.ts";

const variant = (name: string, details: DatasheetLamp["details"]) =>
  lamp(`Aria ${name}`, { spectrum: illuminant(name).spectrum, details });
const LAMPS = [
  variant("FL2", { Series: "Warm", "Power (W)": 10.2, Cap: "G13" }),
  variant("FL7", { Series: "Cold", "Power (W)": 9, Cap: "G13" }),
  variant("FL11", { Series: "Warm", "Power (W)": 12, Cap: "G13" }),
];
const paragraphs = (...texts: string[]) => texts.map((text) => paragraph(text)).join("");

async function fill(body: string, lamps = LAMPS, options = {}) {
  const { files } = await fillAll(docx(body), lamps, options);
  expect(files).toHaveLength(1);
  return openDocx(files[0].bytes);
}

const ROWS = ["Aria FL2", "64", "Aria FL7", "90", "Aria FL11", "83"];

it.each([
  [
    "a row",
    table([
      ["Model", "Ra"],
      ["{{Each lamp}}{{Model}}", "{{Ra}}"],
      ["a", "b"],
    ]),
    ["Model", "Ra", ...ROWS, "a", "b"],
  ],
  ["a row whose mark comes last", table([["{{Model}}", "{{Ra}}{{each lamp}}"]]), ROWS],
  ["a row between marks", table([["{{Each lamp}}{{Model}}", "{{Ra}}{{End}}"]]), ROWS],
  ["two rows", table([["{{Each lamp}}{{Model}}"], ["{{Ra}}{{End}}"], ["z"]]), [...ROWS, "z"]],
  ["rows between rows of marks", table([["{{Each lamp}}"], ["{{Model}}"], ["{{Ra}}"], ["{{End}}"]]), ROWS],
  ["paragraphs", paragraphs("a", "{{Each lamp}}", "{{Model}}", "{{Ra}}", "{{End}}", "z"), ["a", ...ROWS, "z"]],
  ["paragraphs that hold more than their marks", paragraphs("a{{Each lamp}}{{Model}}", "{{Ra}}{{End}}z"), ["a", ...ROWS, "z"]],
  ["part of a paragraph", paragraph("Ra:{{Each ", "lamp}} {{Ra}}{{E", "nd}}."), ["Ra: 64 90 83."]],
  ["two parts of a paragraph", paragraph("{{Each lamp}}{{Ra}} {{End}}/{{Each lamp}} {{Power}}{{End}}"), ["64 90 83 / 10.2 9 12"]],
  [
    "a table, and keeps its copies apart",
    paragraph("{{Each lamp}}") + table([["{{Ra}}"]]) + paragraph("{{End}}"),
    ["64", "", "90", "", "83", ""],
  ],
  [
    "a table after another",
    table([["a"]]) + paragraph("{{Each lamp}}") + table([["{{Ra}}"]]) + paragraph("{{End}}"),
    ["a", "", "64", "", "90", "", "83", ""],
  ],
  [
    "a row and then paragraphs",
    table([["{{Each lamp}}{{Ra}}"]]) + paragraphs("{{Each lamp}}{{Power}}", "{{End}}"),
    ["64", "90", "83", "10.2", "9", "12"],
  ],
])("repeats %s", async (_, body, expected) => {
  expect((await fill(body)).paragraphs()).toEqual(expected);
});

it("keeps each run's look within a repeated part of a paragraph, also across a link", async () => {
  const end = `<w:hyperlink w:anchor="top">${run("; {{End}}!", "<w:i/>")}</w:hyperlink>`;
  const filled = await fill(paragraph(run("Ra {{Each lamp}}{{Ra}}", "<w:b/>"), end));
  expect(filled.textsWith("w:b").join("")).toBe("Ra 649083");
  expect(filled.textsWith("w:i").join("")).toBe("; ; ; !");
});

it("leaves a bookmark, a paragraph's id and the end of a section standing once", async () => {
  const marked = `<w:p w14:paraId="0A1B"><w:bookmarkStart w:id="1" w:name="a"/>${run("{{Ra}}")}<w:bookmarkEnd w:id="1"/></w:p>`;
  const filled = await fill(paragraph("{{Each lamp}}") + marked + paragraph("<w:pPr><w:sectPr></w:sectPr></w:pPr>", "x{{End}}"));
  const counts = ["<w:bookmarkStart", "<w:bookmarkEnd", "0A1B", "<w:sectPr"].map((text) => filled.xml().split(text).length - 1);
  expect(counts).toEqual([1, 1, 1, 2]);
});

it.each([
  ["{{Ra | min}} {{Ra | max}} {{Ra | mean}} {{Ra | range}}", "64 90 79 64–90"],
  ["{{x | range | 2}} {{x | mean 3}} {{Ra | MIN | -1 up}}", "0.31–0.38 0.355 70"],
  ["{{Power | range}} {{Power | mean}} {{measure: Power | max}}", "9–12 10.4 12.0"],
  ["{{Family}}, {{Cap}}, {{Ra | range | -3}}", "Aria, G13, 0"],
])("fills %s for the family", async (text, expected) => {
  expect((await fill(paragraph(text))).paragraphs()).toEqual([expected]);
});

it("prints our numbers and those of header rows with the language's decimal mark, but no text", async () => {
  const details = { Power: 10.2, Version: "1.20", Dimming: 0.055, Life: 1500, Price: 1234, Date: 46361 };
  const shown = { Dimming: "5.5%", Life: "1,500 h", Price: "1.234", Date: "05.12.2026" };
  const body = paragraph("{{x | 3}} {{Power}} {{Version}} {{Dimming}} {{Life}} {{Price}} {{header: Date}}");
  const printed = async (language: string) => (await fill(body, [lamp("A", { details, shown })], { language })).paragraphs()[0];
  expect(await printed("de")).toBe("0,372 10,2 1.20 5,5% 1500 h 1.234 05.12.2026");
  expect(await printed("en")).toBe("0.372 10.2 1.20 5.5% 1,500 h 1.234 05.12.2026");
});

it("rounds and averages a row of percentages as percentages, and takes figures over texts with a decimal comma", async () => {
  const lamps = [
    lamp("A", { details: { Dim: 0.052, Mass: "10,5", Life: "1,200" }, shown: { Dim: "5.2%" } }),
    lamp("B", { details: { Dim: "10%", Mass: "9,5", Life: "900" } }),
  ];
  const body = paragraph("{{Dim | min | 0}} {{Dim | mean}} {{Dim | mean | 0}} {{Mass | range}} {{Life | max}}");
  expect((await fill(body, lamps)).paragraphs()).toEqual(["5% 7.6% 8% 9,5–10,5 n/a"]);
});

it("gives no figure over only some of the lamps, and names the one that lacks the number", async () => {
  const { files, remarks } = await fillAll(docx(paragraph("{{Power | min}}")), [...LAMPS, variant("FL1", {})]);
  expect(openDocx(files[0].bytes).paragraphs()).toEqual(["n/a"]);
  expect(remarks).toContainEqual({ lamp: "Aria", text: expect.stringContaining("Aria FL1: The lamp has nothing") });
});

it("draws each lamp's own graphic, and the family's charts once", async () => {
  const filled = await fill(
    paragraphs("{{Spectra | 7 cm}}{{Chromaticities | 7 cm}}", "{{Each lamp}}{{CVG | 5.5 cm | caption}}{{End}}"),
  );
  const drawings = filled.all("wp:docPr").map(({ attribs }) => attribs);
  const starts = [/FL2, FL7, FL11/, /FL2.*FL7.*FL11/, /^Aria FL2: /, /^Aria FL7: /, /^Aria FL11: /];
  expect(drawings.map(({ descr }) => descr)).toEqual(starts.map((pattern) => expect.stringMatching(pattern)));
  expect(new Set(drawings.map(({ id }) => id)).size).toBe(5);
  expect(new Set(filled.pictures().map(({ bytes }) => bytes.length)).size).toBe(5);
});

it("makes one document for each value of a header row", async () => {
  const template = docx(paragraph("{{Family}} {{Series}}:{{Each lamp}} {{Ra}}{{End}}"));
  const { files } = await fillAll(template, LAMPS, { groupBy: "series" });
  expect(files.map(({ name, bytes }) => [name, ...openDocx(bytes).paragraphs()])).toEqual([
    ["Warm.docx", "Warm Warm: 64 83"],
    ["Cold.docx", "Cold Cold: 90"],
  ]);
});

it.each([
  ["a field on which lamps differ", "{{Series}}", LAMPS, undefined, /\{\{Series\}\} in paragraph 1.*"Warm", "Cold"/],
  ["a field that one lamp lacks", "{{Cap}}", [...LAMPS, lamp()], undefined, /"G13", nothing/],
  [
    "a lamp that was not read",
    "",
    [...LAMPS, lamp("Bad", { spectrum: new InvalidInput("No numbers.") })],
    undefined,
    /Bad cannot be rated: No numbers/,
  ],
  [
    "a dark lamp",
    "",
    [...LAMPS, lamp("Dark", { spectrum: scaled(illuminant("A").spectrum, 0), details: { Power: 5 } })],
    undefined,
    /Dark cannot be rated/,
  ],
  ["an unknown row to group by", "", LAMPS, "Range", /no header row "Range".*Series/],
  ["a lamp without a group", "", [...LAMPS, lamp()], "Series", /"Series" is empty for Tube/],
  ["501 lamps", "", Array(501).fill(LAMPS[0]), undefined, /501 lamps.*at most 500/],
])("makes nothing with %s", async (_, text, lamps, groupBy, message) => {
  const template = docx(paragraph(`${text}{{Each lamp}}{{Ra}}{{measure: Power}}{{End}}`));
  await expect(fillAll(template, lamps, { groupBy })).rejects.toThrow(message);
});

it("holds 500 lamps", async () => {
  const filled = await fill(table([["{{Each lamp}}{{Ra}}"]]), Array(500).fill(LAMPS[0]));
  expect(filled.paragraphs()).toEqual(Array(500).fill("64"));
});

it.each([
  [paragraphs("a", "{{Each lamp}}", "{{Ra}}"), /^\{\{Each lamp\}\} in paragraph 2.*has no \{\{End\}\}/],
  [paragraphs("{{Name}}", "{{End}}"), /^\{\{End\}\} in paragraph 2.*no \{\{Each lamp\}\}/],
  [
    paragraphs("{{Each lamp}}", "{{Each lamp}}", "{{End}}", "{{End}}"),
    /in paragraph 2.*inside the repeat that starts in paragraph 1/,
  ],
  [paragraphs("{{Each lamp}}", "{{Each lamp}}", "{{End}}"), /in paragraph 1.*before the next repeat, in paragraph 2/],
  [
    table([["{{Each lamp}}", "{{Each lamp}}{{Ra}}{{End}}"]]),
    /column 2.*inside the repeat that starts in table 1, row 1, column 1/,
  ],
  [table([["{{Each lamp}}{{Ra}}{{End}}", "{{Each lamp}}"]]), /column 2.*cannot be nested/],
  [
    paragraph("{{Each lamp}}") + table([["{{Each lamp}}{{Ra}}"]]) + paragraph("{{End}}"),
    /in paragraph 1.*next repeat, in table 1.*cannot be nested/,
  ],
  [table([["{{Each lamp}}{{Ra}}"]]) + paragraph("{{End}}"), /in table 1.*\{\{End\}\}, in paragraph 1.*not beside it/],
  [table([["{{Each lamp}}"], ["{{Ra}}"]]), /^\{\{Ra\}\} in table 1, row 2.*\{\{Ra \| range\}\}/],
  [paragraphs("{{CVG}}", "{{Ra | min}}"), /^\{\{CVG\}\} in paragraph 1.*differs from lamp to lamp/],
  [paragraph("{{Family}} {{Ra}}"), /No lamp has a header row "Family"/],
  [paragraph("{{PVF | min}}"), /is text/],
])("names a fault of the template with its place (%#)", (body, message) => {
  expect(readWordTemplate(docx(body), "t.docx", []).problems.map(describeProblem)).toEqual([expect.stringMatching(message)]);
});

it("leaves their placeholders to header rows that templates could name before", async () => {
  const details = { End: "2030", Spectra: "five", Efficacy: 77, "Power (W)": 8, "Energy class": "B" };
  const spectrum = scaledTo(illuminant("FL2").spectrum, 1000, "flux");
  const body = paragraph("{{End}} {{Spectra}} {{Efficacy}} {{Power}} {{Energy class}} {{measure: Efficacy}} {{measure: Power}}");
  expect((await fill(body, [lamp("A", { spectrum, details })])).paragraphs()).toEqual(["2030 five 77 8 B 125 8.0"]);
});
