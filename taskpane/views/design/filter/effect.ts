import type { Light } from "../../../../src/colorimetry/illuminants.ts";
import { tristimulusSums } from "../../../../src/colorimetry/observer.ts";
import { type Measure, type Value, valueOf } from "../../../../src/measures/measure.ts";
import { measuresNamed } from "../../../../src/measures/table.ts";
import { filter as behind } from "../../../../src/spectrum/combine.ts";
import { InvalidInput, NotDefined, Refusal } from "../../../../src/spectrum/refusal.ts";
import { largest, type Spectrum } from "../../../../src/spectrum/spectrum.ts";
import type { SelectedLamp } from "../../../selection/lamp.ts";
import { originalOf } from "../../../state/lamp-ref.ts";
import { fractionsOf } from "../common/fractions.ts";

export interface MeasureChange {
  readonly measure: Measure;
  readonly before: Value;
  readonly after: Value;
}

/** What a filter does to a lamp. */
export interface Effect {
  readonly lamp: Light;
  readonly filter: Light;
  readonly after: Spectrum;
  /** The fraction of the luminous flux. */
  readonly lost: number;
  /** The measures that either light has. */
  readonly changes: readonly MeasureChange[];
  readonly notes: readonly string[];
  /** Why the filter may be none. */
  readonly doubt?: string;
}

/** A spectrometer's noise may take clear glass a little past 1. */
const MOST_TRANSMITTED = 1.02;

const MEASURES = measuresNamed(["CCT", "Duv", "Rf", "Rg", "Ra", "R9", "Rcs,h1", "x", "y", "LER", "Melanopic DER"]);
const PHOTOMETRIC = measuresNamed(["Luminous flux", "Illuminance"]);

function sound(name: string, spectrum: Spectrum | Refusal): Spectrum {
  if (spectrum instanceof Refusal) throw new InvalidInput(`${name} cannot be used. ${spectrum.message}`);
  return spectrum;
}

export function effectOf(lamp: SelectedLamp, column: SelectedLamp): Effect {
  // A scale in lux means nothing for a filter, so it is taken as its cells give it.
  const [{ name, spectrum, notes, isDoubtful }] = fractionsOf([originalOf(column)], "transmittance");
  const before = sound(lamp.name, lamp.spectrum);
  const transmittance = sound(name, spectrum);
  if (before.quantity === "reflectance") throw new InvalidInput(`${lamp.name} is no light. Choose a lamp.`);
  const flux = tristimulusSums(before)[1];
  if (!(flux > 0)) throw new NotDefined(`${lamp.name} has no visible light to filter.`);
  const after = behind(before, transmittance);
  // Lux and lumens are shown only for a lamp that states its unit.
  const changes = [...MEASURES, ...(before.quantity ? PHOTOMETRIC : [])]
    .map((measure) => ({ measure, before: valueOf(measure, before), after: valueOf(measure, after) }))
    .filter((change) => !(change.before instanceof Refusal && change.after instanceof Refusal));
  const doubts = [
    largest(transmittance.values) > MOST_TRANSMITTED && `${name} passes more than 100% somewhere, which no filter does.`,
    isDoubtful && `${name} may be the spectrum of a lamp, not a transmittance.`,
  ];
  return {
    lamp: { name: lamp.name, spectrum: before },
    filter: { name, spectrum: transmittance },
    after,
    lost: 1 - tristimulusSums(after)[1] / flux,
    changes,
    notes: notes.map((note) => `${name}: ${note}`),
    doubt: doubts.find((doubt) => typeof doubt === "string"),
  };
}

export const filteredName = ({ lamp, filter }: Effect): string => `${lamp.name} behind ${filter.name}`;
