import { settingText, settingValue } from "../host/settings.ts";
import type { Workbook } from "../workbook.ts";

/** Something kept in the workbook, as `{ version, data }`. */
export interface Setting<T> {
  readonly key: string;
  readonly version: number;
  /** Makes a sound value of anything at all, keeping what it can. It is given `undefined` where nothing usable is stored. */
  readonly repair: (data: unknown) => T;
  /** For what a slider changes: it is saved once it has rested this many milliseconds. */
  readonly saveAfter?: number;
  /** For what was last open: it is kept in the browser, so that looking changes no file. The workbook's own is only a first value. */
  readonly isLocal?: true;
}

/** The members of what should be an object; none if it is anything else. */
export const membersOf = (data: unknown): Readonly<Record<string, unknown>> =>
  typeof data === "object" && data !== null && !Array.isArray(data) ? (data as Record<string, unknown>) : {};

export const keysOf = <Key extends string>(table: Readonly<Record<Key, unknown>>): Key[] => Object.keys(table) as Key[];

export const oneOf = <T>(data: unknown, choices: readonly T[], otherwise: T): T =>
  choices.find((choice) => choice === data) ?? otherwise;

/** A browser may refuse storage to a frame, and then nothing is remembered. */
export function inBrowser<T>(access: (storage: Storage) => T): T | undefined {
  try {
    return access(localStorage);
  } catch {
    return undefined;
  }
}

async function stored<T>(workbook: Workbook, setting: Setting<T>): Promise<{ value: T; isNewer: boolean }> {
  const { key, version, repair, isLocal } = setting;
  const local = isLocal && inBrowser((storage) => settingValue(storage.getItem(key)));
  const found = membersOf(local ?? (await workbook.loadSetting(key)));
  const isNewer = typeof found.version === "number" && found.version > version;
  return { value: repair(isNewer ? undefined : found.data), isNewer };
}

export const readSetting = async <T>(workbook: Workbook, setting: Setting<T>): Promise<T> =>
  (await stored(workbook, setting)).value;

let lastUpdate: Promise<unknown> = Promise.resolve();

/** Changes what the workbook holds now, which a co-author may have changed too. A newer version's data is left alone. */
export function updateSetting<T>(workbook: Workbook, setting: Setting<T>, change: (value: T) => T): Promise<void> {
  const update = lastUpdate.then(async () => {
    const { value, isNewer } = await stored(workbook, setting);
    if (isNewer) throw new Error("A newer Spectrasheet saved these settings, and they were left as they are. Update the add-in.");
    const changed = { version: setting.version, data: change(value) };
    if (setting.isLocal) inBrowser((storage) => storage.setItem(setting.key, settingText(changed)));
    else await workbook.saveSetting(setting.key, changed);
  });
  lastUpdate = update.catch(() => undefined);
  return update;
}
