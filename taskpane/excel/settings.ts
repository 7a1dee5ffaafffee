import { settingText, settingValue } from "../host/settings.ts";
import type { Workbook } from "../workbook.ts";
import { ask, change, SUBJECT } from "./requests.ts";

/** In characters, for all settings together. Excel is reported to fail from 1 to 2 MB. */
const BUDGET = 1_000_000;
/** A plain choice, such as a layout, is saved even in a workbook that is already over the budget. */
const ALWAYS_SAVED = 4000;

const storedLengths = (): Promise<Map<string, number>> =>
  ask(SUBJECT.settings, (context) => {
    const all = context.workbook.settings.load("items/key,items/value");
    return () => new Map(all.items.map(({ key, value }) => [key, String(value).length]));
  });

function checkBudget(lengths: ReadonlyMap<string, number>, key: string, length: number): void {
  const growth = length - (lengths.get(key) ?? 0);
  const total = [...lengths.values()].reduce((sum, each) => sum + each, growth);
  if (growth > 0 && total > BUDGET)
    throw new Error(
      "The pane's settings would take more than the 1 MB that Excel keeps safely. Use a smaller logo, or remove some fixed lights from Compare.",
    );
}

export function settings(): Pick<Workbook, "loadSetting" | "saveSetting"> {
  /** Read at the first large setting, and kept up to date from then on. */
  let lengths: Map<string, number> | undefined;
  return {
    loadSetting: (key) =>
      ask(SUBJECT.settings, (context) => {
        const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
        return () => (setting.isNullObject ? undefined : settingValue(setting.value));
      }),

    async saveSetting(key, value) {
      const text = settingText(value);
      if (text.length > ALWAYS_SAVED) {
        lengths ??= await storedLengths();
        checkBudget(lengths, key, text.length);
      }
      await change(SUBJECT.settings, (context) => context.workbook.settings.add(key, text));
      lengths?.set(key, text.length);
    },
  };
}
