import { onTestFinished } from "vitest";
import { readSelection } from "../../taskpane/selection/read.ts";
import { catchUpWithLamps, type RefSetting, refStore } from "../../taskpane/state/ref-store.ts";
import { storeFor } from "../../taskpane/state/use-setting.ts";
import type { Workbook } from "../../taskpane/workbook.ts";
import type { memoryWorkbook } from "./memory-workbook.ts";

/** The pane's settings that point at lamps, without its views. `reload` forgets all that is not in the workbook. */
export async function openRefs(user: ReturnType<typeof memoryWorkbook>, settings: readonly RefSetting<any, any>[]) {
  let workbook: Workbook;
  let stops: (() => void)[] = [];
  const close = () => stops.splice(0).forEach((stop) => stop());
  onTestFinished(close);

  /** The second round reads the anchors that the first has saved. */
  async function settle() {
    for (let round = 0; round < 2; round++) {
      await catchUpWithLamps(workbook);
      for (const setting of settings) await storeFor(workbook, setting).catchUp();
    }
  }
  /** `whileClosed` edits the workbook unseen. */
  async function reload(whileClosed?: () => void) {
    close();
    whileClosed?.();
    workbook = { ...user.workbook };
    stops = settings.map((setting) => refStore(workbook, setting).subscribe(() => undefined));
    await settle();
  }
  await reload();

  return {
    settle,
    reload,
    workbook: () => workbook,
    of: <T>(setting: RefSetting<T, any>) => refStore(workbook, setting).snapshot(),
    /** The lamps at an address, with the pane caught up. */
    async lamps(address: string) {
      await settle();
      user.select(address);
      const { lamps, surfaces = [] } = await readSelection(workbook, await workbook.selection());
      return [...lamps, ...surfaces];
    },
  };
}
