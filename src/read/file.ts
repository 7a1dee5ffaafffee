// A file's lamps, and the reading that led to them.
import { quoted } from "../cells/cell.ts";
import { type Details, identifyEach, isByValues, type Overruling, type Printed, type Series } from "../find/index.ts";
import { openFile, type Opened } from "../formats/formats.ts";
import { inWords } from "../spectrum/note.ts";
import type { Unit } from "../spectrum/quantity.ts";
import { attempt, InvalidInput, orThrow, Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { type Column, columnsOf, idsOf, IN_A_FILE } from "./columns.ts";
import { type Part, partsOf, seriesOf } from "./contents.ts";
import { type Corrections, givenUnit, findOptionsFrom } from "./corrections.ts";
import { chooseLamps, labelOf, noLampAmong, notePassedOver, unaskedOmissions } from "./file-policy.ts";
import { namesOf } from "./lamp-names.ts";
import { detailsOfEach, type LampSeries } from "./results.ts";

/** A lamp as an instrument's export gives it. */
export interface FileLamp {
  readonly name: string;
  /** Its `id` among the reading's columns. */
  readonly column: string;
  /** In `unit`. A bad lamp holds the reason, so that the others can go on. */
  readonly spectrum: Spectrum | Refusal;
  /** Whatever was assumed or passed over in reading it. */
  readonly notes: readonly string[];
  /** The unit of the values, where the file names an absolute one. */
  readonly unit?: Unit;
  /** Set where the values state no unit, and look like a detector's raw counts. */
  readonly mayBeCounts?: boolean;
  /** Set where the file speaks of photons, but does not say that the values are in them. */
  readonly mayBePhotons?: boolean;
  /** Set where the values themselves look like no lamp's. */
  readonly mayBeNoLamp?: boolean;
  /** The results that the instrument wrote into the file. */
  readonly printed: Printed;
  readonly details: Details;
  /** The labelled rows over its values, by their labels as written. */
  readonly headerRows: Readonly<Record<string, string | number>>;
  /** What their cells show, where that is not the value itself: 5% for 0.05, or 00123 for 123. */
  readonly shownRows?: Readonly<Record<string, string>>;
}

/** What `readLampFile` found in a file. */
export interface LampFile {
  /** What the content proved to be, such as `IES TM-27` or `Text`. */
  readonly format: string;
  /** At least one. */
  readonly lamps: readonly FileLamp[];
}

/** How a file was read, whether or not that gave a lamp. */
export interface FileReading {
  readonly format: string;
  readonly columns: readonly Column[];
  readonly lamps: readonly FileLamp[] | Refusal;
}

function fileLamps(
  chosen: readonly LampSeries[],
  ids: readonly string[],
  fileName: string,
  assumed: string | undefined,
): FileLamp[] {
  const stem = fileName.replace(/^.*[\\/]/, "").replace(/(.)\.[a-z]\w*$/i, "$1");
  const names = namesOf(chosen, stem);
  const details = detailsOfEach(chosen);
  return chosen.map(
    ({ spectrum, notes, unit, printed, details: headerRows, shownRows, mayBeCounts, mayBePhotons, doubt: rule }, i) => {
      const isInDoubt = assumed && !names[i].startsWith(stem) && /[^ -~]/.test(names[i]);
      const doubt = isInDoubt ? [`The file is not in Unicode; the name was read as ${assumed}.`] : [];
      return {
        name: names[i],
        column: ids[i],
        spectrum: spectrum instanceof Refusal ? spectrum.saidIn(IN_A_FILE) : spectrum,
        notes: [...notes.map((one) => inWords(one, IN_A_FILE)), ...doubt],
        unit,
        printed,
        details: details[i],
        headerRows,
        ...(shownRows && { shownRows }),
        ...(rule && isByValues(rule) && { mayBeNoLamp: true }),
        ...(mayBeCounts && { mayBeCounts }),
        ...(mayBePhotons && { mayBePhotons }),
      };
    },
  );
}

/** The user's word on each series. An id that names none is refused, lest a correction be dropped without a word. */
function overrulings(ids: readonly string[], { lamps = {}, onlyThese, unit, units = {} }: Corrections): Overruling[] {
  const known = new Set(ids.map((id) => id.toLowerCase()));
  const unknown = [...Object.keys(lamps), ...Object.keys(units)].find((id) => !known.has(id.toLowerCase()));
  if (unknown !== undefined && ids.length)
    throw new InvalidInput(
      `No values were found in ${quoted(unknown)}. They are in ${ids.slice(0, 12).join(", ")}${ids.length > 12 ? " and more" : ""}.`,
    );
  const byId = <T>(given: Readonly<Record<string, T>>): Map<string, T> =>
    new Map(Object.entries(given).map(([id, value]) => [id.toLowerCase(), value]));
  const roles = byId(lamps);
  const own = byId(units);
  return ids.map((id) => {
    const isLamp = roles.get(id.toLowerCase()) ?? (onlyThese ? false : undefined);
    const text = own.get(id.toLowerCase()) ?? unit;
    return { isLamp, unit: text === undefined ? undefined : givenUnit(text) };
  });
}

/** A unit of wavelength that comes without their place is that of the wavelengths which the finder takes. */
function partsFor({ contents }: Opened, corrections: Corrections): Part[] {
  const all = [...contents];
  const parts = partsOf(all, (sheet) => findOptionsFrom(corrections, sheet));
  if (corrections.wavelengthUnit === undefined || corrections.wavelengths !== undefined || corrections.range) return parts;
  const first = columnsOf(parts, [], []).find(({ role }) => role === "wavelengths") ?? columnsOf(parts, [], [])[0];
  return partsOf(all, (sheet) => findOptionsFrom({ ...corrections, wavelengths: first?.id ?? "A" }, sheet));
}

/**
 * Reads a file as `readLampFile` does, and also tells what each column was taken for. A file that gives no lamp still has its
 * columns listed, so that the user can say what they are.
 */
export function explainLampFile(bytes: Uint8Array, fileName: string = "Lamp", corrections: Corrections = {}): FileReading {
  const opened = openFile(bytes);
  const parts = partsFor(opened, corrections);
  const series = attempt(() => seriesOf(parts));
  const all: readonly Series[] = series instanceof Refusal ? [] : series;
  const ids = idsOf(all, parts);
  const given = overrulings(ids, corrections);
  const found = identifyEach(all, given);
  const choice = chooseLamps(found);
  const lamps = attempt(() => {
    orThrow(series);
    const chosen = [...choice.lamps.values()];
    if (!chosen.length) throw noLampAmong(found);
    if (chosen.every(({ spectrum }) => spectrum instanceof Refusal)) throw chosen[0].spectrum;
    const passed = notePassedOver(unaskedOmissions(found, choice));
    return fileLamps(
      chosen.map((lamp) => ({ ...lamp, notes: [...passed, ...lamp.notes] })),
      [...choice.lamps.keys()].map((index) => ids[index]),
      fileName,
      opened.assumed,
    );
  });
  return {
    format: opened.format,
    get columns() {
      const nameOf = (lamp: LampSeries, i: number): string => (lamps instanceof Refusal ? labelOf(lamp) : lamps[i].name);
      const named = new Map([...choice.lamps].map(([index, lamp], i) => [index, { ...lamp, ownName: nameOf(lamp, i) }]));
      return columnsOf(parts, found, ids, { ...choice, lamps: named });
    },
    lamps: lamps instanceof Refusal ? lamps.saidIn(IN_A_FILE) : lamps,
  };
}

/**
 * The lamps in an instrument's export, whose format is known by its content. Its name serves only to name lamps that have no name
 * of their own. Throws a `Refusal` that names the cause where there is no lamp.
 * @example const { lamps } = readLampFile(await readFile("lamp.csv"), "lamp.csv", { unit: "mW/m²/nm" });
 */
export function readLampFile(bytes: Uint8Array, fileName: string = "Lamp", corrections: Corrections = {}): LampFile {
  const { format, lamps } = explainLampFile(bytes, fileName, corrections);
  return { format, lamps: orThrow(lamps) };
}
