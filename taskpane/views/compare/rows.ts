import { type Measure, type Value, valueOf } from "../../../src/measures/measure.ts";
import { cautionsAbout } from "../../../src/report/cautions-about.ts";
import { headerValue } from "../../../src/report/series.ts";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import { type ComparedLamp, isLight } from "../../components/comparison/entries.ts";

export interface Rated {
  readonly entry: ComparedLamp;
  readonly values: readonly Value[];
}

export interface Order {
  /** A column's key; with none, the lamps' names. */
  readonly by?: string;
  readonly descending: boolean;
}

/** A header row may have the name of a measure. */
export const columnKey = ({ name, headerRow }: Measure): string => (headerRow ? `row: ${name}` : name);

export const rate = (entry: ComparedLamp, measures: readonly Measure[]): Rated => ({
  entry,
  values: measures.map((measure) => valueOf(measure, entry.spectrum, entry)),
});

const collator = new Intl.Collator(undefined, { numeric: true });

/** Whichever way it runs, lamps without the value come after those with it, and lamps that cannot be read last. */
export function sorted(rows: readonly Rated[], measures: readonly Measure[], order?: Order): Rated[] {
  const column = measures.findIndex((measure) => columnKey(measure) === order?.by);
  function keyOf({ entry, values }: Rated): Value {
    // "980" and "1,200", or two dates, are not in order as texts.
    if (measures[column]?.headerRow) return headerValue(entry, measures[column].name) ?? "";
    if (column >= 0) return values[column];
    return order && !order.by ? entry.name : 0;
  }
  const rank = (row: Rated): number => (isLight(row.entry) ? Number(keyOf(row) instanceof Refusal) : 2);
  const compare = (a: Value, b: Value): number =>
    typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b));
  return [...rows].sort(
    (a, b) => rank(a) - rank(b) || (rank(a) ? 0 : (order?.descending ? -1 : 1) * compare(keyOf(a), keyOf(b))),
  );
}

/** A click on a heading sorts by it, the next turns the order round, and the third gives back the sheet's. */
export function nextOrder(order: Order | undefined, by: string | undefined): Order | undefined {
  if (!order || order.by !== by) return { by, descending: false };
  return order.descending ? undefined : { by, descending: true };
}

/** Its cautions, and then what was assumed in reading it. The text is empty where there is neither. */
export function remarksOn(entry: ComparedLamp, measures: readonly Measure[]): { text: string; isCaution: boolean } {
  const cautions = entry.spectrum instanceof Refusal ? [entry.spectrum.message] : cautionsAbout(entry.spectrum, measures);
  return { text: [...new Set([...cautions, ...(entry.lamp?.notes ?? [])])].join(" "), isCaution: cautions.length > 0 };
}
