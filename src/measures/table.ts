import { requireQuantity } from "../spectrum/quantity.ts";
import type { Measure, MeasureGroup } from "./measure.ts";
import { CHROMATICITY_ROWS } from "./rows/chromaticity.ts";
import { CRI_ROWS } from "./rows/cri.ts";
import { ELECTRICAL_ROWS } from "./rows/electrical.ts";
import { HEALTH_ROWS } from "./rows/health.ts";
import { OTHER_INDEX_ROWS } from "./rows/other-indices.ts";
import { PHOTOMETRY_ROWS } from "./rows/photometry.ts";
import { PLANT_ROWS } from "./rows/plants.ts";
import type { Row } from "./rows/row.ts";
import { SHAPE_ROWS } from "./rows/shape.ts";
import { TM30_ROWS } from "./rows/tm30.ts";

export { oneTo, type OneTo, series } from "./rows/row.ts";

const GROUPS = {
  Chromaticity: CHROMATICITY_ROWS,
  CRI: CRI_ROWS,
  "TM-30": TM30_ROWS,
  Photometry: [...PHOTOMETRY_ROWS, ...HEALTH_ROWS, ...PLANT_ROWS, ...ELECTRICAL_ROWS],
  Spectrum: SHAPE_ROWS,
  "Other indices": OTHER_INDEX_ROWS,
} satisfies Record<MeasureGroup, unknown>;

type AnyRow = (typeof GROUPS)[MeasureGroup][number];

/** The name of a measure in the table. Code names measures by it, so that a typo fails to compile. */
export type MeasureName = AnyRow["name"];

/** The name of a measure that gives a number. */
export type NumericMeasureName = Extract<AnyRow, Row>["name"];

function completed(row: Row<string, number | string>, group: MeasureGroup): Measure {
  const { name, needs, compute } = row;
  if (!needs) return { ...row, group };
  return {
    ...row,
    group,
    absolute: true,
    compute(spectrum) {
      requireQuantity(spectrum.quantity, needs, name);
      return compute(spectrum);
    },
  };
}

/** The one table of measures. It feeds CIE.METRICS, the specifications, the pane's tables and the command line. */
export const MEASURES: readonly Measure[] = Object.entries(GROUPS).flatMap(([group, rows]) =>
  rows.map((row) => completed(row, group as MeasureGroup)),
);

const BY_NAME = new Map(MEASURES.map((measure) => [measure.name, measure]));

/**
 * A measure by its exact name, which the compiler checks. For a label that a user typed, see `findMeasure`.
 * @example measureNamed("Rcs,h1").compute(illuminant("FL2").spectrum) // -0.25
 */
export function measureNamed(name: NumericMeasureName): Measure<number>;
export function measureNamed(name: MeasureName): Measure;
export function measureNamed(name: MeasureName): Measure {
  const measure = BY_NAME.get(name);
  if (!measure) throw new Error(`There is no measure named ${name}.`);
  return measure;
}

export const measuresNamed = (names: readonly MeasureName[]): Measure[] => names.map((name) => measureNamed(name));

/** What a datasheet usually carries. CIE.METRICS spills it, so a further row could be blocked in a user's workbook. */
// prettier-ignore
export const USUAL_MEASURES: readonly MeasureName[] = [
  "CCT", "Duv", "x", "y", "u'", "v'", "Ra", "R9", "Rf", "Rg", "Rcs,h1", "Rf,h1", "PVF", "LER", "S/P", "Melanopic DER",
  "Peak wavelength", "Dominant wavelength",
];
