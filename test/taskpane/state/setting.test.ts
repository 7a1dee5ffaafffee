import { expect, onTestFinished, test, vi } from "vitest";
import { readSetting, type Setting, updateSetting } from "../../../taskpane/state/setting.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

const COUNT: Setting<number> = { key: "count", version: 1, repair: (data) => (typeof data === "number" ? data : 0) };

test("changes made at once are all saved, with the version", async () => {
  const { workbook, setting } = memoryWorkbook();
  await Promise.all([1, 2, 3].map((step) => updateSetting(workbook, COUNT, (count) => count + step)));
  expect(setting("count")).toEqual({ version: 1, data: 6 });
});

test.each([[null], ["text"], [[1]], [{}], [{ version: "x", data: {} }]])(
  "the damaged setting %j reads as new, and is mended",
  async (count) => {
    const { workbook } = memoryWorkbook({ settings: { count } });
    expect(await readSetting(workbook, COUNT)).toBe(0);
    await updateSetting(workbook, COUNT, () => 4);
    expect(await readSetting(workbook, COUNT)).toBe(4);
  },
);

test("a newer version's data is neither read nor replaced", async () => {
  const { workbook, setting } = memoryWorkbook({ settings: { count: { version: 2, data: 7 } } });
  expect(await readSetting(workbook, COUNT)).toBe(0);
  await expect(updateSetting(workbook, COUNT, () => 1)).rejects.toThrow("A newer Spectrasheet");
  expect(setting("count")).toEqual({ version: 2, data: 7 });
});

test("a local setting starts from the workbook's, and is then kept in the browser alone", async () => {
  const items = new Map<string, string>();
  vi.stubGlobal("localStorage", { getItem: (key: string) => items.get(key) ?? null, setItem: items.set.bind(items) });
  onTestFinished(() => void vi.unstubAllGlobals());
  const local = { ...COUNT, isLocal: true } as const;
  const { workbook, setting } = memoryWorkbook({ settings: { count: { version: 1, data: 7 } } });
  await updateSetting(workbook, local, (count) => count + 1);
  expect(await readSetting(workbook, local)).toBe(8);
  expect(setting("count")).toEqual({ version: 1, data: 7 });
});

test("where the browser refuses storage, a local setting fails nothing and writes nothing", async () => {
  const { workbook, setting } = memoryWorkbook();
  await updateSetting(workbook, { ...COUNT, isLocal: true }, () => 1);
  expect(setting("count")).toBeNull();
});
