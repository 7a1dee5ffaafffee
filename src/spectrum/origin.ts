/** How a spectrum came about, where it was not measured. */
export type Origin = "traced" | "model";

/** The label of the header row that keeps a lamp's origin in the sheet. */
export const ORIGIN_ROW = "Origin";

/** What that row says. */
export const ORIGINS: Readonly<Record<Origin, string>> = {
  traced: "Traced from a picture",
  model: "Model of a typical LED",
};

/** Only our own words count, since a user's row of this name may hold a country. */
export function originIn(text: string | number | undefined): Origin | undefined {
  const said = String(text).trim().toLowerCase();
  return isOrigin(said) ? said : originSpeltOutIn(said);
}

/** For a heading or a comment, where the one word "model" means something else. */
export function originSpeltOutIn(text: string): Origin | undefined {
  const said = text.trim().toLowerCase();
  return (Object.keys(ORIGINS) as Origin[]).find((origin) => said.startsWith(ORIGINS[origin].toLowerCase()));
}

export const isOrigin = (value: unknown): value is Origin => value === "traced" || value === "model";

interface HasOrigin {
  readonly origin?: Origin;
}

/** A spectrum made from several takes the least certain of their origins: a model, and then a trace. */
export function withOriginOf<T extends HasOrigin>(made: T, sources: readonly HasOrigin[]): T {
  const least = sources.find(({ origin }) => origin === "model") ?? sources.find(({ origin }) => origin);
  return least ? { ...made, origin: least.origin } : made;
}

/** The header row for spectra that stand side by side: one row, or none where all were measured. */
export const originRows = (spectra: readonly (HasOrigin | undefined)[]): string[][] =>
  spectra.some((one) => one?.origin) ? [[ORIGIN_ROW, ...spectra.map((one) => (one?.origin ? ORIGINS[one.origin] : ""))]] : [];
