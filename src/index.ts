export { adapt, type Adaptation, ICC_WHITE } from "./colorimetry/adaptation.ts";
export { ansiBin } from "./colorimetry/ansi.ts";
export { type Bin, binHolding, makeBin } from "./colorimetry/bins.ts";
export {
  colourTemperature,
  type ColourTemperature,
  isotherm,
  isothermInXy,
  temperatureOfUv,
  xyOfTemperature,
} from "./colorimetry/cct.ts";
export { cctByMethod, type CctMethod } from "./colorimetry/cct-methods.ts";
export { deltaUvPrime, type Point, uvOf, uvPrimeOf, xyOf, type XYZ, xyzFromXy } from "./colorimetry/chromaticity.ts";
export { cielab, deltaE2000, deltaE76, type Lab } from "./colorimetry/cielab.ts";
export { daylight } from "./colorimetry/daylight.ts";
export { type Illuminant, type Light, standardIlluminants } from "./colorimetry/illuminants.ts";
export { type Ellipse, ellipseAround, namedEllipse, sdcm, sdcmOfXy } from "./colorimetry/macadam.ts";
export { type Observer, xyz } from "./colorimetry/observer.ts";
export { alphaOpic, photometric, scaledTo } from "./colorimetry/photometry.ts";
export { planck } from "./colorimetry/planck.ts";
export { standardSample } from "./colorimetry/samples.ts";
export { colourShift, metamerismIndex, objectLab, objectXyz } from "./colorimetry/surface.ts";
export type { Language } from "./language/languages.ts";
export { annexELevels } from "./measures/annex-e.ts";
export { type Caution, cautionsFor } from "./measures/cautions.ts";
export { type Finding, judgeBy, type Verdict, whyNot } from "./measures/judge.ts";
export { findMeasure } from "./measures/labels.ts";
export { formatValue, type Measure } from "./measures/measure.ts";
export { matchSpectrum } from "./measures/optimiser/match.ts";
export { type Goal, optimiseMix } from "./measures/optimiser/optimise.ts";
export { type Tuning, tuneMix } from "./measures/optimiser/tune.ts";
export { ownSpecification } from "./measures/own-limits.ts";
export { findSpecification, type Limit, type Specification, SPECIFICATIONS } from "./measures/specifications.ts";
export { type MeasureName, measureNamed, MEASURES } from "./measures/table.ts";
export type { Cell, Cells } from "./cells/cell.ts";
export { withHeaderRows } from "./cells/rating-rows.ts";
export type { Rating } from "./spectrum/rating.ts";
export type { Column } from "./read/columns.ts";
export type { Corrections } from "./read/corrections.ts";
export { explainLampFile, type FileLamp, type FileReading, type LampFile, readLampFile } from "./read/file.ts";
export { writeTm27 } from "./formats/write-tm27.ts";
export { type Lamp, type LampRange, readLamps } from "./read/lamps.ts";
export { cri, type Cri, type CriOptions, criReferenceSpectrum, customIndex } from "./rendition/cri.ts";
export { namedLight as illuminant } from "./rendition/named-lights.ts";
export {
  customFidelity,
  type Edition,
  fidelityIndex,
  type HueBin,
  sampleFidelities,
  skinFidelity,
  tm30,
  type Tm30,
  tm30Reference,
} from "./rendition/tm30.ts";
export { whiteLed, type WhiteLedTarget } from "./rendition/white-led.ts";
export { type BatchLamp, type BatchOptions, drawBatchReport } from "./report/batch-report.ts";
export { CHARTS } from "./report/charts/catalogue.ts";
export type { Drawing } from "./report/drawing.ts";
export { drawReport, type ReportOptions } from "./report/report.ts";
export { toSvg } from "./report/svg.ts";
export { filter, led, mix, shift } from "./spectrum/combine.ts";
export { evenGrid, type Grid } from "./spectrum/grid.ts";
export { resample } from "./spectrum/interpolate.ts";
export { bandTotal } from "./spectrum/power.ts";
export { attempt, InvalidInput, NotDefined, Refusal } from "./spectrum/refusal.ts";
export { makeSpectrum, type Spectrum } from "./spectrum/spectrum.ts";
export type { ChartMarks, Picture } from "./trace/marks.ts";
export { suggestMarks, type Suggestion } from "./trace/suggest.ts";
export { type Trace, traceSpectrum } from "./trace/trace.ts";
