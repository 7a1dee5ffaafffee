import { type CommonFields, type DatasheetLamp, templateLabels, withCommonFields } from "../../src/datasheet/lamp.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { type Fields, LONGEST_FIELD } from "./report-fields.ts";
import { membersOf, type Setting } from "./setting.ts";

export const COMMON_FIELDS: Setting<CommonFields> = {
  key: "spectrasheet.datasheetFields",
  version: 1,
  repair: (data) =>
    Object.fromEntries(
      Object.entries(membersOf(data)).flatMap(([label, text]) =>
        typeof text === "string" ? [[label, text.slice(0, LONGEST_FIELD)]] : [],
      ),
    ),
};

/** The labels that a template may use for these lamps. */
export const headersOf = (lamps: readonly SelectedLamp[], common: CommonFields): string[] =>
  templateLabels(
    lamps.map(({ header }) => header),
    common,
  );

/** A lamp with its own fields and header rows, under those that are set for all lamps. */
export function datasheetLamp(
  lamp: SelectedLamp,
  fields: Fields,
  common: CommonFields,
  headers: readonly string[],
): DatasheetLamp {
  const { name, spectrum, notes, header } = lamp;
  const own = { name, spectrum, notes, fields, details: header.details, shown: header.shown };
  return withCommonFields(own, common, headers);
}
