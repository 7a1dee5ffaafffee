// CIE 15 gives FL2 x 0.3721, y 0.3751 and Ra 64.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { DomUtils } from "htmlparser2";
import { expect, it } from "vitest";
import type { RunOptions } from "../../../../src/datasheet/fill.ts";
import { starterDocument } from "../../../../src/datasheet/word/starter.ts";
import { readLogo } from "../../../../src/report/logo.ts";
import { InvalidInput } from "../../../../src/spectrum/refusal.ts";
import { LOGO_JPEG } from "../../../support/report-lamps.ts";
import { pngSize } from "../../../support/read-back.ts";
import { docx, openDocx, paragraph, run, table } from "./documents.ts";
import { fillAll, lamp } from "./fill.ts";

const fill = async (template: Uint8Array, one = lamp(), options?: RunOptions) =>
  openDocx((await fillAll(template, [one], options)).files[0].bytes);

it("fills paragraphs, tables, headers and footers", async () => {
  const body = paragraph("x {{x | 3}}, y {{y | 3}}, and x again {{x | 3}}.") + table([["Ra", "{{Ra | 0}}"]]);
  const filled = await fill(docx(body, { header: paragraph("{{Name}}"), footer: table([["{{CCT | -2}} K"]]) }));
  expect(filled.paragraphs()).toEqual(["x 0.372, y 0.375, and x again 0.372.", "Ra", "64"]);
  expect([filled.paragraphs("header1"), filled.paragraphs("footer1")]).toEqual([["Tube"], ["4200 K"]]);
});

it("fills a placeholder wherever Word has split it", async () => {
  const text = "a {{Ra | 0}}{{Name}} b";
  const splits = [...text].slice(1).map((_, i) => [text.slice(0, i + 1), '<w:proofErr w:type="spellStart"/>', text.slice(i + 1)]);
  const filled = await fill(docx([...splits, [...text]].map((parts) => paragraph(...parts)).join("")));
  expect(filled.paragraphs()).toEqual(Array(text.length).fill("a 64Tube b"));
});

it("gives a value the look of its label, and leaves the text around it its own", async () => {
  const filled = await fill(docx(paragraph(run("Ra {{", "<w:i/>"), run("Ra | 0", "<w:b/>"), run("}} at least", "<w:i/>"))));
  expect(filled.textsWith("w:b").join("")).toBe("64");
  expect(filled.textsWith("w:i").join("")).toBe("Ra  at least");
});

it("keeps what stands on both sides of a placeholder in its run", async () => {
  const tabbed =
    "<w:r><w:rPr><w:b/></w:rPr><w:t>Ra</w:t><w:tab/><w:t>is {{Ra | 0}} for {{Name}}</w:t><w:br/><w:t>end</w:t></w:r>";
  const filled = await fill(docx(paragraph(tabbed)));
  expect(
    filled
      .xml()
      .replace(/<w:(tab|br)\/>/g, "[$1]")
      .replace(/<[^>]*>/g, ""),
  ).toBe("Ra[tab]is 64 for Tube[br]end");
  expect(filled.textsWith("w:b").join("")).toBe("Rais 64 for Tubeend");
});

it.each([
  ["a link", '<w:hyperlink w:anchor="top">', "</w:hyperlink>"],
  ["a tracked insertion", '<w:ins w:id="1" w:author="A">', "</w:ins>"],
  ["a content control", "<w:sdt><w:sdtContent>", "</w:sdtContent></w:sdt>"],
  ["a text box", "<w:r><w:pict><w:txbxContent><w:p>", "</w:p></w:txbxContent></w:pict></w:r>"],
])("fills a placeholder in %s", async (_, open, close) => {
  const filled = await fill(docx(paragraph("{{Name}} ", open + run("Ra {{Ra") + run(" | 0}}") + close, " end")));
  expect(filled.paragraphs()[0]).toBe("Tube Ra 64 end");
});

it("leaves the template's other parts as they are", async () => {
  const more = {
    "word/media/photo.bin": Uint8Array.of(0, 255, 7),
    "word/styles.xml": '<w:styles><w:style w:styleId="A &amp; B"/></w:styles>',
  };
  const filled = await fill(docx(paragraph("R&amp;D &lt;1&gt;") + paragraph("R&amp;D &amp;lt; {{Name}}"), { more }));
  expect(filled.paragraphs()).toEqual(["R&D <1>", "R&D &lt; Tube"]);
  expect(filled.files["word/media/photo.bin"]).toEqual(more["word/media/photo.bin"]);
  expect(filled.all("w:style", "styles")[0].attribs).toEqual({ "w:styleId": "A & B" });
});

it.each(["</w:t><w:br/>", "{{Ra}}", "A &amp; B & C", "$& $1", "照明 😀"])("prints the name %s as it is", async (name) => {
  const filled = await fill(docx(paragraph("{{Name}}: {{Ra | 0}}")), lamp(name));
  expect(filled.paragraphs()).toEqual([`${name}: 64`]);
});

it("keeps the lines of a note, and drops characters that XML cannot hold", async () => {
  const filled = await fill(docx(paragraph("{{Notes}}")), lamp("Tube", { fields: { notes: "one\u0000\ntwo" } }));
  expect([filled.paragraphs()[0].replace(" ", ""), filled.all("w:br").length]).toEqual(["onetwo", 1]);
});

it("fits charts to their cells or stated sizes at 220 dpi, in the header too", async () => {
  const template = docx(table([["{{CVG}}", "{{Spectrum | 2 in}}"]]), { header: paragraph("{{Logo}}{{CVG | 3 in}}") });
  const filled = await fill(template, lamp(), { logo: readLogo(LOGO_JPEG) });
  const [logo, ...charts] = [...filled.pictures("header1"), ...filled.pictures()];
  expect(logo.bytes).toEqual(new Uint8Array(LOGO_JPEG));
  // Word's usual cell margins are 5.4 points a side.
  expect(charts.map(({ width }) => width)).toEqual([216, 189.2, 144].map((width) => expect.closeTo(width, 1)));
  for (const { bytes, width } of charts) expect((72 * pngSize(bytes)[0]) / width).toBeGreaterThan(219);
  const ids = ["document", "header1"].flatMap((part) => filled.all("wp:docPr", part).map(({ attribs }) => attribs.id));
  expect(new Set(ids).size).toBe(4);
});

it("gives a picture that stands twice two ids, as Word requires", async () => {
  const filled = await fill(docx(paragraph("{{CVG}}") + paragraph("{{CVG}}")));
  expect(new Set(filled.all("wp:docPr").map(({ attribs }) => attribs.id)).size).toBe(2);
});

it("makes a document of a .dotx", async () => {
  const filled = await fill(docx(paragraph("{{Name}}"), { mainType: "template" }));
  expect(filled.xml("[Content_Types].xml")).toContain("wordprocessingml.document.main+xml");
});

/** The package with a text replaced in the names and the contents of all its parts. */
const replacing = (bytes: Uint8Array, from: string, to: string) =>
  zipSync(
    Object.fromEntries(
      Object.entries(unzipSync(bytes)).map(([name, data]) => [
        name.replace(from, to),
        strToU8(strFromU8(data).replace(from, to)),
      ]),
    ),
  );

it.each(["PNG", "png", "gif"])("declares png once beside the template's %s", async (extension) => {
  const declared = `<Default Extension="${extension}" ContentType="image/${extension.toLowerCase()}"/></Types>`;
  const filled = await fill(replacing(docx(paragraph("{{Spectrum | 2 cm}}")), "</Types>", declared));
  const extensions = filled.all("Default", "[Content_Types].xml").map(({ attribs }) => attribs.Extension.toLowerCase());
  expect(extensions).toEqual([...new Set(["rels", extension.toLowerCase(), "png"])]);
});

it("finds the main part by the package's link, as Word for the web may call it document2.xml", async () => {
  const renamed = replacing(docx(paragraph("{{Name}}{{Spectrum | 2 cm}}")), "document.xml", "document2.xml");
  const filled = await fill(replacing(renamed, 'Target="word/', 'Target="/word/'));
  expect(filled.paragraphs("document2")).toEqual(["Tube"]);
  expect(pngSize(filled.pictures("document2")[0].bytes)[0]).toBeGreaterThan(100);
  expect(filled.files["word/document.xml"]).toBeUndefined();
});

it.each([
  ["<dc:title>R&amp;D: {{Model}}, Ra {{Ra}}</dc:title>", "R&D: A <1>, Ra 64"],
  ["<dc:title>Our lamps</dc:title>", "Our lamps"],
  ["<dc:title></dc:title>", "A <1>"],
  ["<dc:title/><dc:creator>Me</dc:creator>", "A <1>"],
  ["<dc:creator>Me</dc:creator>", "A <1>"],
])("gives the properties %s the title %s", async (properties, title) => {
  const more = { "docProps/core.xml": `<cp:coreProperties>${properties}</cp:coreProperties>` };
  const link =
    '<Relationship Id="p" Type="x/metadata/core-properties" Target="docProps/core.xml"/><Relationship Id="officeDocument"';
  const template = replacing(docx(paragraph("{{Ra}}"), { more }), '<Relationship Id="officeDocument"', link);
  const filled = await fill(template, lamp("A <1>"));
  expect(filled.all("dc:title", "docProps/core.xml").map((element) => DomUtils.textContent(element))).toEqual([title]);
});

it("names files safely and apart, lists a bad lamp, and remarks on an empty field", async () => {
  const lamps = [
    lamp("../a"),
    lamp("Bad", { spectrum: new InvalidInput("No numbers.") }),
    lamp("B"),
    lamp("b", { fields: { date: "May" } }),
  ];
  const { files, skipped, remarks } = await fillAll(docx(paragraph("{{Date}}")), lamps);
  expect(new Set(files.map(({ name }) => name.toLowerCase())).size).toBe(3);
  expect(files[0].name).toMatch(/^[^./\\][^/\\]*\.docx$/);
  expect(files.map(({ bytes }) => openDocx(bytes).paragraphs()[0])).toEqual(["", "", "May"]);
  expect(skipped).toEqual([{ lamp: "Bad", text: "No numbers." }]);
  expect(remarks).toEqual(["../a", "B"].map((name) => ({ lamp: name, text: "{{Date}} is empty." })));
});

it.each([
  ["datasheet", 3, "4224 K"],
  ["eprel", 1, "4200"],
] as const)("fills the %s starter completely", async (starter, pictures, cct) => {
  const filled = await fill(await starterDocument(starter));
  expect(["document", "header1", "footer1"].map(filled.xml).join()).not.toMatch(/\{\{|\uFDD0/);
  expect(filled.paragraphs()).toContain(cct);
  expect(filled.pictures()).toHaveLength(pictures);
});
