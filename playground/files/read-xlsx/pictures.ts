import type { IWorksheetData } from "@univerjs/presets";
import { strFromU8 } from "fflate";
import { checkUnpackedSize } from "../../../src/cells/capacity.ts";
import type { Anchor, SheetPicture } from "../../pictures.ts";
import { EMU_IN_A_PIXEL, valueFor } from "../xlsx-terms.ts";
import { childOf, type Package, type Tag } from "./package.ts";

const TYPES = { png: "png", jpg: "jpeg", jpeg: "jpeg", gif: "gif" };

type Sheet = Partial<IWorksheetData>;

const pixels = (emu: string | undefined): number => (Number(emu) || 0) / EMU_IN_A_PIXEL;

const anchorOf = (tag: Tag | undefined, { rowCount = 1, columnCount = 1 }: Sheet): Anchor => ({
  row: Math.min(rowCount - 1, Number(childOf(tag, "row")?.text) || 0),
  rowOffset: pixels(childOf(tag, "rowOff")?.text),
  column: Math.min(columnCount - 1, Number(childOf(tag, "col")?.text) || 0),
  columnOffset: pixels(childOf(tag, "colOff")?.text),
});

function sizeOf(drawing: Tag, from: Anchor, sheet: Sheet): Pick<SheetPicture, "width" | "height"> {
  const { cx, cy } = (childOf(drawing, "ext") ?? childOf(drawing, "pic", "spPr", "xfrm", "ext"))?.attributes ?? {};
  if (pixels(cx) && pixels(cy)) return { width: pixels(cx), height: pixels(cy) };
  const to = anchorOf(childOf(drawing, "to"), sheet);
  let width = to.columnOffset - from.columnOffset;
  let height = to.rowOffset - from.rowOffset;
  for (let i = from.column; i < to.column; i++) width += sheet.columnData?.[i]?.w ?? sheet.defaultColumnWidth ?? 0;
  for (let i = from.row; i < to.row; i++) height += sheet.rowData?.[i]?.h ?? sheet.defaultRowHeight ?? 0;
  return { width, height };
}

/** Reads the pictures of a workbook's sheets, and counts what else is drawn on them. */
export class Drawings {
  passedOver = 0;
  /** One picture may be shown any number of times, and each is kept whole. */
  private bytes = 0;

  constructor(private readonly file: Package) {}

  picturesIn(path: string, sheet: Sheet): SheetPicture[] {
    const links = this.file.linksOf(path);
    return (this.file.tree(path)?.children ?? []).flatMap((drawing) => {
      const embedded = childOf(drawing, "pic", "blipFill", "blip")?.attributes.embed;
      const source = this.dataUrl(links.find(({ id }) => id === embedded)?.path ?? "");
      if (!source) this.passedOver++;
      const from = anchorOf(childOf(drawing, "from"), sheet);
      return source ? [{ source, from, ...sizeOf(drawing, from, sheet) }] : [];
    });
  }

  private dataUrl(path: string): string | undefined {
    const type = valueFor(TYPES, path.toLowerCase().split(".").pop());
    const content = type && this.file.content(path);
    if (!content) return undefined;
    this.bytes += content.length;
    checkUnpackedSize(this.bytes);
    return `data:image/${type};base64,${btoa(strFromU8(content, true))}`;
  }
}
