// ExcelJS writes our files but does not read the user's: it has no limits, and takes a number formatted `0.0 nm` for a date.
import { DateSystem, type IWorkbookData } from "@univerjs/presets";
import { checkCount } from "../../../src/cells/capacity.ts";
import { damaged } from "../../../src/formats/workbooks/refusals.ts";
import { formulaFromFile } from "../formula-text.ts";
import type { OpenedWorkbook } from "../opened.ts";
import { type WorkbookParts, SheetCells, textOf } from "./cells.ts";
import { lossesOf } from "./losses.ts";
import { childOf, childrenOf, isOn, Package, type Tag } from "./package.ts";
import { Drawings } from "./pictures.ts";
import { laidOut } from "./sheet.ts";
import { readStyles } from "./styles.ts";

export const WORKBOOK_PART = "xl/workbook.xml";

const sheetId = (index: number | string): string => `sheet${index}`;

function sharedStrings(file: Package, path: string | undefined): string[] {
  const strings: string[] = [];
  file.tree(path, (tag) => {
    if (tag.name === "si") checkCount(strings.push(textOf(tag)), "different texts");
    return tag.name === "si";
  });
  return strings;
}

/** As Univer saves them. Those that begin with `_xl` are Excel's own, such as print areas. */
function definedNames(workbook: Tag | undefined, hasFunction: WorkbookParts["hasFunction"]): IWorkbookData["resources"] {
  const names = childrenOf(childOf(workbook, "definedNames"), "definedName").flatMap(({ attributes, text }, i) => {
    const { name = "_xl", localSheetId: local, hidden } = attributes;
    const formulaOrRefString = formulaFromFile(text, hasFunction);
    if (name.startsWith("_xl") || !formulaOrRefString) return [];
    const localSheetId = local ? sheetId(local) : "AllDefaultWorkbook";
    return [[`name${i}`, { id: `name${i}`, name, formulaOrRefString, localSheetId, hidden: isOn(hidden) }]];
  });
  return [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(Object.fromEntries(names)) }];
}

/** An xlsx with its formulas, formats and pictures. */
export function readWholeXlsx(bytes: Uint8Array, hasFunction: WorkbookParts["hasFunction"]): OpenedWorkbook {
  const file = new Package(bytes);
  const workbook = file.tree(WORKBOOK_PART);
  const links = file.linksOf(WORKBOOK_PART);
  const pathOf = (wanted: string): string | undefined => links.find(({ kind }) => kind === wanted)?.path;
  const listed = childrenOf(childOf(workbook, "sheets"), "sheet");
  if (!listed.length) throw damaged("it has no sheets");
  checkCount(listed.length, "sheets");

  const shared: WorkbookParts = {
    strings: sharedStrings(file, pathOf("sharedStrings")),
    hasFunction,
    results: [],
    frozen: [],
    cells: 0,
  };
  const drawings = new Drawings(file);
  const elements = new Set<string>();
  const sheets: IWorkbookData["sheets"] = {};
  const pictures = listed.flatMap(({ attributes: { id: link, name = "", state = "visible" } }, i) => {
    const path = links.find(({ id }) => id === link)?.path ?? "";
    const cells = new SheetCells(name, shared);
    const rest = file.tree(path, (tag, parent) => {
      if (parent.name === "sheetData") cells.addRow(tag);
      return parent.name === "sheetData";
    });
    if (!rest) throw damaged(`the sheet “${name}” is missing`);
    for (const element of rest.children) elements.add(element.name);
    const sheet = { ...laidOut(rest, cells), id: sheetId(i), name, hidden: Number(state !== "visible") };
    sheets[sheet.id] = sheet;
    const drawing = file.linksOf(path).find(({ kind }) => kind === "drawing");
    return drawing ? drawings.picturesIn(drawing.path, sheet).map((picture) => ({ ...picture, sheet: name })) : [];
  });

  const styles = readStyles(file.tree(pathOf("styles")), file.tree(pathOf("theme")));
  return {
    book: {
      sheetOrder: Object.keys(sheets),
      sheets,
      styles: Object.fromEntries(styles.map((style, i) => [`style${i}`, style])),
      dateSystem: isOn(childOf(workbook, "workbookPr")?.attributes.date1904) ? DateSystem.Date1904 : DateSystem.Date1900,
      resources: definedNames(workbook, hasFunction),
    },
    frontSheet: listed[Number(childOf(workbook, "bookViews", "workbookView")?.attributes.activeTab)]?.attributes.name,
    pictures,
    results: shared.results,
    losses: lossesOf({ parts: file.names, elements, frozen: shared.frozen, drawings: drawings.passedOver }),
  };
}
