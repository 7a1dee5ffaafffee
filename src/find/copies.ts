// One spectrum that is given in several forms.
import { valueAt } from "../spectrum/interpolate.ts";
import { indicesWithin } from "../spectrum/band.ts";
import { describeGrid } from "../spectrum/grid.ts";
import { Refusal } from "../spectrum/refusal.ts";
import { largest, photonsToEnergy, type Spectrum } from "../spectrum/spectrum.ts";
import type { Unit } from "../spectrum/quantity.ts";
import { isConstant } from "./shapes.ts";

/** One of the forms in which a file may give a spectrum. */
export interface Version {
  readonly spectrum: Spectrum | Refusal;
  /** The lamp's own name, if the file gives one. */
  readonly ownName?: string;
  readonly unit?: Unit;
  readonly statedUnit?: { readonly inPhotons: boolean };
}

type Sound<T> = T & { readonly spectrum: Spectrum };

/** Instruments give a spectrum in two or three forms at most. */
const MAX_FORMS = 6;

/** In nm: where spectra are compared. */
const COMPARED = { from: 380, to: 780 };
const FEWEST_COMPARED = 8;
/** A form with less than this share of another's samples is a coarser one. */
const COARSER_SHARE = 0.75;
/** The most `difference` between a spectrum and its copy: scaled, converted from photons, or in coarser steps. */
const COPY_DIFFERENCE = { scaled: 0.002, converted: 0.02, coarser: 0.03 };
/** Unlabelled photons are this near to their lamp once converted, and at least this far from it before. */
const PHOTON_DIFFERENCE = { converted: 0.001, unconverted: 0.05 };

const wasInPhotons = ({ statedUnit }: Version): boolean => !!statedUnit?.inPhotons;

const visibleCount = ({ wavelengths }: Spectrum): number => {
  const { first, end } = indicesWithin(wavelengths, COMPARED.from, COMPARED.to);
  return end - first;
};

const isNormalised = ({ values }: Spectrum): boolean => [1, 100].some((top) => Math.abs(largest(values) / top - 1) < 1e-3);

/** Finer comes first, then energy before photons, then absolute before relative, then SI units before others. */
function rank(version: Sound<Version>): number {
  const { spectrum, unit } = version;
  const tests = [!wasInPhotons(version), !!unit, unit?.watts === 1, !isNormalised(spectrum)];
  return tests.reduce((score, passes) => 2 * score + Number(passes), visibleCount(spectrum));
}

/** The share of the light in which two spectra differ, scale aside. `reach` widens each sample to a band. */
function difference(fine: Spectrum, coarse: Spectrum, reach: number): number {
  const { first, end } = indicesWithin(
    coarse.wavelengths,
    Math.max(COMPARED.from, fine.wavelengths[0]),
    Math.min(COMPARED.to, fine.wavelengths[fine.wavelengths.length - 1]),
  );
  const offsets = [-0.4, -0.2, 0, 0.2, 0.4].map((part) => part * reach);
  const ours = coarse.wavelengths
    .slice(first, end)
    .map((nm) => offsets.reduce((sum, offset) => sum + valueAt(fine, nm + offset), 0));
  const theirs = coarse.values.slice(first, end);
  const [a, b] = [ours, theirs].map((values) => values.reduce((sum, value) => sum + Math.abs(value), 0));
  return ours.length < FEWEST_COMPARED ? Infinity : ours.reduce((sum, value, i) => sum + Math.abs(value / a - theirs[i] / b), 0);
}

const isInPhotonsOf = (photons: Spectrum | Refusal, energy: Spectrum | Refusal): boolean =>
  !(photons instanceof Refusal || energy instanceof Refusal) &&
  !isConstant(energy) &&
  difference(photonsToEnergy(photons), energy, 0) < PHOTON_DIFFERENCE.converted &&
  difference(photons, energy, 0) > PHOTON_DIFFERENCE.unconverted;

function isCopy(kept: Sound<Version>, other: Sound<Version>): boolean {
  if (kept.ownName && other.ownName && kept.ownName !== other.ownName) return false;
  const isCoarser = visibleCount(other.spectrum) < COARSER_SHARE * visibleCount(kept.spectrum);
  const most = wasInPhotons(kept) === wasInPhotons(other) ? COPY_DIFFERENCE.scaled : COPY_DIFFERENCE.converted;
  if (!isCoarser) return difference(kept.spectrum, other.spectrum, 0) < most;
  const step = other.spectrum.wavelengths[1] - other.spectrum.wavelengths[0];
  return [0, step, 2 * step].some((reach) => difference(kept.spectrum, other.spectrum, reach) < COPY_DIFFERENCE.coarser);
}

function whichWasTaken(kept: Sound<Version>, other: Sound<Version>): string {
  if (visibleCount(kept.spectrum) > visibleCount(other.spectrum))
    return `the finer one, ${describeGrid(kept.spectrum.wavelengths)},`;
  if (wasInPhotons(other)) return "the one in energy units";
  return other.unit && kept.unit ? `the one in ${kept.unit.name}` : "the absolute one";
}

/** The form of a spectrum that was taken, and the copy that was not. */
export interface Taken<T> {
  readonly version: T;
  readonly copy?: T;
  readonly how?: string;
}

/** Of two spectra, a nameless one that is the other times the wavelength is the same light in photons, though nothing says so. */
function withoutUnsaidPhotons<T extends Version>(versions: readonly T[]): Taken<T> | undefined {
  if (versions.length !== 2) return undefined;
  const copy = versions.find(
    (one, i) => !one.ownName && !wasInPhotons(one) && isInPhotonsOf(one.spectrum, versions[1 - i].spectrum),
  );
  const version = versions.find((one) => one !== copy);
  return copy && version && { version, copy, how: "The spectrum is given twice; the one in energy units was taken." };
}

/**
 * Drops second copies of a spectrum: coarser, in photons or normalised. Two readings in the same form are two lamps, however alike,
 * and the nth of one form can only be a copy of the nth of another.
 */
export function withoutCopies<T extends Version>(versions: readonly T[]): Taken<T>[] {
  const unsaid = withoutUnsaidPhotons(versions);
  if (unsaid) return [unsaid];
  const forms = new Map<number, Sound<T>[]>();
  for (const version of versions.filter((one): one is Sound<T> => !(one.spectrum instanceof Refusal))) {
    const key = rank(version);
    if (!forms.get(key)?.push(version)) forms.set(key, [version]);
  }
  const ranked = forms.size > MAX_FORMS ? [] : [...forms].sort(([a], [b]) => b - a).map(([, members]) => members);
  const dropped = new Set<T>();
  const taken = new Map<T, { copy: T; how: string }>();
  for (const [i, better] of ranked.entries())
    for (const poorer of ranked.slice(i + 1).filter(({ length }) => length === better.length))
      poorer.forEach((other, n) => {
        const kept = better[n];
        if (dropped.has(kept) || !isCopy(kept, other)) return;
        dropped.add(other);
        if (!taken.has(kept))
          taken.set(kept, { copy: other, how: `The spectrum is given twice; ${whichWasTaken(kept, other)} was taken.` });
      });
  return versions.filter((version) => !dropped.has(version)).map((version) => ({ version, ...taken.get(version) }));
}
