// The columns and the trend that a comparison takes from its lamps as a set. Compare and its page share them.
import { ENGLISH, type Wording } from "../language/wording.ts";
import { batchYield } from "../measures/compliance.ts";
import { fixed, roundTo } from "../measures/format.ts";
import { type Measure, valueOf } from "../measures/measure.ts";
import { type ColourOrigin, colourOrigin, DELTA_UV, deltaUvColumn, headerColumn, positionsIn, type SetLamp } from "./series.ts";
import { labelAbout, type Tolerances } from "../measures/tolerances.ts";
import { brief, Refusal } from "../spectrum/refusal.ts";
import type { Trend } from "./charts/trend.ts";

export interface SetOptions {
  /** For the comparison: the index of the lamp that the others' differences are taken from. */
  readonly baseline?: number;
  /** For the comparison: the labels of header rows to give as columns. */
  readonly headerRows?: readonly string[];
  /** For the comparison: adds a column of Δu′v′ from the baseline or, without one, from the mean. */
  readonly deltaUv?: { readonly limit?: number };
  /** For the comparison: charts a measure, by default Δu′v′, against a header row of numbers. */
  readonly trend?: { readonly row: string; readonly measure?: string };
}

export interface ComparedSet {
  readonly headerColumns: readonly Measure[];
  readonly deltaUvColumn?: Measure<number>;
  /** Set where a column or the trend shows Δu′v′. */
  readonly origin?: ColourOrigin;
  /** Its positions are those of the lamps that could be read. Absent where the row holds no series of numbers. */
  readonly trend?: Trend;
}

export function comparedSet(lamps: readonly SetLamp[], options: SetOptions & Pick<Tolerances, "centre">): ComparedSet {
  const { baseline, headerRows = [], deltaUv, trend, centre } = options;
  const positions = trend && positionsIn(lamps, trend.row);
  const measure = labelAbout(trend?.measure ?? DELTA_UV, centre);
  const hasDeltaUv = deltaUv || (positions && measure === DELTA_UV);
  const origin = hasDeltaUv ? colourOrigin(lamps, baseline, positions) : undefined;
  return {
    headerColumns: headerRows.map(headerColumn),
    deltaUvColumn: deltaUv && origin && deltaUvColumn(origin),
    origin,
    trend: positions && {
      title: positions.title,
      positions: lamps.flatMap(({ spectrum }, i) => (spectrum instanceof Refusal ? [] : (positions.values[i] ?? null))),
      measure,
      from: origin?.point instanceof Refusal ? undefined : origin?.point,
      limit: deltaUv?.limit,
    },
  };
}

const ORIGIN_PHRASES = {
  baseline: "Δu′v′ is taken from the baseline.",
  mean: "Δu′v′ is taken from the mean: u′ {u}, v′ {v}.",
  "weighted mean": "Δu′v′ is taken from the mean, weighted by solid angle and by each spectrum's level: u′ {u}, v′ {v}.",
} as const;

/** What Δu′v′ is taken from, and how many lamps keep its limit. */
export function deltaUvKey(
  lamps: readonly SetLamp[],
  set: ComparedSet,
  { deltaUv }: SetOptions,
  wording: Wording = ENGLISH,
): string {
  const { say, number } = wording;
  const { origin, deltaUvColumn: column } = set;
  if (!origin || origin.point instanceof Refusal) return "";
  const [u, v] = origin.point.map((coordinate) => number(fixed(coordinate, 4)));
  const from = origin.kind === "baseline" ? say(ORIGIN_PHRASES.baseline) : say(ORIGIN_PHRASES[origin.kind], { u, v });
  const limit = deltaUv?.limit;
  if (!column || limit === undefined) return from;
  const verdicts = lamps.map(({ spectrum }) => {
    const value = valueOf(column, spectrum);
    return { meets: value instanceof Refusal ? value : Number(value) <= limit };
  });
  return `${from} ${DELTA_UV} ≤ ${number(brief(limit))}: ${batchYield(verdicts, wording).text}.`;
}

/** Δu′v′ beside its limit, with as many more digits as it takes for a near miss not to seem a pass. */
export function deltaUvText(value: number, limit: number): string {
  const isOver = (shown: number): boolean => shown > limit;
  const agrees = (decimals: number): boolean => isOver(roundTo(value, decimals)) === isOver(value);
  return fixed(value, [4, 5, 6, 7].find(agrees) ?? 8);
}
