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
  return (Object.keys(ORIGINS) as Origin[]).find((origin) => said === origin || said.startsWith(ORIGINS[origin].toLowerCase()));
}
