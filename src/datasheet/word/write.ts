// Filled documents. The keys are replaced in the XML's text: the docx library's patcher reads the whole document again for each key.
import { strToU8, type Zippable, zipSync } from "fflate";
import { escapeMarkup } from "../../formats/escape-markup.ts";
import { type Language, wordingOf } from "../../language/languages.ts";
import { uniqueFileNames } from "../../report/file-name.ts";
import { type Renderer, renderPicture } from "../../report/files/render.ts";
import { startZip } from "../../report/files/write-zip.ts";
import { nextTurn, pacer } from "../../report/pace.ts";
import { printable } from "../../report/text.ts";
import { InvalidInput, Refusal } from "../../spectrum/refusal.ts";
import type { Family } from "../family.ts";
import { type Filled, type Findings, makeEach, NOT_AVAILABLE, type BatchSettings } from "../fill.ts";
import type { DatasheetLamp } from "../lamp.ts";
import { type Fitted, fittedInto } from "../pictures.ts";
import { type Image, startGallery } from "./drawings.ts";
import { KEY } from "./keys.ts";
import { type Files, folderOf } from "./package.ts";
import type { WordTemplate } from "./read.ts";
import { forLaterLamps } from "./repeated-xml.ts";

/** At the size that a chart is shown. It is what Word itself keeps of a picture for print. */
const DPI = 220;
/** All the files of a run are held in memory, and twice while they are zipped. */
const MOST_MB = 500;

/** One is put together while the pictures of the other are compressed. */
const AT_ONCE = 2;

export interface WordFile {
  /** Safe on every system, and unique in its run. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What stands in the place of each key. */
type Contents = ReadonlyMap<string, string | Image>;

async function imageOf(renderer: Renderer, { drawing, size, logo }: Fitted, warnings: string[]): Promise<Image> {
  if (logo) return { type: logo.type, bytes: logo.bytes, size: fittedInto(logo, size, Infinity), description: drawing.alt };
  const png = await renderPicture(renderer, drawing, Math.max(DPI / 2, (DPI * size.width) / drawing.width));
  warnings.push(...png.warnings);
  return { type: "image/png", bytes: png.bytes, size, description: drawing.alt };
}

async function contentsOf(
  renderer: Renderer,
  { texts, pictures }: Filled<string>,
  language: Language | undefined,
  warnings: string[],
): Promise<Contents> {
  const images = pictures.map(async ({ at, fitted }): Promise<[string, string | Image]> => {
    if (fitted instanceof Refusal) return [at, wordingOf(language).say(NOT_AVAILABLE)];
    return [at, fitted ? await imageOf(renderer, fitted, warnings) : ""];
  });
  return new Map([...texts.map(({ at, text }) => [at, text] as const), ...(await Promise.all(images))]);
}

/** A key stands in a `w:t`, which can hold nothing but text. */
const betweenTexts = (xml: string): string => `</w:t>${xml}<w:t xml:space="preserve">`;

/** `printable` also drops the marks around keys. */
const linesOf = (text: string): string[] => text.split(/\r\n?|\n/).map((line) => escapeMarkup(printable(line)));

/** A document that has no title gets that of its lamp or family, which a PDF made from it then shows. */
function withTitle(properties: string, title: string): string {
  if (/<dc:title\b[^>/]*>\s*[^<\s]/.test(properties)) return properties;
  const element = `<dc:title xmlns:dc="http://purl.org/dc/elements/1.1/">${linesOf(title).join(" ")}</dc:title>`;
  return properties
    .replace(/<dc:title\b[^>]*>(\s*<\/dc:title>)?/, "")
    .replace(/<\/(\w+:)?coreProperties>/, (end) => element + end);
}

function filledFiles(template: WordTemplate, outside: Contents, lamps: readonly Contents[], title: string): Files {
  const gallery = startGallery(template.files, folderOf(template.main));
  const files = { ...template.files };
  let drawings = 0;
  for (const [part, pieces] of template.pieces) {
    const isProperties = part === template.properties;
    const fill = (xml: string, contents: Contents): string =>
      xml.replace(KEY, (_, at: string) => {
        const content = contents.get(at) ?? "";
        if (typeof content !== "string") return betweenTexts(gallery.show(content, part));
        return linesOf(content).join(isProperties ? " " : betweenTexts("<w:br/>"));
      });
    const filled = pieces.flatMap(({ xml, isRepeated }) => {
      if (!isRepeated) return fill(xml, outside);
      const later = forLaterLamps(xml);
      return lamps.map((contents, i) => fill(i ? later : xml, contents));
    });
    // Word wants an id of its own for every drawing, the template's repeated ones among them.
    const xml = filled.join("").replace(/(<wp:docPr\b[^>]*?\sid=")\d*/g, (_, start: string) => start + ++drawings);
    files[part] = strToU8(isProperties ? withTitle(xml, title) : xml);
  }
  return { ...files, ...gallery.finish() };
}

const IS_COMPRESSED = /\.(png|jpe?g)$/i;

function packed(files: Files): Uint8Array {
  const entries = Object.entries(files).map(([name, bytes]) => [name, [bytes, { level: IS_COMPRESSED.test(name) ? 0 : 6 }]]);
  return zipSync(Object.fromEntries(entries) as Zippable);
}

/** One document for each lamp, named after its model, or for each family. See `makeEach` for what becomes of a bad lamp. */
export async function writeDocuments(
  renderer: Renderer,
  template: WordTemplate,
  lamps: readonly DatasheetLamp[],
  options: BatchSettings = {},
): Promise<Findings & { files: WordFile[] }> {
  let totalBytes = 0;
  let lampsDone = 0;
  async function write(
    filled: Filled<string>,
    _: DatasheetLamp,
    { title }: Family,
  ): Promise<{ bytes: Uint8Array; warnings: string[]; title: string }> {
    const warnings: string[] = [];
    const outside = await contentsOf(renderer, filled, options.language, warnings);
    const repeated: Contents[] = [];
    for (const own of filled.lamps) {
      await options.progress?.(lampsDone++, lamps.length);
      repeated.push(await contentsOf(renderer, own, options.language, warnings));
    }
    await nextTurn();
    const bytes = packed(filledFiles(template, outside, repeated, title));
    totalBytes += bytes.length;
    if (totalBytes > MOST_MB * 2 ** 20)
      throw new InvalidInput(`The datasheets come to more than the limit of ${MOST_MB} MB. Make fewer at a time.`, "past-limit");
    return { bytes, warnings, title };
  }
  // A family's progress is counted in lamps, as they are drawn.
  const progress = template.isFamily ? undefined : options.progress;
  const { made, skipped, remarks, stop } = await makeEach(template, lamps, { ...options, progress }, write, AT_ONCE);
  if (stop) throw stop.error;
  const names = uniqueFileNames(made.map(({ title }) => title));
  return { files: made.map(({ bytes }, i) => ({ name: `${names[i]}.docx`, bytes })), skipped, remarks };
}

export async function zipped(files: readonly WordFile[]): Promise<Uint8Array> {
  const zip = startZip();
  const pause = pacer();
  for (const { name, bytes } of files) {
    await pause();
    zip.add(name, bytes);
  }
  return zip.finish();
}
