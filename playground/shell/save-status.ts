import type { SaveState } from "../saving/saver.ts";
import { element, messageOf, notify } from "./dom.ts";

const STATUS: Record<SaveState["kind"], string> = {
  unchanged: "Changes are saved in this browser",
  saving: "Saving…",
  saved: "Saved in this browser",
  copied: "Saved in this browser",
  failed: "Not saved",
};

export function storageTrouble(error: unknown): string {
  const name = error instanceof Error ? error.name : "";
  if (name === "QuotaExceededError")
    return "This browser’s storage is full, so your latest changes are not saved. Choose Download backup to keep them, or delete others under Saved workbooks.";
  const cause =
    name === "VersionError" ? "A newer playground has taken over this browser’s storage" : "This browser blocks storage";
  const detail = ["VersionError", "SecurityError"].includes(name) ? "" : ` (${messageOf(error).replace(/\.$/, "")})`;
  return `${cause}${detail}, so your work is not saved. Choose Download backup to keep it before you leave.`;
}

export function showSaveState(name: string, state: SaveState): void {
  element("name").textContent = element("name").title = name;
  element("save-state").textContent = STATUS[state.kind];
  element("save-state").dataset.kind = state.kind;
  if (state.kind === "failed") notify("storage", storageTrouble(state.error), true);
  else if (state.kind === "saved") notify("storage");
  else if (state.kind === "copied")
    notify(
      "action",
      `Another tab changed or deleted this workbook, so your work here is saved apart, as “${name}”. See Saved workbooks.`,
    );
}
