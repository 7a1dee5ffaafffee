// The one finder of values by wavelength in a grid of cells, whatever else the grid holds.
import { checkCount } from "../cells/capacity.ts";
import { isBlank, quoted, shown } from "../cells/cell.ts";
import { type GridViews, type Lines, type Orientation, placeOf } from "../cells/lines.ts";
import { numberIn } from "../cells/number-text.ts";
import { checkSampleCount } from "../spectrum/grid.ts";
import { placed } from "../spectrum/note.ts";
import { attempt, InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { declaredAxis, sampleCount, wholeAxis } from "./axis.ts";
import { type Block, blockOf, findBlocks } from "./blocks.ts";
import { type Metadata, NO_METADATA } from "./catalogue/metadata.ts";
import { isOtherSpectralAxis, isWavelengthHeading, type WavelengthUnit } from "./catalogue/wavelengths.ts";
import { CONVINCING_COUNT, evidenceOf, INSTRUMENTS, isMany, liesWithin, rankOf, spansVisible } from "./evidence.ts";
import { impliedBlocks, numberedHeader, numbersAlong } from "./implied.ts";
import { joinFolds, joinOffsets, splitByName, unfoldedLines } from "./reshape.ts";
import { headingBefore, candidateOn, candidatesAlong } from "./axis-candidates.ts";
import { type Series, seriesReader, type Table } from "./series.ts";
import { gridMetadata, tablesOf } from "./row-bands.ts";
import { refuseSplitDecimals } from "./split-decimals.ts";

/** What the caller, or the user, knows beside the cells. */
export interface FindOptions {
  /** The cells are a user's own, on a sheet, not an instrument's file. */
  readonly isSheet?: boolean;
  /** The cells were given as spectra, so their first numbers are wavelengths unless something says otherwise. */
  readonly holdsSpectra?: boolean;
  /** Only wavelengths that are listed beyond doubt will do. */
  readonly onlyListed?: boolean;
  /** The way that the lamps lie, where no wavelengths show it. */
  readonly lampsIn?: Orientation;
  readonly wavelengths?: { readonly orientation: Orientation; readonly line: number; readonly unit?: WavelengthUnit };
  /** In nm, for values without wavelengths. */
  readonly range?: { readonly from: number; readonly to: number };
  /** What the file says outside the grid. */
  readonly around?: readonly Metadata[];
}

/** The cells of the smallest rectangle around a grid, which is what looking through it costs. */
const MAX_AREA = 200_000_000;
/** How many titles or empty lines may come before wavelengths that nothing announces. */
const MAX_LEADING_LINES = 32;

const linesIn = ([columns, rows]: GridViews, orientation: Orientation): Lines => (orientation === "columns" ? columns : rows);

function givenBlocks(views: GridViews, { orientation, line, unit }: NonNullable<FindOptions["wavelengths"]>): Block[] {
  const lines = linesIn(views, orientation);
  const candidates = unit || line >= lines.count ? [] : candidatesAlong(lines, line);
  const axis = candidates.length || line >= lines.count ? undefined : declaredAxis(lines, line, { unit });
  if (!candidates.length && !axis)
    throw new InvalidInput(placed`There are no wavelengths in ${placeOf(orientation, line)}.`, "no-wavelengths");
  return (axis ? [candidateOn(line, axis)] : candidates)
    .map((candidate) => blockOf(lines, candidate, 0, lines.count))
    .filter(({ valueLines }) => valueLines.length);
}

/** Wavelengths and values that share one line. */
function unfoldedBlock(views: GridViews): Block | undefined {
  for (const lines of views)
    for (const pairs of unfoldedLines(lines)) {
      const [block] = findBlocks(pairs);
      if (block?.certain && block.valueLines[0] > block.line && block.axis.nm.length > pairs[0].length / 2)
        return { ...block, isReshaped: true };
    }
  return undefined;
}

function countNumbers(lines: Lines, line: number, most: number): number {
  let count = 0;
  for (let position = 0; position < lines.length && count < most; position++) if (numberIn(lines.at(line, position))) count++;
  return count;
}

/** Wavelengths of any kind, few or invisible ones too, in the first line that has numbers to speak of. */
function presumedBlocks(views: GridViews): Block[] {
  const found = views.flatMap((lines) => {
    const many = Math.min(CONVINCING_COUNT, Math.ceil(lines.length / 2));
    for (let line = 0; line < Math.min(lines.count, MAX_LEADING_LINES); line++) {
      const heading = headingBefore(lines, line, numbersAlong(lines, line).start);
      const axis = wholeAxis(lines, line, heading?.isPlain ? heading : undefined);
      if (axis && axis.nm.length >= many / 2) return blockOf(lines, candidateOn(line, axis), line + 1, lines.count);
      if (countNumbers(lines, line, many) >= many) break;
    }
    return [];
  });
  const byRank = ({ axis: a }: Block, { axis: b }: Block): number =>
    rankOf([b]) - rankOf([a]) || Number(b.ordered) - Number(a.ordered) || b.nm.length - a.nm.length;
  return found.sort(byRank).slice(0, 1);
}

/** A heading may say what is wrong with the numbers that should have been wavelengths. */
function refuseByHeading(views: GridViews): void {
  for (const lines of views)
    for (let line = 0; line < Math.min(lines.count, 4); line++) {
      const { start, count } = numbersAlong(lines, line);
      const heading =
        count >= CONVINCING_COUNT &&
        [1, 2]
          .map((back) => shown(lines.at(line, start - back)))
          .find((text) => isWavelengthHeading(text) || isOtherSpectralAxis(text));
      if (!heading) continue;
      if (!isWavelengthHeading(heading))
        throw new InvalidInput(
          `The values are listed by ${quoted(heading)}, not by wavelength. Export the spectrum by wavelength.`,
          "no-wavelengths",
        );
      if (wholeAxis(lines, line)) continue;
      const [first, last] = [start, start + count - 1].map((at) => quoted(lines.at(line, at)));
      const what = countNumbers(lines, line, 1) ? `run from ${first} to ${last}, which is not light` : "are all zero";
      throw new InvalidInput(placed`The wavelengths in ${placeOf(lines.orientation, line)} ${what}.`, "no-wavelengths");
    }
}

/** Uneven wavelengths without a heading must lead their table. */
function leadingBlocks(views: GridViews, listed: readonly Block[], { holdsSpectra }: FindOptions): Block[] {
  const leading = listed.filter(
    ({ lines, line = 0, axis }) => line < 2 || isBlank(lines.at(line - 1, axis.first)) || line > (listed[0].line ?? 0),
  );
  if (leading.length && leading[0] === listed[0]) return leading;
  return holdsSpectra ? presumedBlocks(views) : [];
}

/** A filament's values, which rise from nearly nothing, start lower than this many "nm". */
const LOWEST_SURE_START = 300;

/** The rising values of a hot filament can pass for uneven wavelengths, so the cells are also tried as values alone. */
function doubtfulBlocks(views: GridViews, listed: readonly Block[], implied: () => Block[], options: FindOptions): Block[] {
  const blocks = leadingBlocks(views, listed, options);
  if (!blocks.length || numberedHeader(views[1])) return implied();
  const [{ lines, line, axis, valueLines }] = blocks;
  const evidence = evidenceOf(axis);
  const looksLikeWavelengths = evidence.isLabelled || evidence.isRegular || evidence.isNearlyEven;
  if (isMany(evidence) && looksLikeWavelengths) return blocks;
  const otherwise = attempt(implied);
  if (otherwise instanceof Refusal || !otherwise.length) return blocks;
  if (!isMany(evidence) || !valueLines.length || !liesWithin(evidence, INSTRUMENTS.array)) return otherwise;
  if (evidence.from >= LOWEST_SURE_START && spansVisible(evidence)) return blocks;
  throw new InvalidInput(
    placed`It is unclear whether ${placeOf(lines.orientation, line)} holds uneven wavelengths or a lamp.`,
    "unclear-layout",
  );
}

function blocksIn(views: GridViews, options: FindOptions): Block[] {
  const implied = (): Block[] => {
    if (!options.range) refuseByHeading(views);
    const given = options.range ? [{ ...NO_METADATA, ...options.range, byTheUser: true }] : [];
    return impliedBlocks(
      views,
      [...given, gridMetadata(views, []), ...(options.around ?? [])],
      options.lampsIn && linesIn(views, options.lampsIn),
    );
  };
  if (options.wavelengths) return givenBlocks(views, options.wavelengths);
  if (options.range) return implied();
  const listed = findBlocks(views);
  if (options.onlyListed) return listed.filter(({ certain }) => certain);
  if (listed.some(({ certain }) => certain)) return listed;
  refuseSplitDecimals(views[1]);
  const unfolded = !listed.length && unfoldedBlock(views);
  return unfolded ? [unfolded] : doubtfulBlocks(views, listed, implied, options);
}

/** The tables of a grid, in reading order. Their values are read only when they are asked for. */
export function findTables(views: GridViews, options: FindOptions = {}): Table[] {
  if (views[0].count * views[0].length > MAX_AREA)
    throw new InvalidInput(
      "The cells are spread over too many rows and columns. Put the spectra on a sheet of their own.",
      "past-limit",
    );
  const blocks = blocksIn(views, options);
  for (const { axis } of blocks) checkSampleCount(sampleCount(axis.nm));
  return tablesOf(blocks, views, options.around ?? [], !options.isSheet);
}

function seriesOfTable(table: Table): Series[] {
  const named = splitByName(table.block);
  return named.flatMap(({ block, name }) => {
    const series = block.valueLines.map(seriesReader({ ...table, block }));
    if (name === undefined) return joinOffsets(block, series);
    const parts = named.length > 1 || undefined;
    return series.map(({ metadata: [own, ...around], ...one }) => ({
      ...one,
      parts,
      metadata: [{ ...own, name: series.length > 1 ? undefined : name }, ...around],
    }));
  });
}

/** Everything in the tables that is listed by wavelength. */
export function seriesIn(tables: readonly Table[]): Series[] {
  checkCount(
    tables.reduce((sum, { block }) => sum + block.valueLines.length, 0),
    "lamps",
  );
  return joinFolds(tables.map(seriesOfTable));
}

export const findSeries = (views: GridViews, options?: FindOptions): Series[] => seriesIn(findTables(views, options));
