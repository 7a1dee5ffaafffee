// The finder's one entry. Nothing outside this folder imports any other of its files.
export { type Axis, declaredAxis } from "./axis.ts";
export {
  type AxisCandidate,
  candidateOn,
  candidatesAlong,
  headingBefore,
  mayBeWavelengths,
  probesOf,
} from "./axis-candidates.ts";
export { blocksFrom } from "./blocks.ts";
export { isGeneric, NO_UNIT, ROLE_ROW, UNIT_ROW, withoutUnit } from "./catalogue/headings.ts";
export { type Details, type Metadata, metadataFrom, NO_METADATA, type Printed, stated } from "./catalogue/metadata.ts";
export type { StatedUnit } from "./catalogue/unit-parser.ts";
export { inSi, unitIn, USUAL_UNITS, usualUnit } from "./catalogue/units.ts";
export { isWavelengthHeading, NANOMETRES, wavelengthUnitNamed, wavelengthWithUnit } from "./catalogue/wavelengths.ts";
export { type Taken, withoutCopies } from "./copies.ts";
export { CONVINCING_COUNT, evidenceOf, isMany, isRegular, mayBeGiven, rankOf } from "./evidence.ts";
export { type FindOptions, findSeries, findTables, seriesIn } from "./find.ts";
export { isInstructionRow } from "./headings.ts";
export { type IdentifiedSeries, identify, identifyEach, type Overruling } from "./identify.ts";
export { afterHeadings, anyAcross, FEWEST_VALUES, holdsResults, isFilled, numbersAlong, valueSpan } from "./implied.ts";
export { noWavelengths } from "./implied-grid.ts";
export { isRatioOfScans, repeatsAmong } from "./repeats.ts";
export { isByValues, isLamp, type Role, type Rule } from "./roles.ts";
export { gridMetadata } from "./row-bands.ts";
export { type Extent, type Series, seriesReader, type Table } from "./series.ts";
export { TreeReader } from "./tree.ts";
export { refuseErrorsWithin } from "./values.ts";
