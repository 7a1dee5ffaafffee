// Going from one workbook to another. None is replaced: the one that is left stays among the saved ones.
import { forget, type WorkbookSummary, listSaved } from "../saving/store.ts";
import type { WorkbookSession } from "./session.ts";
import { ask, make, paragraph } from "./dom.ts";
import { storageTrouble } from "./save-status.ts";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** Saves the workbook that is shown. If that fails, the user decides. */
export async function mayLeave({ saver }: WorkbookSession): Promise<boolean> {
  await saver?.flush();
  if (!saver?.hasUnsaved) return true;
  const warning = paragraph(
    `The changes to “${saver.origin.name}” could not be saved. To keep them, cancel and choose Download backup.`,
  );
  return (await ask("Lose your changes?", [warning], ["Cancel", "Lose them"])) === "Lose them";
}

export async function startAfresh(session: WorkbookSession): Promise<void> {
  if (!(await mayLeave(session))) return;
  const origin = session.saver?.origin;
  const keep = "Keep it";
  const remove = "Delete it";
  const question = paragraph(`You get a new workbook with the sample lamps. Keep “${origin?.name}” under Saved workbooks?`);
  const answer = origin?.revision ? await ask("Start afresh", [question], [keep, remove, "Cancel"]) : keep;
  if (answer !== keep && answer !== remove) return;
  await session.showSamples();
  if (origin && answer === remove) await forget(origin.id);
}

function rowOf({ id, name, savedAt }: WorkbookSummary, isShown: boolean): HTMLElement {
  const button = (verb: string): HTMLElement => make("button", { value: `${verb} ${id}`, ariaLabel: `${verb} ${name}` }, verb);
  const about = make("small", {}, `${WHEN.format(savedAt)}${isShown ? ", open in this tab" : ""}`);
  return make("li", {}, make("span", {}, name, about), button("Open"), button("Delete"));
}

async function confirmDeleting(session: WorkbookSession, { id, name }: WorkbookSummary): Promise<void> {
  const warning = paragraph(`“${name}” will be gone from this browser, with its pictures and settings.`);
  if ((await ask("Delete this workbook?", [warning], ["Cancel", "Delete it"])) !== "Delete it") return;
  if (id === session.saver?.origin.id) await session.showSamples();
  await forget(id);
}

export async function chooseSaved(session: WorkbookSession): Promise<void> {
  // Deleting one may have made room.
  await session.saver?.flush();
  const labels = await listSaved().catch((error: unknown) => Promise.reject(new Error(storageTrouble(error))));
  const rows = labels.map((label) => rowOf(label, label.id === session.saver?.origin.id));
  const body = [
    paragraph(
      "They are kept in this browser alone, and go when its site data is cleared. Download a backup of what you cannot afford to lose.",
    ),
    rows.length ? make("ul", { className: "choices" }, ...rows) : paragraph("None yet. A workbook is saved once you change it."),
  ];
  const [verb, id] = (await ask("Saved workbooks", body, ["Close"])).split(" ");
  const label = labels.find((one) => one.id === id);
  if (!label) return;
  if (verb === "Delete") return confirmDeleting(session, label).then(() => chooseSaved(session));
  if (await mayLeave(session)) await session.showSaved(label);
}
