// Pictures that are inserted by themselves.
import { a1, cellAt } from "../address.ts";
import { roomForPicture } from "../export/place.ts";
import { readSetting } from "../state/setting.ts";
import type { Picture } from "../workbook.ts";
import { digest } from "../write/digest.ts";
import { pictureOf } from "../write/picture.ts";
import { pictureBasis } from "./basis.ts";
import type { Desk } from "./desk.ts";
import { MADE, type MadePicture, saveMade } from "./record.ts";
import { isOnSheet, sourcesOf } from "./sources.ts";
import { drawSubject, type Subject } from "./subject.ts";
import { nameFor, type PictureState, survey } from "./survey.ts";
import { unremembered } from "./words.ts";

async function render({ setup }: Desk, id: string, subject: Subject): Promise<{ picture: Picture; warnings: string[] }> {
  const name = nameFor(id, pictureBasis(subject, setup()));
  const { picture, warnings } = await pictureOf(drawSubject(subject, setup()));
  return { picture: { ...picture, name }, warnings };
}

/** Records of pictures that were deleted are dropped only now, so that Undo can bring one back until then. */
async function remember(desk: Desk, id: string, title: string, { chart, options, lights }: Subject): Promise<void> {
  const { workbook } = desk;
  const older = (await readSetting(workbook, MADE)).filter(({ kind }) => kind === "picture");
  const [states, sources] = await Promise.all([survey(desk, older), sourcesOf(workbook, lights)]);
  const deleted = older.filter((old) => !states.some(({ made }) => made === old));
  await saveMade(workbook, [{ kind: "picture", id, title, chart, options: { ...options }, sources }], deleted);
}

/** Puts a picture where it hides nothing, and says where that is. */
export async function makePicture(desk: Desk, title: string, subject: Subject): Promise<{ place: string; warnings: string[] }> {
  const { workbook } = desk;
  const id = digest([...crypto.getRandomValues(new Uint32Array(2))]);
  const { picture, warnings } = await render(desk, id, subject);
  const cell = cellAt(await roomForPicture(workbook, picture));
  await workbook.addPicture(cell, picture);
  if (subject.lights.some(isOnSheet))
    await remember(desk, id, title, subject).catch((error) => warnings.push(unremembered(error)));
  await workbook.select(cell);
  return { place: `${a1(cell)} on "${cell.sheet}"`, warnings };
}

/** Each copy keeps its corner and its width. Gives what to tell the user. */
export async function renewPicture(desk: Desk, { made, copies }: PictureState, subject: Subject): Promise<string[]> {
  const { workbook } = desk;
  const { picture, warnings } = await render(desk, made.id, subject);
  for (const { sheet, name } of copies) await workbook.replacePicture(sheet, name, picture);
  const renewed: MadePicture = { ...made, sources: await sourcesOf(workbook, subject.lights) };
  await saveMade(workbook, [renewed]);
  return warnings;
}
