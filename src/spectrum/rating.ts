/** What a lamp's header rows say of it, and no spectrum can. It is plain data, so that a setting can keep it. */
export interface Rating {
  /** The electrical power, in W. */
  readonly power?: number;
  /** In lm: a directional source's flux within its cone. */
  readonly usefulFlux?: number;
  readonly isDirectional?: boolean;
  readonly isMains?: boolean;
  /** For a row that is there but cannot be read, the reason. */
  readonly faults?: Readonly<Partial<Record<RatingRow, string>>>;
}

/** The labels that we write and ask for. */
export const RATING_ROWS = { power: "Power (W)", usefulFlux: "Useful flux (lm)", type: "Light source type" } as const;

export type RatingRow = keyof typeof RATING_ROWS;

/** The label of the row that scales a relative spectrum. */
export const FLUX_ROW = "Luminous flux (lm)";

/** Equal for ratings that give the same results; empty for none. */
export const ratingKey = (rating: Rating | undefined): string =>
  rating ? JSON.stringify([rating.power, rating.usefulFlux, rating.isDirectional, rating.isMains, rating.faults]) : "";

/** Regulation (EU) 2019/2015, article 2: the flux of a light source, in lm. */
export const LIGHT_SOURCE_FLUX = { least: 60, most: 82_000 } as const;

/** A mix draws Σ weight × power, if every channel states its power. */
export function ratingOfMix(channels: readonly { readonly rating?: Rating }[], weights: ArrayLike<number>): Rating | undefined {
  let power = 0;
  for (const [i, { rating }] of channels.entries()) {
    if (rating?.power === undefined) return undefined;
    power += weights[i] * rating.power;
  }
  return power > 0 ? { power } : undefined;
}
