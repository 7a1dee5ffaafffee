// A .docx as its files (ECMA-376 part 2), within limits.
import { strFromU8, strToU8, unzipSync } from "fflate";
import { DomUtils, parseDocument } from "htmlparser2";
import { InvalidInput, Refusal } from "../../spectrum/refusal.ts";

const MB = 1024 * 1024;
/** Every datasheet holds a copy of all that the template holds. */
export const MOST_TEMPLATE_MB = 20;
const MOST_UNPACKED_MB = 50;
/** A page takes about 50 KB. */
const MOST_XML_MB = 5;
const MOST_FILES = 2000;

export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
export const CONTENT_TYPES = "[Content_Types].xml";
const SAVE_AGAIN = "Open it in Word, and save it as a Word Document (.docx).";

export type Files = Record<string, Uint8Array>;

export interface Package {
  readonly files: Files;
  /** The name of the part that holds the text. Word for the web has written `word/document2.xml`. */
  readonly main: string;
  /** The name of the part that holds the title, if there is one. */
  readonly properties?: string;
}

/** With its closing slash. */
export const folderOf = (part: string): string => part.slice(0, part.lastIndexOf("/") + 1);

/** The part that lists what a part links to. */
export const linksOf = (part: string): string => `${folderOf(part)}_rels/${part.slice(folderOf(part).length)}.rels`;

export const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);

export const damaged = (why: string): InvalidInput => new InvalidInput(`The template is damaged: ${why}. ${SAVE_AGAIN}`);

export function checkTemplateSize(bytes: number): void {
  if (bytes > MOST_TEMPLATE_MB * MB)
    throw new InvalidInput(`The template is larger than the limit of ${MOST_TEMPLATE_MB} MB. Compress its pictures.`);
}

function unpack(bytes: Uint8Array): Files {
  const seen = { files: 0, bytes: 0, xml: 0 };
  const refuse = (limit: string): never => {
    throw new InvalidInput(`The template holds more than the limit of ${limit}.`, "past-limit");
  };
  try {
    // fflate unpacks no more than the size that a file states.
    return unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        const unpacked = Math.max(size, originalSize);
        if (++seen.files > MOST_FILES) refuse(`${MOST_FILES} parts`);
        seen.bytes += unpacked;
        if (isXml(name)) seen.xml += unpacked;
        if (seen.bytes > MOST_UNPACKED_MB * MB) refuse(`${MOST_UNPACKED_MB} MB when it is unpacked`);
        if (seen.xml > MOST_XML_MB * MB) refuse(`${MOST_XML_MB} MB of text and formatting`);
        return !name.endsWith("/");
      },
    });
  } catch (error) {
    throw error instanceof Refusal ? error : damaged("it cannot be unpacked");
  }
}

/** The part that the package itself links to under a type. Names of parts do not depend on case. */
function linkedPart(files: Files, type: string): string | undefined {
  const links = parseDocument(strFromU8(files[linksOf("")] ?? new Uint8Array()), { xmlMode: true });
  const link = DomUtils.findOne(({ attribs }) => attribs.Type?.endsWith(`/${type}`) === true, links.children);
  const target = link?.attribs.Target?.replace(/^\.?\//, "").toLowerCase();
  return Object.keys(files).find((name) => name.toLowerCase() === target);
}

/** Goes by content, never by a file's extension. */
export function openPackage(bytes: Uint8Array): Package {
  checkTemplateSize(bytes.length);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new InvalidInput(`The template is an old .doc, or has a password. ${SAVE_AGAIN} It must open without a password.`);
  const files = bytes[0] === 0x50 && bytes[1] === 0x4b ? unpack(bytes) : {};
  const main = linkedPart(files, "officeDocument") ?? "word/document.xml";
  const types = strFromU8(files[CONTENT_TYPES] ?? new Uint8Array());
  if (!files[main] || !/wordprocessingml|ms-word/.test(types))
    throw new InvalidInput(`The template is not a Word document. ${SAVE_AGAIN}`);
  if (/macroEnabled\w*\.main\+xml/.test(types))
    throw new InvalidInput(`The template has macros, which a .docx cannot hold. ${SAVE_AGAIN}`);
  if (strFromU8(files[main].subarray(0, 4000)).includes("purl.oclc.org/ooxml/wordprocessingml"))
    throw new InvalidInput(`The template was saved as Strict Open XML. ${SAVE_AGAIN}`);
  // A .dotx differs from a .docx only in the type that it declares.
  files[CONTENT_TYPES] = strToU8(types.replace(".template.main+xml", ".document.main+xml"));
  return { files, main, properties: linkedPart(files, "core-properties") };
}
