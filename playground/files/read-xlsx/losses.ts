import { grouped } from "../../../src/spectrum/refusal.ts";
import { a1, cellAt } from "../../../taskpane/address.ts";
import type { Position } from "../../../taskpane/workbook.ts";

/** Known by the names of the file's parts. */
const IN_PARTS: readonly (readonly [RegExp, string])[] = [
  [/vbaProject|macrosheets\//, "Macros"],
  [/\/pivotTables\//, "Pivot tables, though their values stay"],
  [/\/tables\//, "The styles and filters of tables"],
  [/comments/i, "Comments and notes"],
  [/externalLinks\/|connections\.xml/, "Links to other workbooks and data"],
  [/richData\//, "Pictures within cells, and linked data types"],
  [/webextensions\//, "The settings that add-ins kept in it, Spectrasheet’s too"],
];

/** Known by the elements at the top of a sheet. */
const IN_SHEETS: Readonly<Record<string, string>> = {
  conditionalFormatting: "Conditional formats",
  dataValidations: "Drop-down lists and other data validation",
  autoFilter: "Filters, though the rows that they hide stay hidden",
  hyperlinks: "Hyperlinks, though their text stays",
  sheetProtection: "The protection of sheets",
  rowBreaks: "Page breaks",
  controls: "Buttons and other controls",
  oleObjects: "Embedded documents",
};

const ALWAYS = "Print areas, headers and footers, and finer formats such as turned text or several styles in one cell";

interface FileFeatures {
  readonly parts: readonly string[];
  readonly elements: ReadonlySet<string>;
  readonly frozen: readonly Position[];
  readonly drawings: number;
}

export function lossesOf({ parts, elements, frozen, drawings }: FileFeatures): string[] {
  const first = frozen.length ? `${a1(cellAt(frozen[0]))} on “${frozen[0].sheet}”` : "";
  return [
    first &&
      `Formulas that cannot be calculated here (${grouped(frozen.length)}, the first in ${first}); their last results stay`,
    drawings ? `Charts, shapes, and pictures other than PNG, JPEG and GIF (${grouped(drawings)})` : "",
    ...IN_PARTS.filter(([pattern]) => parts.some((part) => pattern.test(part))).map(([, loss]) => loss),
    ...Object.keys(IN_SHEETS).map((element) => (elements.has(element) ? IN_SHEETS[element] : "")),
    ALWAYS,
  ].filter(Boolean);
}
