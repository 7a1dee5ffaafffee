// The one way in which a setting points at a lamp.
import { columnName } from "../../src/cells/column-name.ts";
import { InvalidInput } from "../../src/spectrum/refusal.ts";
import { isSound, type SelectedLamp } from "../selection/lamp.ts";
import type { Area, Workbook } from "../workbook.ts";
import { membersOf } from "./setting.ts";

/** An anchor, and what was last seen there. The first releases stored only some of these, and the rest are then empty. */
export interface LampRef {
  readonly id: string;
  /** The anchor: a hidden name, which the host moves with the cells. */
  readonly mark?: string;
  /** Set where the anchor tells only the lamp's sheet. */
  readonly isLoose?: boolean;
  /** The lamp's key. */
  readonly place: string;
  /** Its heading. */
  readonly name: string;
  /** The fingerprint of all its values. */
  readonly spectrum: string;
  /** The fingerprints of a few single values, most of which outlast an edit. */
  readonly sketch: string;
  /** Whether another lamp on the sheet had its name, or its values. Undefined until the sheet has been read. */
  readonly hasNamesake?: boolean;
  readonly hasTwin?: boolean;
  /** The fingerprints of the lamps around it, and its own, in their order. They tell a sort from a paste. */
  readonly neighbours?: string;
  /** Set once the lamp could not be found. Only the very same lamp, as Undo brings it back, is then taken for it. */
  readonly isGone?: boolean;
}

const textOf = (data: unknown): string => (typeof data === "string" ? data : "");
const flagOf = (data: unknown): boolean | undefined => (typeof data === "boolean" ? data : undefined);

export function repairRef(data: unknown): LampRef | undefined {
  const stored = membersOf(data);
  const { name } = stored;
  const mark = textOf(stored.mark) || undefined;
  const place = textOf(stored.place);
  const spectrum = textOf(stored.spectrum);
  if (typeof name !== "string" || !(mark || place)) return undefined;
  return {
    id: textOf(stored.id) || [mark, place, name, spectrum].join(),
    mark,
    isLoose: flagOf(stored.isLoose),
    place,
    name,
    spectrum,
    sketch: textOf(stored.sketch),
    hasNamesake: flagOf(stored.hasNamesake),
    hasTwin: flagOf(stored.hasTwin),
    neighbours: textOf(stored.neighbours) || undefined,
    isGone: flagOf(stored.isGone),
  };
}

export const repairRefs = (data: unknown): LampRef[] => (Array.isArray(data) ? data.flatMap((one) => repairRef(one) ?? []) : []);

export function withoutRefs<Ref extends LampRef>(refs: readonly Ref[], dropped: readonly LampRef[]): Ref[] {
  const ids = new Set(dropped.map(({ id }) => id));
  return refs.filter(({ id }) => !ids.has(id));
}

const ORIGINALS = new WeakMap<SelectedLamp, SelectedLamp>();

/** The lamp as its cells give it, before it was scaled. */
export const originalOf = (lamp: SelectedLamp): SelectedLamp => ORIGINALS.get(lamp) ?? lamp;

/** A changed copy of a lamp, which is known as the original is. */
export function derived(lamp: SelectedLamp, change: Partial<SelectedLamp>): SelectedLamp {
  const copy = { ...lamp, ...change };
  ORIGINALS.set(copy, originalOf(lamp));
  return copy;
}

/** 32-bit FNV-1a over numbers at single precision, which survives a copy and paste. */
const hashOf = (numbers: ArrayLike<number>): number =>
  new Uint32Array(Float32Array.from(numbers).buffer).reduce((hash, word) => Math.imul(hash ^ word, 0x01000193), 0x811c9dc5) >>> 0;

const FINGERPRINTS = new WeakMap<SelectedLamp, string>();

/** Empty for a lamp that cannot be read. */
export function fingerprintOf(given: SelectedLamp): string {
  const lamp = originalOf(given);
  const fingerprint = FINGERPRINTS.get(lamp) ?? (isSound(lamp) ? hashOf(lamp.spectrum.values).toString(16) : "");
  FINGERPRINTS.set(lamp, fingerprint);
  return fingerprint;
}

const SKETCHED_VALUES = 16;
const SKETCH_DIGITS = 4;
/** With fewer of the sketched values still there, it is another spectrum. */
const LEAST_SHARE_KEPT = 0.75;

const sampleHash = (nm: number, value: number): string =>
  (hashOf([nm, value]) % 36 ** SKETCH_DIGITS).toString(36).padStart(SKETCH_DIGITS, "0");

/** Of the values as the cells hold them, so a new unit is no new lamp. Zeros and flat stretches, which unlike spectra share, are left out. */
function sketchOf(lamp: SelectedLamp): string {
  if (!isSound(lamp)) return "";
  const { wavelengths, values } = lamp.unscaled ?? lamp.spectrum;
  const indexOfValue = new Map(Array.from(values, (value, i) => [value, i]));
  indexOfValue.delete(0);
  const indices = [...indexOfValue.values()];
  const count = Math.min(SKETCHED_VALUES, indices.length);
  const chosen = Array.from({ length: count }, (_, n) => indices[Math.floor(((n + 0.5) * indices.length) / count)]);
  return chosen.map((i) => sampleHash(wavelengths[i], values[i])).join("");
}

const SAMPLE_HASHES = new WeakMap<SelectedLamp, ReadonlySet<string>>();

/** Whether a lamp has the values that were sketched, but for a few. */
export function fitsSketch(lamp: SelectedLamp, sketch: string): boolean {
  if (!sketch || !isSound(lamp)) return false;
  const { wavelengths, values } = lamp.unscaled ?? lamp.spectrum;
  const hashes = SAMPLE_HASHES.get(lamp) ?? new Set(Array.from(values, (value, i) => sampleHash(wavelengths[i], value)));
  SAMPLE_HASHES.set(lamp, hashes);
  let kept = 0;
  for (let at = 0; at < sketch.length; at += SKETCH_DIGITS) if (hashes.has(sketch.slice(at, at + SKETCH_DIGITS))) kept++;
  return kept >= (LEAST_SHARE_KEPT * sketch.length) / SKETCH_DIGITS;
}

/** Whether two readings of one place, of which either may be a moment older, are of one lamp. */
export function isSameLamp(a: SelectedLamp, b: SelectedLamp): boolean {
  if (a.key !== b.key) return false;
  if (!isSound(a) || !isSound(b) || fingerprintOf(a) === fingerprintOf(b)) return true;
  return fitsSketch(originalOf(a), sketchOf(originalOf(b)));
}

/** The reference, with what is seen of the lamp now. The values of one that cannot be read stay as last seen. */
export function withSighting<Ref extends LampRef>(ref: Ref, lamp: SelectedLamp): Ref {
  const spectrum = fingerprintOf(lamp) || ref.spectrum;
  const isSketched = ref.sketch !== "" && spectrum === ref.spectrum;
  return { ...ref, place: lamp.key, name: lamp.header.name, spectrum, sketch: isSketched ? ref.sketch : sketchOf(lamp) };
}

/** A new reference, which has no anchor yet. */
export function refTo(lamp: SelectedLamp): LampRef {
  const id = Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");
  return withSighting({ id, place: "", name: "", spectrum: "", sketch: "" }, originalOf(lamp));
}

/** It covers enough cells to outlast the deleting of some rows or columns. */
export const markSheet = (workbook: Workbook, sheet: string): Promise<string> =>
  workbook.addAnchor({ sheet, row: 0, column: 0, rows: 200, columns: 20 });

/** More lamps than this at once share an anchor on their sheet, or the workbook would fill with names. */
export const MOST_ANCHORED = 50;

export type Anchor = Required<Pick<LampRef, "mark" | "isLoose">>;

/** Adds an anchor for each lamp. */
export function addAnchors(workbook: Workbook, lamps: readonly SelectedLamp[]): Promise<Anchor[]> {
  const sheets = new Map<string, Promise<string>>();
  async function anchorOf({ sheet, cells }: SelectedLamp): Promise<Anchor> {
    if (cells && lamps.length <= MOST_ANCHORED) return { mark: await workbook.addAnchor(cells.values), isLoose: false };
    const mark = sheets.get(sheet) ?? markSheet(workbook, sheet);
    sheets.set(sheet, mark);
    return { mark: await mark, isLoose: true };
  }
  return Promise.all(lamps.map(originalOf).map(anchorOf));
}

export const sheetOfRef = ({ place }: LampRef): string => place.split("/")[0];

/** The first cell of the lamp's values when it was last seen. A lamp in an instrument's export has none. */
export function lastCellOf({ place }: LampRef, sheet: string): Area | undefined {
  const [, row, column] = /\/(\d{1,7})\/(\d{1,5})$/.exec(place) ?? [];
  return row ? { sheet, row: Number(row), column: Number(column), rows: 1, columns: 1 } : undefined;
}

/** What the lamp was last called. */
export function nameOfRef(ref: LampRef): string {
  const cell = lastCellOf(ref, "");
  if (ref.name || !cell) return ref.name || "A lamp without a name";
  return ref.place.includes("/rows/") ? `Row ${cell.row + 1}` : `Column ${columnName(cell.column)}`;
}

/** Stands in for a lamp that is gone, and says so. */
export function goneLamp(ref: LampRef): SelectedLamp {
  const name = nameOfRef(ref);
  const spectrum = new InvalidInput("Its cells were deleted, or no longer hold a spectrum.", "gone");
  return { key: ref.id, name, spectrum, notes: [], header: { name, details: {}, text: "" }, sheet: "" };
}
