// Several sheets made or renewed in one go. Whatever needs the user's consent waits until the end, and is asked about once.
import type { OutputContext, Question } from "./context.ts";
import { saveOutputs } from "./record.ts";
import { addSheet, type SheetJob, renewSheet, updateModeOf, type WrittenSheet } from "./sheet.ts";
import type { SheetState } from "./check-outputs.ts";
import { unremembered } from "./words.ts";

export interface WriteResult extends WrittenSheet {
  /** The name of its lamp, or of its family. */
  readonly lamp: string;
  /** "left": the user kept an edited sheet as it is. */
  readonly how: "added" | "renewed" | "left";
}

export interface SheetBatch {
  readonly done: readonly WriteResult[];
  readonly add: (job: SheetJob) => Promise<void>;
  /** `afresh` lays the sheet out again, whatever has changed. */
  readonly renew: (job: SheetJob, old: SheetState, afresh?: boolean) => Promise<void>;
  /** Takes over the sheet of another lamp of the same name, or else adds one. */
  readonly replace: (job: SheetJob, old: SheetState) => Promise<void>;
  /** Asks, and acts on the answers. */
  readonly settle: () => Promise<void>;
  /** Must be called however the work ends. Gives what to tell the user. */
  readonly save: () => Promise<string[]>;
}

export function openBatch({ workbook, mayReplace }: OutputContext): SheetBatch {
  const done: WriteResult[] = [];
  const waiting: Record<Question["about"], [SheetJob, SheetState][]> = { edited: [], taken: [] };
  const note = ({ lamps, plan }: SheetJob, how: WriteResult["how"], written: WrittenSheet): void =>
    void done.push({ ...written, lamp: lamps.length > 1 ? plan.title : lamps[0].name, how });
  const add = async (job: SheetJob): Promise<void> => note(job, "added", await addSheet(workbook, job));

  return {
    done,
    add,
    async renew(job, old, afresh = false) {
      const { resets, losesEdits } = await updateModeOf(workbook, old, job.plan, afresh);
      if (losesEdits) waiting.edited.push([job, old]);
      else note(job, "renewed", await renewSheet(workbook, old, job, resets));
    },
    replace: async (job, old) => void waiting.taken.push([job, old]),
    async settle() {
      for (const about of ["edited", "taken"] as const) {
        const pairs = waiting[about].splice(0);
        const isAllowed = pairs.length > 0 && (await mayReplace({ about, sheets: pairs.map(([, { sheet }]) => sheet) }));
        for (const [job, old] of pairs) {
          if (isAllowed) note(job, "renewed", await renewSheet(workbook, old, job, true));
          else if (about === "taken") await add(job);
          else
            note(job, "left", { output: old.output, sheet: old.sheet, warnings: [`"${old.sheet}" was left as you edited it.`] });
        }
      }
    },
    save() {
      const records = done.map(({ output }) => output);
      return saveOutputs(workbook, records).then(
        () => [],
        (error) => [unremembered(error)],
      );
    },
  };
}
