// Pictures in a document: their files, their links and their markup (ECMA-376 part 1, §20.4).
import { strFromU8, strToU8 } from "fflate";
import { escapeMarkup } from "../../formats/escape-markup.ts";
import { printable } from "../../report/text.ts";
import type { PictureSize } from "../pictures.ts";
import { CONTENT_TYPES, type Files, linksOf, RELATIONSHIPS } from "./package.ts";
import { EMU_IN_A_POINT } from "./picture-spaces.ts";

export interface Image {
  readonly type: "image/png" | "image/jpeg";
  readonly bytes: Uint8Array;
  readonly size: PictureSize;
  readonly description: string;
}

const DRAWINGS = "http://schemas.openxmlformats.org/drawingml/2006";
const NO_LINKS = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>';

/** It declares its own namespaces, since a template need not. */
function inlineDrawing({ size, description }: Image, link: string): string {
  const extent = `cx="${Math.round(size.width * EMU_IN_A_POINT)}" cy="${Math.round(size.height * EMU_IN_A_POINT)}"`;
  return (
    `<w:drawing><wp:inline xmlns:wp="${DRAWINGS}/wordprocessingDrawing" distT="0" distB="0" distL="0" distR="0">` +
    `<wp:extent ${extent}/><wp:docPr id="0" name="Picture" descr="${escapeMarkup(printable(description))}"/>` +
    `<a:graphic xmlns:a="${DRAWINGS}/main"><a:graphicData uri="${DRAWINGS}/picture"><pic:pic xmlns:pic="${DRAWINGS}/picture">` +
    '<pic:nvPicPr><pic:cNvPr id="0" name="Picture"/><pic:cNvPicPr/></pic:nvPicPr>' +
    `<pic:blipFill><a:blip xmlns:r="${RELATIONSHIPS}" r:embed="${link}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${extent}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
    "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>"
  );
}

/** The XML with more children at the end of its root. */
function appended(xml: string, children: string): string {
  const open = xml.replace(/<([\w:]+)([^<>]*)\/>\s*$/, "<$1$2></$1>");
  const end = open.lastIndexOf("</");
  return open.slice(0, end) + children + open.slice(end);
}

/** Each extension is declared once, in whatever case: `PNG` beside `png` makes a package invalid. */
function withType(types: string, extension: string, type: string): string {
  const isDeclared = new RegExp(`<Default\\b[^>]*\\sExtension=["']${extension}["']`, "i").test(types);
  return isDeclared ? types : appended(types, `<Default Extension="${extension}" ContentType="${type}"/>`);
}

export interface Gallery {
  /** The markup that shows an image in a part. */
  readonly show: (image: Image, part: string) => string;
  /** The files to add to the template's, or to put in their place. */
  readonly finish: () => Files;
}

/** The pictures of one document. The same bytes are stored once. */
export function startGallery(template: Files, folder: string): Gallery {
  const stored = new Map<Uint8Array, { id: string; target: string }>();
  const links = new Map<string, Set<string>>();
  const files: Files = {};
  const taken = Object.keys(template).join().toLowerCase();
  let types = strFromU8(template[CONTENT_TYPES]);
  let number = 0;

  function store({ type, bytes }: Image): { id: string; target: string } {
    // A template may be a datasheet that was made earlier.
    do number++;
    while (taken.includes(`/spectrasheet${number}.`));
    const extension = type === "image/png" ? "png" : "jpg";
    const file = { id: `spectrasheet${number}`, target: `media/spectrasheet${number}.${extension}` };
    files[folder + file.target] = bytes;
    types = withType(types, extension, type);
    stored.set(bytes, file);
    return file;
  }
  return {
    show(image, part) {
      const { id, target } = stored.get(image.bytes) ?? store(image);
      const link = `<Relationship Id="${id}" Type="${RELATIONSHIPS}/image" Target="${target}"/>`;
      links.set(linksOf(part), (links.get(linksOf(part)) ?? new Set<string>()).add(link));
      return inlineDrawing(image, id);
    },
    finish() {
      for (const [part, added] of links)
        files[part] = strToU8(appended(template[part] ? strFromU8(template[part]) : NO_LINKS, [...added].join("")));
      return { ...files, [CONTENT_TYPES]: strToU8(types) };
    },
  };
}
