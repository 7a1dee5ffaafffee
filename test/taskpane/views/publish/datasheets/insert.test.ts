import { expect, it } from "vitest";
import { insertPlaceholder } from "../../../../../taskpane/views/publish/datasheets/insert.ts";
import { memoryWorkbook } from "../../../../support/memory-workbook.ts";

const open = (select: string) =>
  memoryWorkbook({ sheets: { Template: [["Ra", 5, { formula: "=B1" }]], Lamps: [["nm"]] }, select });

it.each([
  ["Template!A1", "Ra {{Ra}}"],
  ["Template!D4", "{{Ra}}"],
])("puts a placeholder into %s, after any text", async (address, text) => {
  const { workbook, cell } = open(address);
  await insertPlaceholder(workbook, "Template", "{{Ra}}");
  expect(await cell(address)).toBe(text);
});

it.each(["Template!B1", "Template!C1", "Lamps!A1"])("leaves %s as it is", async (address) => {
  const { workbook, cell } = open(address);
  const before = await cell(address);
  await expect(insertPlaceholder(workbook, "Template", "{{Ra}}")).rejects.toThrow(/Select a/);
  expect(await cell(address)).toBe(before);
});
