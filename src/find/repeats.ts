// Columns of an instrument's file that only repeat one of its lamps: its raw or weighted form, or its uncertainty.
import { Refusal } from "../spectrum/refusal.ts";
import { largest, type Spectrum } from "../spectrum/spectrum.ts";
import { KEYWORDS, keywordsOf } from "./catalogue/headings.ts";
import type { IdentifiedSeries } from "./identify.ts";
import { isLamp, type Rule, UNCERTAINTY } from "./roles.ts";
import { isRatio, isWeightedFormOf, quantile } from "./shapes.ts";

type Sound = IdentifiedSeries & { readonly spectrum: Spectrum };

const RAW_FORM: Rule = { name: "raw form", role: "counts", holds: "the raw counts behind a calibrated lamp" };
const WEIGHTED_FORM: Rule = { name: "weighted form", role: "weighted", holds: "a lamp weighted by one of the eye's responses" };
const UNCERTAINTY_OF_A_LAMP: Rule = { name: "uncertainty of a lamp", role: "auxiliary", holds: "the uncertainty of a lamp" };

/** No instrument writes more columns for one lamp. Comparing every pair of a longer list would be slow. */
const MOST_COMPARED = 16;
/** A detector's scans peak higher than this. */
const FEWEST_COUNTS = 200;
/** An uncertainty is at most this share of its lamp. */
const LARGEST_UNCERTAINTY = 0.25;

const isSound = (series: IdentifiedSeries): series is Sound => !(series.spectrum instanceof Refusal);
const peakOf = ({ spectrum }: Sound): number => largest(spectrum.values);
const keywordsOver = ({ ownName, caption }: Sound): string => keywordsOf(ownName ?? (caption?.includes("#") ? caption : ""));
const isHeadedRaw = (series: Sound): boolean => KEYWORDS.raw.test(keywordsOver(series));

/** "Sample" and "Reference" are lamps' names too, unless they count photons beside a dark reading. */
const isScan = (series: Sound, darks: readonly Sound[]): boolean =>
  darks.length > 0 && KEYWORDS.scan.test(keywordsOver(series)) && !series.unit && peakOf(series) > FEWEST_COUNTS;

/** A reading's floor is this quantile of its values, and matches a dark's median within this share. */
const FLOOR = { quantile: 0.05, tolerance: 0.2 };

/** A reading from which the dark was not taken stands on the dark's level. */
function standsOnADark({ spectrum }: Sound, darks: readonly Sound[]): boolean {
  if (!darks.length) return false;
  const floor = quantile(spectrum.values, FLOOR.quantile);
  return (
    floor > FEWEST_COUNTS && darks.some((dark) => Math.abs(floor / quantile(dark.spectrum.values, 0.5) - 1) < FLOOR.tolerance)
  );
}

function rawForms(lamps: readonly Sound[], darks: readonly Sound[]): Sound[] {
  const onADark = new Set(lamps.filter((one) => standsOnADark(one, darks)));
  const isRaw = (one: Sound): boolean =>
    (isHeadedRaw(one) && peakOf(one) > FEWEST_COUNTS) || onADark.has(one) || isScan(one, darks);
  const raw = new Set(lamps.filter((one) => one.role === "counts" || isRaw(one)));
  if (!raw.size) return [];
  const calibrated = lamps.filter((one) => !raw.has(one));
  const names = new Set(calibrated.map(({ ownName }) => ownName));
  // An instrument heads its one result with the quantity, where a user's table has names.
  const isAnExport = calibrated.some(({ ownName }) => !ownName);
  const tablesWithUnits = new Set(calibrated.flatMap(({ unit, table }) => (unit ? table : [])));
  const hasNoName = (one: Sound): boolean => !keywordsOver(one) || isHeadedRaw(one) || KEYWORDS.scan.test(keywordsOver(one));
  return [...raw].filter((one) => {
    if (one.ownName && names.has(one.ownName)) return true;
    if (one.role === "counts" && tablesWithUnits.has(one.table) && hasNoName(one)) return true;
    return isAnExport && (hasNoName(one) || onADark.has(one));
  });
}

function uncertainties(lamps: readonly Sound[]): Sound[] {
  let lamp: Sound | undefined;
  return lamps.filter((one) => {
    const words = keywordsOver(one);
    const lampsWords = lamp && keywordsOver(lamp);
    // A lamp may be called "Sigma", but not beside one without a name, nor after the lamp before it.
    const isOfThatLamp = lampsWords ? words.startsWith(`${lampsWords} `) : !words.includes(" ");
    const isSaid = one.doubt === UNCERTAINTY || (KEYWORDS.maybeUncertainty.test(words) && isOfThatLamp);
    const isInPercent = one.headings.some((text) => text.includes("%"));
    if (lamp && isSaid) {
      if (isInPercent || peakOf(one) < LARGEST_UNCERTAINTY * peakOf(lamp)) return true;
    }
    lamp = one;
    return false;
  });
}

const weightedForms = (lamps: readonly Sound[]): Sound[] =>
  lamps.length > MOST_COMPARED
    ? []
    : lamps.filter((one) => lamps.some((other) => other !== one && isWeightedFormOf(one.spectrum, other.spectrum)));

const darksAmong = (all: readonly IdentifiedSeries[]): Sound[] =>
  all
    .filter(isSound)
    .filter(({ role }) => role === "dark")
    .slice(0, MOST_COMPARED);

/** The series that only repeat another, each with the rule that says so. */
export function repeatsAmong(all: readonly IdentifiedSeries[]): Map<IdentifiedSeries, Rule> {
  const repeats = new Map<IdentifiedSeries, Rule>();
  const lamps = all.filter(isSound).filter(({ role }) => isLamp(role));
  if (lamps.length < 2) return repeats;
  const left = (): Sound[] => lamps.filter((one) => !repeats.has(one));
  for (const one of uncertainties(lamps)) repeats.set(one, UNCERTAINTY_OF_A_LAMP);
  for (const one of rawForms(left(), darksAmong(all))) repeats.set(one, RAW_FORM);
  for (const one of weightedForms(left())) repeats.set(one, WEIGHTED_FORM);
  return repeats;
}

/** Whether a spectrum is a sample's scan over a reference's, each less the dark, and so a filter's or a surface's. */
export function isRatioOfScans(spectrum: Spectrum, all: readonly IdentifiedSeries[]): boolean {
  if (all.length > MOST_COMPARED) return false;
  const darks = darksAmong(all);
  const scans = all.filter(isSound).filter((one) => isScan(one, darks));
  if (scans.length !== 2) return false;
  const [dark, first, second] = [darks[0], ...scans].map((one) => one.spectrum.values);
  return isRatio([dark, first, second, spectrum.values]) || isRatio([dark, second, first, spectrum.values]);
}
