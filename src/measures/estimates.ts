// What is said of results whose spectrum was not measured. Every output takes its words from here.
import type { Origin } from "../spectrum/origin.ts";
import { Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";

interface EstimateWords {
  /** Stands beside a lamp's name or numbers. */
  readonly label: string;
  /** The first of the lamp's cautions. */
  readonly caution: string;
  /** Follows "based on". */
  readonly basis: string;
}

export const ESTIMATES = {
  traced: {
    label: "Estimate from a picture",
    caution:
      "Every result is an estimate, based on a spectrum traced from a picture. Do not rely on the bin or SDCM, which a small error moves.",
    basis: "a spectrum traced from a picture",
  },
  model: {
    label: "Estimate from a model",
    caution:
      "Every result is an estimate, based on a model of a typical LED. The bin, SDCM and verdicts are no evidence for a real lamp.",
    basis: "a model of a typical LED",
  },
} as const satisfies Record<Origin, EstimateWords>;

/** The measures that depend on differences smaller than an estimate's error. */
export const UNRELIABLE_MEASURES: readonly string[] = ["ANSI bin", "SDCM"];

interface NamedSpectrum {
  readonly name: string;
  readonly spectrum: Spectrum | Refusal;
}

export const originOfLamp = ({ spectrum }: Pick<NamedSpectrum, "spectrum">): Origin | undefined =>
  spectrum instanceof Refusal ? undefined : spectrum.origin;

const MOST_NAMED = 3;

function subjectOf(names: readonly string[], total: number): string {
  if (names.length === total) return "The results";
  if (names.length <= MOST_NAMED) return `The results for ${names.join(", ")}`;
  return `The results for ${names.slice(0, MOST_NAMED).join(", ")} and ${names.length - MOST_NAMED} more`;
}

/** For a table or a sheet of several lamps: which of them give estimates. Undefined where all were measured. */
export function estimatesAmong(lamps: readonly NamedSpectrum[]): string | undefined {
  const sentences = Object.entries(ESTIMATES).flatMap(([origin, { basis }]) => {
    const names = lamps.filter((lamp) => originOfLamp(lamp) === origin).map(({ name }) => name);
    return names.length ? `${subjectOf(names, lamps.length)} are estimates, based on ${basis}.` : [];
  });
  return sentences.length ? `${sentences.join(" ")} Do not rely on their bins or SDCM.` : undefined;
}

/** A sheet's note, after what it must say of estimates. */
export const withEstimates = (note: string, lamps: readonly NamedSpectrum[]): string =>
  [estimatesAmong(lamps), note].filter(Boolean).join(" ");
