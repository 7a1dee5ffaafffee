// Fields and light levels whose lamp was deleted or pasted over. They are kept, and not used, until the user decides.
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Workbook } from "../workbook.ts";
import { type LampRef, nameOfRef, withoutRefs } from "./lamp-ref.ts";
import { refStore, type WithRefs } from "./ref-store.ts";
import { editFields, REPORT_FIELDS, type SavedFields, typedFields } from "./report-fields.ts";
import { type SavedScales, SCALES, scaleText, setScale } from "./scales.ts";

export interface Unused {
  /** What the lamp was called. */
  readonly name: string;
  /** The spectrum that has taken its place, if any has. */
  readonly successor?: SelectedLamp;
  /** What was typed, such as `model "X1"` and `500 lx`. */
  readonly texts: readonly string[];
  /** Gives it to the successor. */
  readonly keep: () => void;
  readonly clear: () => void;
}

function unusedIn<Ref extends LampRef>(
  saved: WithRefs<readonly Ref[], Ref>,
  textsOf: (ref: Ref) => string[],
  giveTo: (lamp: SelectedLamp, ref: Ref) => void,
): (readonly [key: string, Unused])[] {
  return saved.value.flatMap((ref) => {
    const resolution = saved.resolutionOf(ref);
    const texts = textsOf(ref);
    if (!resolution || !texts.length) return [];
    if (resolution.lamp && !resolution.isReplaced) return [];
    const { lamp: successor, latest } = resolution;
    const clear = (): void => saved.update((now) => withoutRefs(now, [ref]));
    function keep(): void {
      if (!successor) return;
      giveTo(successor, ref);
      clear();
    }
    const key = successor?.key ?? [latest.name, latest.spectrum].join();
    return [[key, { name: nameOfRef(latest), successor, texts, keep, clear }] as const];
  });
}

const LONGEST_QUOTE = 30;

const quoted = (text: string): string => `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;

const joined = (a: Unused, b: Unused): Unused => ({
  ...a,
  texts: [...a.texts, ...b.texts],
  keep: () => [a, b].forEach(({ keep }) => keep()),
  clear: () => [a, b].forEach(({ clear }) => clear()),
});

/** One for each lamp. */
export function unusedEntries(fields: SavedFields, scales: SavedScales): Unused[] {
  const ofFields = unusedIn(
    fields,
    (edit) => Object.entries(edit.fields).flatMap(([name, text]) => (text ? `${name} ${quoted(text)}` : [])),
    (lamp, edit) => editFields(fields, lamp, { ...edit.fields, ...typedFields(fields, lamp) }),
  );
  const ofScales = unusedIn(
    scales,
    ({ scale }) => (scale ? [scaleText(scale)] : []),
    (lamp, { scale }) => setScale(scales, [lamp], scale),
  );
  const byLamp = new Map<string, Unused>();
  for (const [key, unused] of [...ofFields, ...ofScales]) {
    const other = byLamp.get(key);
    byLamp.set(key, other ? joined(other, unused) : unused);
  }
  return [...byLamp.values()];
}

/** Whether the user has yet to say Keep or Clear for a lamp. */
export function isUndecided(workbook: Workbook, lamp: SelectedLamp): boolean {
  const edits = refStore(workbook, REPORT_FIELDS).snapshot().refsAt(lamp, true);
  const scales = refStore(workbook, SCALES).snapshot().refsAt(lamp, true);
  return edits.some(({ fields }) => Object.values(fields).some(Boolean)) || scales.some(({ scale }) => scale);
}
