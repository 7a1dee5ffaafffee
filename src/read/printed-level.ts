// What a printed figure of lux or lumens does to a lamp. It sets the scale of one that states no unit, and never overrules a unit.
import { ratingRowOf } from "../cells/rating-rows.ts";
import { photometric } from "../colorimetry/photometry.ts";
import { type IdentifiedSeries, inSi, type Metadata, usualUnit } from "../find/index.ts";
import { note } from "../spectrum/note.ts";
import type { Unit } from "../spectrum/quantity.ts";
import { attempt, brief, Refusal } from "../spectrum/refusal.ts";
import { scaled, type Spectrum } from "../spectrum/spectrum.ts";

export interface WithOwnMetadata extends IdentifiedSeries {
  /** What is said of this lamp alone. A name or a result that stands over several belongs to none of them. */
  readonly own: readonly Metadata[];
}

interface Level {
  readonly quantity: "irradiance" | "flux";
  readonly amount: number;
  readonly symbol: string;
  /** Whether it stands apart from the table. */
  readonly isApart: boolean;
}

/** How far from our sum a figure of the same light may be: a meter's own sum, one that stands apart, and any other. */
const AGREEMENT = { meter: 0.1, apart: 0.02, other: 0.001 };

function levelOf({ own, unit }: WithOwnMetadata): Level | undefined {
  for (const { printed, isLevelApart: isApart = false } of own) {
    const { Illuminance: lux, "Luminous flux": lumens } = printed;
    if (lux && unit?.quantity !== "flux") return { quantity: "irradiance", amount: lux, symbol: "lx", isApart };
    if (lumens) return { quantity: "flux", amount: lumens, symbol: "lm", isApart };
  }
  return undefined;
}

const figureOf = ({ amount, symbol }: Level): string => `the printed ${brief(amount)} ${symbol}`;

function againstUnit<T extends WithOwnMetadata>(lamp: T, unit: Unit, level: Level, sum: number): T {
  const ours = sum * unit.watts;
  if (level.isApart || unit.quantity !== level.quantity || Math.abs(ours / level.amount - 1) < AGREEMENT.meter) return lamp;
  const text = `In ${unit.name}, the values give ${brief(ours, 4)} ${level.symbol}, not ${figureOf(level)}. The stated unit was kept.`;
  return { ...lamp, notes: [...lamp.notes, note("doubt", text)] };
}

/** The power of ten by which a meter's values give its figure. Some give the power in each band, not in each nanometre. */
function powerOfTen({ wavelengths }: Spectrum, { quantity, amount }: Level, sum: number): number | undefined {
  // A declared flux or a round illuminance is met exactly, though a relative spectrum may lie near it by chance.
  const isMeasured = quantity === "irradiance" && amount % 10 !== 0;
  const agreement = isMeasured ? AGREEMENT.meter : AGREEMENT.other;
  return [1, wavelengths[1] - wavelengths[0]]
    .map((band) => 10 ** Math.round(Math.log10((amount * band) / sum)) / band)
    .find((watts) => Math.abs((sum * watts) / amount - 1) < agreement);
}

export function withPrintedLevel<T extends WithOwnMetadata>(lamp: T): T {
  const { spectrum, unit, role, notes, isUnitGiven, statedUnit } = lamp;
  const level = levelOf(lamp);
  if (!level || spectrum instanceof Refusal || role !== "light" || isUnitGiven || statedUnit?.unparsed) return lamp;
  const sum = attempt(() => photometric(spectrum));
  if (sum instanceof Refusal) return lamp;
  if (unit) return againstUnit(lamp, unit, level, sum);

  const { quantity, amount, isApart } = level;
  // Beside a power, a flux row is a declaration, and a thousandth can decide the energy class.
  const isDeclared = quantity === "flux" && !isApart && Object.keys(lamp.details).some(ratingRowOf);
  const watts = isDeclared ? undefined : powerOfTen(spectrum, level, sum);
  // A figure that stands apart is the lamp's only if the values bear that out.
  if (isApart && !(watts && Math.abs((sum * watts) / amount - 1) < AGREEMENT.apart)) return lamp;
  const usual = watts && usualUnit(quantity, watts);
  const factor = usual ? 1 : (watts ?? amount / sum);
  const text = usual
    ? `To give ${figureOf(level)}, the values were taken to be in ${usual.name}.`
    : `The values were multiplied by ${brief(factor, 4)}, to give ${figureOf(level)}.`;
  return {
    ...lamp,
    spectrum: { ...scaled(spectrum, factor), quantity },
    unscaled: spectrum,
    unit: usual || inSi({ quantity }),
    notes: [...notes, note("assumed", text)],
  };
}
