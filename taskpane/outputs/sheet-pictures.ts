import { nextTurn } from "../../src/report/pace.ts";
import { messageOf } from "../message.ts";
import type { Workbook } from "../workbook.ts";
import { pictureOf } from "../write/picture.ts";
import type { PlannedPicture } from "../write/sheet-plan.ts";

export interface PlacedPictures {
  /** Of the pictures that were put on the sheet. */
  readonly names: string[];
  readonly warnings: string[];
  readonly isComplete: boolean;
}

export interface StartedPicture extends PlannedPicture {
  readonly rendering: ReturnType<typeof pictureOf>;
}

/** A family may have hundreds of pictures, and drawing them all at once would hold up the page. */
const DRAWN_AT_ONCE = 3;

/** Starts to draw the pictures. A failure is reported when they are placed. */
export function startPictures(planned: readonly PlannedPicture[]): StartedPicture[] {
  const settled: Promise<unknown>[] = [];
  return planned.map((picture, i) => {
    const turn = i < DRAWN_AT_ONCE ? Promise.resolve() : settled[i - DRAWN_AT_ONCE].then(nextTurn);
    const rendering = turn.then(() => pictureOf(picture.drawing, picture));
    settled.push(rendering.catch(() => undefined));
    return { ...picture, rendering };
  });
}

/**
 * Puts a sheet's pictures in place. One that is among the `old` keeps the corner and the width that the user gave it, and stays away
 * if the user has deleted it.
 */
export async function placePictures(
  workbook: Workbook,
  sheet: string,
  planned: readonly StartedPicture[],
  old: readonly string[] = [],
): Promise<PlacedPictures> {
  async function place({
    name,
    at,
    gapAbove,
    rendering,
    refused,
  }: StartedPicture): Promise<{ name?: string; warnings: string[] }> {
    try {
      const { picture, warnings } = await rendering;
      if (old.includes(name)) await workbook.replacePicture(sheet, name, picture);
      else await workbook.addPicture({ ...at, sheet }, { ...picture, name, gapAbove });
      return { name, warnings };
    } catch (error) {
      // Excel on the web refuses a picture now and then. The numbers must still be written, and no old picture may stay beside new ones.
      if (old.includes(name)) await workbook.deletePicture(sheet, name);
      return { warnings: [await refused(sheet, messageOf(error))] };
    }
  }
  const unwanted = old.filter((name) => !planned.some((picture) => picture.name === name));
  await Promise.all(unwanted.map((name) => workbook.deletePicture(sheet, name)));
  const results = await Promise.all(planned.map(place));
  const names = results.flatMap(({ name }) => name ?? []);
  return {
    names,
    warnings: [...new Set(results.flatMap(({ warnings }) => warnings))],
    isComplete: names.length === planned.length,
  };
}
