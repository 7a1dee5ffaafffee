// Pictures that are inserted by themselves.
import { a1, cellAt } from "../address.ts";
import { roomForPicture } from "../write/picture-place.ts";
import { readSetting } from "../state/setting.ts";
import type { Picture } from "../workbook.ts";
import { digest } from "../write/digest.ts";
import { pictureOf } from "../write/picture.ts";
import { pictureInputHash } from "./input-hash.ts";
import type { OutputContext } from "./context.ts";
import { OUTPUTS, type PictureOutput, saveOutputs } from "./record.ts";
import { isOnSheet, sourcesOf } from "./sources.ts";
import { drawSubject, type Subject } from "./subject.ts";
import { nameFor, type PictureState, checkOutputs } from "./check-outputs.ts";
import { unremembered } from "./words.ts";

async function render({ setup }: OutputContext, id: string, subject: Subject): Promise<{ picture: Picture; warnings: string[] }> {
  const name = nameFor(id, pictureInputHash(subject, setup()));
  const { picture, warnings } = await pictureOf(drawSubject(subject, setup()));
  return { picture: { ...picture, name }, warnings };
}

/** Records of pictures that were deleted are dropped only now, so that Undo can bring one back until then. */
async function remember(context: OutputContext, id: string, title: string, { chart, options, lights }: Subject): Promise<void> {
  const { workbook } = context;
  const older = (await readSetting(workbook, OUTPUTS)).filter(({ kind }) => kind === "picture");
  const [states, sources] = await Promise.all([checkOutputs(context, older), sourcesOf(workbook, lights)]);
  const deleted = older.filter((old) => !states.some(({ output }) => output === old));
  await saveOutputs(workbook, [{ kind: "picture", id, title, chart, options: { ...options }, sources }], deleted);
}

/** Puts a picture where it hides nothing, and says where that is. */
export async function makePicture(
  context: OutputContext,
  title: string,
  subject: Subject,
): Promise<{ place: string; warnings: string[] }> {
  const { workbook } = context;
  const id = digest([...crypto.getRandomValues(new Uint32Array(2))]);
  const { picture, warnings } = await render(context, id, subject);
  const cell = cellAt(await roomForPicture(workbook, picture));
  await workbook.addPicture(cell, picture);
  if (subject.lights.some(isOnSheet))
    await remember(context, id, title, subject).catch((error) => warnings.push(unremembered(error)));
  await workbook.select(cell);
  return { place: `${a1(cell)} on "${cell.sheet}"`, warnings };
}

/** Each copy keeps its corner and its width. Gives what to tell the user. */
export async function renewPicture(
  context: OutputContext,
  { output, copies }: PictureState,
  subject: Subject,
): Promise<string[]> {
  const { workbook } = context;
  const { picture, warnings } = await render(context, output.id, subject);
  for (const { sheet, name } of copies) await workbook.replacePicture(sheet, name, picture);
  const renewed: PictureOutput = { ...output, sources: await sourcesOf(workbook, subject.lights) };
  await saveOutputs(workbook, [renewed]);
  return warnings;
}
