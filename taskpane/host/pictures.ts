import { cellAt } from "../address.ts";
import type { Box, NamedBox, Picture, Workbook } from "../workbook.ts";

export interface HostPicture extends NamedBox {
  readonly id: string;
}

export interface Pictures extends Pick<Workbook, "box"> {
  listPictures(sheet: string): Promise<HostPicture[]>;
  /** The picture that it replaces goes only once the new one is there. */
  placePicture(sheet: string, box: Box, picture: Picture, replacedId?: string): Promise<void>;
  removePicture(sheet: string, id: string): Promise<void>;
  duplicatePicture(sheet: string, id: string, toSheet: string, name: string): Promise<void>;
}

export function picturesOn(
  host: Pictures,
): Pick<Workbook, "addPicture" | "pictures" | "replacePicture" | "deletePicture" | "copyPicture"> {
  const named = async (sheet: string, name: string): Promise<HostPicture[]> =>
    (await host.listPictures(sheet)).filter((picture) => picture.name === name);

  return {
    async addPicture(at, picture) {
      const { left, top } = await host.box(cellAt(at));
      const { width, height, gapAbove = 0 } = picture;
      await host.placePicture(at.sheet, { left, top: top + gapAbove, width, height }, picture);
    },

    pictures: async (sheet) =>
      (await host.listPictures(sheet)).map(({ name, left, top, width, height }) => ({ name, left, top, width, height })),

    async replacePicture(sheet, name, picture) {
      const old = await named(sheet, name);
      for (const { id, left, top, width: oldWidth } of old) {
        // A picture in hidden columns may have no width.
        const width = oldWidth || picture.width;
        const height = (width * picture.height) / picture.width;
        await host.placePicture(sheet, { left, top, width, height }, { ...picture, name: picture.name ?? name }, id);
      }
      return old.length > 0;
    },

    async copyPicture(sheet, name, toSheet, newName) {
      for (const { id } of await named(sheet, name)) await host.duplicatePicture(sheet, id, toSheet, newName);
    },

    async deletePicture(sheet, name) {
      await Promise.all((await named(sheet, name)).map(({ id }) => host.removePicture(sheet, id)));
    },
  };
}
