// Lists of numbers in XML or JSON, and their wavelengths.
import type { Cell } from "../cells/cell.ts";
import { gridViews } from "../cells/lines.ts";
import { parseNumber } from "../cells/number-text.ts";
import { checkSampleCount, MAX_SAMPLES } from "../spectrum/grid.ts";
import { type Note, note } from "../spectrum/note.ts";
import { type Axis, axisAt } from "./axis.ts";
import { type Metadata, NO_METADATA } from "./catalogue/metadata.ts";
import { isGeneric } from "./catalogue/headings.ts";
import { NANOMETRES, wavelengthHeading } from "./catalogue/wavelengths.ts";
import { CONVINCING_COUNT, evidenceOf } from "./evidence.ts";
import { NO_HEADINGS } from "./headings.ts";
import { impliedGrid, noWavelengths, statedGrid } from "./implied-grid.ts";
import { axisOf, candidateOn } from "./axis-candidates.ts";
import type { Series } from "./series.ts";
import { readSamples } from "./values.ts";

/** A list of numbers that has not met its wavelengths yet. */
export interface List {
  readonly name: string;
  readonly numbers: Float64Array;
  readonly metadata: Metadata[];
}

const words = (key: string): string => key.replace(/([a-z]{2})(?=[A-Z][a-z])|_/g, "$1 ");

export const namesWavelengths = (key: string): boolean =>
  !!wavelengthHeading(words(key)) || /^(wls|nms|bands|x ?(values|data|axis))$/i.test(words(key));

/** A text that is itself a list, such as `0.1 0.2 0.3`. */
export function listInText(text: string): number[] | undefined {
  if (text.length < 2 * CONVINCING_COUNT) return undefined;
  const separator = /[;\s]/.test(text.trim()) ? /,?[;\s]+/ : /,/;
  const numbers = text
    .trim()
    .split(separator, MAX_SAMPLES + 1)
    .filter(Boolean)
    .map((word) => parseNumber(word));
  return numbers.length >= CONVINCING_COUNT && numbers.every(Number.isFinite) ? numbers : undefined;
}

/** A text of pairs, such as `380:0.1, 385:0.2`, as its wavelengths and its values. */
export function pairsInText(text: string): number[][] | undefined {
  // Without a point or a colon, a comma may be a decimal one.
  if (text.length < 4 * CONVINCING_COUNT || !/^\s*\d{3}/.test(text) || !/[.:]/.test(text)) return undefined;
  const numbers = listInText(text.replace(/[:,]/g, " ")) ?? [];
  const [nm, values] = [0, 1].map((parity) => numbers.filter((_, i) => i % 2 === parity));
  const isOneList = numbers.every((number, i) => !(number < numbers[i - 1]));
  return nm.length === values.length && !isOneList && nm.every((one, i) => !(one <= nm[i - 1])) && axisOf(nm)
    ? [nm, values]
    : undefined;
}

function seriesOn(axis: Axis, { name, numbers, metadata }: List, table: object, remarks: readonly Note[]): Series {
  const cells = Array.from(numbers, (number): Cell => (Number.isNaN(number) ? "NaN" : number));
  const { spectrum, notes } = readSamples({ lines: gridViews([cells])[1], axis }, 0, true);
  return {
    ...NO_HEADINGS,
    spectrum,
    notes: [...remarks, ...notes],
    headings: [name],
    metadata: metadata.length ? metadata : [NO_METADATA],
    table,
  };
}

/** Gives each list the wavelengths of its length that stand beside it. Returns the lists that found none. */
export function pair(lists: readonly List[], own: (list: List) => boolean, into: Series[], notValues: RegExp): List[] {
  const axes = new Map<number, Axis>();
  const isAxis = (list: List): boolean => {
    const heading = wavelengthHeading(words(list.name));
    const isNamed = namesWavelengths(list.name);
    const axis = (isNamed || own(list)) && axisOf([...list.numbers], isNamed ? { unit: heading?.unit } : undefined);
    if (!axis) return false;
    const { isRegular, isNearlyEven, unit } = evidenceOf(axis);
    // A list called "W" is as likely a white channel.
    const isPlainlyNamed = isNamed && heading?.isPlain !== false;
    const isPlausible = isNearlyEven || unit === NANOMETRES;
    const isBorneOut = isRegular || (isNamed && isPlausible);
    if (!isPlainlyNamed && (axes.has(list.numbers.length) || !isBorneOut)) return false;
    axes.set(list.numbers.length, axis);
    return true;
  };
  const values = lists.filter((list) => !isAxis(list));
  const table = {};
  const left = values.filter((list) => {
    const axis = axes.get(list.numbers.length);
    if (axis && !notValues.test(list.name)) into.push(seriesOn(axis, list, table, candidateOn(0, axis).notes));
    return !axis;
  });
  return left.length === values.length ? [...lists] : left;
}

/** Lists that met no wavelengths, on those that are stated or usual. */
export function impliedFor(lists: readonly List[], given?: { from: number; to: number }): Series[] {
  const table = {};
  const isSpectral = (name: string): boolean => /spec|spd/i.test(name) || isGeneric(words(name));
  const spectral = lists.filter(({ name }) => isSpectral(name));
  const implied = (given && spectral.length ? spectral : lists).flatMap((list) => {
    const { name, numbers } = list;
    const metadata = given ? [{ ...NO_METADATA, ...given, byTheUser: true }] : list.metadata;
    const found = isSpectral(name) ? impliedGrid(numbers.length, metadata, numbers) : statedGrid(numbers.length, metadata);
    if (!found || namesWavelengths(name)) return [];
    return seriesOn(axisAt(found.grid, 0), { ...list, name: words(name) }, table, [note("assumed", found.how)]);
  });
  if (implied.length || !spectral.length) return implied;
  checkSampleCount(spectral[0].numbers.length);
  throw noWavelengths(spectral[0].numbers.length);
}
