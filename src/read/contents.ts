// Takes what a format made of a file to the finder.
import type { GridViews } from "../cells/lines.ts";
import { type FindOptions, findSeries, metadataFrom, NO_METADATA, type Series, TreeReader } from "../find/index.ts";
import { unsplitText } from "../formats/delimited.ts";
import type { Content, Guesses, Sheet, Tree } from "../formats/format.ts";
import { openText } from "../formats/formats.ts";
import { note } from "../spectrum/note.ts";
import { attempt, orThrow, Refusal } from "../spectrum/refusal.ts";

/** What was found in one sheet or tree. The grid is kept where the user may point at its rows and columns. */
export interface Part {
  readonly series: readonly Series[] | Refusal;
  readonly grid?: { readonly name: string; readonly views: GridViews };
}

/** What the user knows of the sheet with this name. */
export type OptionsOf = (sheet: string) => FindOptions;

const hasSeries = ({ series }: Part): boolean => !(series instanceof Refusal) && series.length > 0;

function inSheet({ name, table, facts, notes = [] }: Sheet, options: FindOptions): Part {
  const views = table.views();
  const around = [...(facts ? [metadataFrom(facts)] : []), ...(name ? [{ ...NO_METADATA, title: name }] : [])];
  const assumed = notes.map((text) => note("assumed", text));
  const series = attempt(() =>
    findSeries(views, { ...options, around }).map((one) => ({ ...one, sheet: name, notes: [...assumed, ...one.notes] })),
  );
  return { series, grid: { name, views } };
}

function inGuesses({ guesses }: Guesses, options: FindOptions): Part {
  let first: Part | undefined;
  for (const { split, needsWavelengths } of guesses) {
    const sheet = attempt(split);
    const onlyListed = needsWavelengths && !options.wavelengths;
    const part = sheet instanceof Refusal ? { series: sheet } : inSheet(sheet, onlyListed ? { onlyListed } : options);
    if (hasSeries(part) || (part.series instanceof Refusal && part.series.kind === "past-limit")) return part;
    if (!first || (part.series instanceof Refusal && !(first.series instanceof Refusal))) first = part;
  }
  return first ?? { series: [] };
}

function inTree({ walk, facts, isNamedByDescription }: Tree, options: FindOptions): Series[] {
  const inText = (text: string): Series[] => {
    const found = attempt(() => seriesOf(partsOf(openText(text).contents, () => ({ onlyListed: true }))));
    return found instanceof Refusal ? [] : found;
  };
  const reader = new TreeReader(inText, options.range);
  walk(reader);
  const series = reader.end();
  if (!isNamedByDescription) return series;
  const laidDown = metadataFrom(facts ?? []);
  return series.map(({ metadata, ...one }) => ({
    ...one,
    metadata: [
      ...metadata.map((level) => ({
        ...level,
        name: level.name ?? (level === metadata.at(-1) || series.length > 1 ? level.title : undefined),
        ...(laidDown.quantity && { quantity: undefined }),
      })),
      laidDown,
    ],
  }));
}

/** The series of an export that a spreadsheet opened without splitting it into columns. */
export function seriesInUnsplit(views: GridViews, options: FindOptions = {}): Series[] {
  const text = unsplitText(views[1]);
  const found = text?.trim() ? attempt(() => seriesOf(partsOf(openText(text).contents, () => options))) : [];
  return found instanceof Refusal ? [] : found.map((one) => ({ ...one, extent: undefined, parts: undefined }));
}

function partOf(content: Content, optionsOf: OptionsOf): Part {
  if ("walk" in content) return { series: attempt(() => inTree(content, optionsOf(""))) };
  if ("guesses" in content) return inGuesses(content, optionsOf(""));
  const options = optionsOf(content.name);
  const views = content.table.views();
  const part = inSheet(content, options);
  if (part.series instanceof Refusal && part.series.kind === "torn-decimals") return part;
  if (hasSeries(part) || content.facts) return part;
  const sheet = { ...NO_METADATA, title: content.name || undefined };
  const series = attempt(() => seriesInUnsplit(views, options).map((one) => ({ ...one, metadata: [...one.metadata, sheet] })));
  return hasSeries({ series }) ? { series } : part;
}

export const partsOf = (contents: Iterable<Content>, optionsOf: OptionsOf): Part[] =>
  Array.from(contents, (content) => partOf(content, optionsOf));

/** A sheet that holds something else does not stop the others. */
export function seriesOf(parts: readonly Part[]): Series[] {
  const found = parts.map(({ series }) => (series instanceof Refusal ? [] : series));
  // Among listed wavelengths, a sheet of results that happens to have 81 rows is no spectrum.
  const listed = found.filter((series) => series.some(({ extent }) => !extent || extent.axisLine !== undefined));
  const series = (listed.length ? listed : found).flat();
  if (!series.length) parts.forEach((part) => orThrow(part.series));
  return series;
}
