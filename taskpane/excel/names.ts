import type { Names } from "../host/anchors.ts";
import type { Area } from "../workbook.ts";
import { areaOf, BOUNDS, rangeOf, sheetOf } from "./ranges.ts";
import { ask, change, SUBJECT } from "./requests.ts";

/** `='Lamp''s sheet'!$A$1:$T$200` */
const REFERENCE = /^=(?:'(.+)'|([^'!]+))!([$A-Z\d:]+)$/;

/** Its type is "Error" once its cells are deleted. */
const itemNamed = (name: string): Promise<Pick<Excel.NamedItem, "type" | "scope"> | undefined> =>
  ask(SUBJECT.names, (context) => {
    const item = context.workbook.names.getItemOrNullObject(name).load(["type", "scope"]);
    return () => (item.isNullObject ? undefined : item);
  });

const locate = (subject: string, rangeIn: (context: Excel.RequestContext) => Excel.Range): Promise<Area> =>
  ask(subject, (context) => {
    const range = rangeIn(context).untrack().load(BOUNDS);
    const sheet = range.worksheet.load("name");
    return () => areaOf(range, sheet.name);
  });

let listing: Promise<ReadonlyMap<string, string>> | undefined;

/** The formulas of the names that belong to the workbook. Those who ask at one time share one answer. */
const workbookFormulas = (): Promise<ReadonlyMap<string, string>> =>
  (listing ??= ask(SUBJECT.names, (context) => {
    const all = context.workbook.names.load(["name", "scope", "formula"]);
    return () => new Map(all.items.filter(({ scope }) => scope === "Workbook").map(({ name, formula }) => [name, formula]));
  }).finally(() => (listing = undefined)));

/** A copy of a sheet gets the sheet's names as its own. While it is in front, they may hide the workbook's (office-js 2875). */
async function areaBehindCopy(name: string): Promise<Area | null> {
  const [, quoted, bare, address] = REFERENCE.exec((await workbookFormulas()).get(name) ?? "") ?? [];
  if (!address || bare === "#REF") return null;
  const sheet = bare ?? quoted.replaceAll("''", "'");
  return locate(sheet, (context) => sheetOf(context, sheet).getRange(address));
}

export const names: Names = {
  addName: (name, area) =>
    change(area.sheet, (context) => (context.workbook.names.add(name, rangeOf(context, area)).visible = false)),

  async namedArea(name) {
    const item = await itemNamed(name);
    if (item?.scope === "Worksheet") return areaBehindCopy(name);
    if (item?.type !== "Range") return null;
    return locate(name, (context) => context.workbook.names.getItem(name).getRange());
  },

  async deleteName(name) {
    if (await itemNamed(name)) await change(SUBJECT.names, (context) => context.workbook.names.getItem(name).delete());
  },
};
