import type { Measure } from "../../src/measures/measure.ts";
import { measureNamed, MEASURES, measuresNamed, oneTo, series, USUAL_MEASURES } from "../../src/measures/table.ts";
import { BIN_COUNT } from "../../src/rendition/tm30.ts";

const LOCAL_KINDS = ["Rcs", "Rhs", "Rf"] as const;

/** For each hue bin, its measure of each kind. */
export const LOCAL_MEASURES: readonly Measure[][] = oneTo(BIN_COUNT).map((bin) =>
  LOCAL_KINDS.map((kind) => measureNamed(`${kind},h${bin}`)),
);

/** Every measure but those of a hue bin or a sample, and those that the top of the tab shows in another form. */
export const GENERAL_MEASURES: readonly Measure[] = MEASURES.filter(({ name }) => !/,(h|CES)\d|^(PVF|Name)$/.test(name));

/** Shown together once a lamp has one of their rows, so that each says what else it needs. */
export const ELECTRICAL_MEASURES: readonly Measure[] = MEASURES.filter(({ electrical }) => electrical);

/** What a datasheet usually carries, and then every other number that the reports draw. */
export const REPORT_MEASURES: readonly Measure[] = [
  ...new Set([
    ...measuresNamed([...USUAL_MEASURES, ...series("R", 15), "DC"]),
    ...LOCAL_KINDS.flatMap((_, i) => LOCAL_MEASURES.map((bin) => bin[i])),
    ...measuresNamed(series("Rf,CES", 99)),
  ]),
];
