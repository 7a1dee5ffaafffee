import { DELTA_UV } from "../../src/report/series.ts";
import { membersOf, type Setting } from "./setting.ts";

/** What Compare shows of the lamps as a set. */
export interface SetChoices {
  /** The labels of the header rows that are columns. */
  readonly headerRows: readonly string[];
  readonly withDeltaUv: boolean;
  readonly mostDeltaUv: number | null;
  /** The header row that the trend runs along; "" for no trend, and null until the user chooses. */
  readonly trendRow: string | null;
  readonly trendMeasure: string;
}

export const DELTA_UV_LIMITS = { min: 0.0001, max: 0.1 } as const;

export const COMPARED_SET: Setting<SetChoices> = {
  key: "spectrasheet.comparedSet",
  version: 1,
  repair(data) {
    const { headerRows, withDeltaUv, mostDeltaUv, trendRow, trendMeasure } = membersOf(data);
    return {
      headerRows: Array.isArray(headerRows) ? [...new Set(headerRows.filter((label) => typeof label === "string"))] : [],
      withDeltaUv: withDeltaUv === true,
      mostDeltaUv: typeof mostDeltaUv === "number" && mostDeltaUv > 0 ? mostDeltaUv : null,
      trendRow: typeof trendRow === "string" ? trendRow : null,
      trendMeasure: typeof trendMeasure === "string" ? trendMeasure : DELTA_UV,
    };
  },
};
