import { strToU8, zipSync } from "fflate";
import { expect, it } from "vitest";
import { cautionsOn, describeProblem } from "../../../../src/datasheet/template.ts";
import { readWordTemplate } from "../../../../src/datasheet/word/read.ts";
import { docx, paragraph, table } from "./documents.ts";

const read = (bytes: Uint8Array) => readWordTemplate(bytes, "t.docx", []);
const EXACT = '<w:pPr><w:spacing w:line="240" w:lineRule="exact"/></w:pPr>';

it.each([
  [
    docx(paragraph("Title") + paragraph("At {{C", "TT}}")),
    /^\{\{CTT\}\} in paragraph 2 \(“At \{\{CTT\}\}”\).*Did you mean "CCT"/,
  ],
  [
    docx(
      table([["a"]]) +
        table([
          ["a", "b"],
          ["c", "{{Ra | x}}"],
        ]),
    ),
    /in table 2, row 2, column 2: "x" is not a rounding/,
  ],
  [docx("", { header: paragraph("{{Ra}") }), /in the header: The braces do not match/],
  [docx("", { footer: table([["{{}}"]]) }), /in the footer, table 1, row 1, column 1: The placeholder is empty/],
  [docx(paragraph(EXACT, "{{CVG}}")), /in paragraph 1.*exact line spacing would cut the picture off/],
  [docx(paragraph("<w:r><w:instrText>IF {{Ra}}</w:instrText></w:r>")), /in paragraph 1: .* cannot be filled in a field code/],
  [docx("", { header: paragraph('<v:textpath string="{{Model}}"/>') }), /in the header: .* cannot be filled in a watermark/],
])("names a wrong placeholder with its place (%#)", (bytes, message) => {
  expect(read(bytes).problems.map(describeProblem)).toEqual([expect.stringMatching(message)]);
});

it.each([
  ["an empty file", new Uint8Array(), /not a Word document/],
  ["a workbook", zipSync({ "xl/workbook.xml": strToU8("<workbook/>") }), /not a Word document/],
  ["a .doc", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old \.doc, or has a password/],
  ["half a file", docx(paragraph("{{Ra}}")).slice(0, 400), /damaged/],
  ["XML that is not closed", docx("<w:p><w:r><w:t>{{Ra}}</w:t></w:p>"), /damaged.*w:r is not closed/],
  ["macros", docx("", { mainType: "macroEnabled" }), /has macros/],
  ["too large a file", new Uint8Array(21 * 2 ** 20), /limit of 20 MB/],
  ["too much text", docx(" ".repeat(6 * 2 ** 20)), /limit of 5 MB/],
  ["too many placeholders", docx(paragraph("{{Name}}".repeat(1001))), /limit of 1,000 placeholders/],
])("refuses %s, and says why", (_, bytes, message) => {
  expect(() => read(bytes)).toThrow(message);
});

it.each([
  ['<w:ins w:id="1"><w:r><w:t>new</w:t></w:r></w:ins>', 1],
  ['<w:del w:id="1"><w:r><w:delText>old price</w:delText></w:r></w:del>', 1],
  ['<w:r><w:rPr><w:rPrChange w:id="1"/></w:rPr></w:r>', 1],
  ["<w:r><w:instrText>PAGE</w:instrText></w:r>", 0],
])("warns of tracked changes, and of nothing else (%#)", (xml, count) => {
  const cautions = cautionsOn(read(docx(paragraph("{{Ra}}"), { footer: paragraph(xml) })));
  expect(cautions).toEqual(Array(count).fill(expect.stringContaining("tracked changes")));
});
