import { type Point, xyOf } from "../colorimetry/chromaticity.ts";
import { xyz } from "../colorimetry/observer.ts";
import { InvalidInput } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";
import { ANNEX_E, type AnnexEMeasure, REPORTED_DECIMALS } from "./annex-e.ts";
import { labelKey } from "./labels.ts";
import { type NumericMeasureName, series } from "./table.ts";

/** A minimum, a maximum or both for one measure. */
export interface Limit {
  /** Any label that `findMeasure` knows. */
  readonly measure: string;
  readonly min?: number;
  readonly max?: number;
  /** Limits are inclusive unless this is set. */
  readonly exclusive?: boolean;
  /** Compare the value rounded to so many decimals. */
  readonly decimals?: number;
}

/** What a lamp must meet. */
export interface Specification {
  readonly name: string;
  /** Every one must hold. Empty where everything is in the alternatives. */
  readonly limits: readonly Limit[];
  /** Sets of further limits, of which one must hold whole. */
  readonly alternatives?: readonly (readonly Limit[])[];
  /** Stands beside a pass, where the name promises much more than the limits hold. */
  readonly passNote?: string;
  /** Gives the reason why the specification does not apply to a light, if it does not. */
  readonly outOfScope?: (spectrum: Spectrum) => string | undefined;
}

type NamedLimit = Limit & { readonly measure: NumericMeasureName };

export interface NamedSpecification extends Specification {
  readonly limits: readonly NamedLimit[];
  readonly alternatives?: readonly (readonly NamedLimit[])[];
  readonly title: string;
  readonly aliases: readonly string[];
  readonly edition: string;
  /** Where the limits were taken from. */
  readonly source: string;
  /** What the document also asks, which one spectrum cannot show. */
  readonly notCovered?: string;
}

const annexE: NamedSpecification[] = Object.entries(ANNEX_E).flatMap(([letter, { intent, levels }]) =>
  levels.map((criteria, i) => {
    const name = `${letter}${i + 1}`;
    return {
      name,
      title: `TM-30 Annex E, ${intent.toLowerCase()} level ${i + 1}`,
      aliases: [`Annex E ${name}`, `TM-30 ${name}`, `TM-30 Annex E ${name}`, `${intent} ${i + 1}`],
      edition: "ANSI/IES TM-30-20",
      source: "Annex E's limits, from the open-source library luxpy 1.12.5",
      notCovered: "The levels assume 200–700 lx.",
      limits: Object.entries(criteria).map(([measure, [min, max]]) => ({
        measure: measure as AnnexEMeasure,
        min,
        max,
        decimals: REPORTED_DECIMALS[measure as AnnexEMeasure],
      })),
    };
  }),
);

/** Regulation (EU) 2019/2020, article 2: the chromaticities that make a product a light source. */
function isEuWhite([x, y]: Point): boolean {
  const middle = -2.3172 * x * x + 2.3653 * x;
  return x > 0.27 && x < 0.53 && y > middle - 0.2199 && y < middle - 0.1595;
}

const quickScreen = (name: string, title: string, aliases: readonly string[], ra: number): NamedSpecification => ({
  name,
  title,
  aliases,
  edition: "1",
  source: "Spectrasheet's own rule of thumb, not a standard",
  notCovered: 'A colour shift under 1 to a second light: add a limit of your own, such as "Shift (D65)".',
  limits: [
    { measure: "Duv", min: -0.006, max: 0.006, exclusive: true },
    { measure: "Ra", min: ra },
    { measure: "R9", min: 50 },
    { measure: "Rf", min: 85 },
    { measure: "Rg", min: 95, max: 105 },
  ],
});

/** The named specifications. A name always means this edition: a later one gets a name of its own. */
export const SPECIFICATIONS: readonly NamedSpecification[] = [
  ...annexE,
  {
    name: "JA8-2019",
    title: "California Title 24, Joint Appendix 8",
    aliases: ["JA8", "California JA8", "California JA8-2019", "Title 24 JA8"],
    edition: "2019",
    source: "Table JA-8 of 2019",
    notCovered: "Efficacy, flicker, dimming and life.",
    limits: [
      { measure: "Ra", min: 90 },
      { measure: "R9", min: 50 },
      { measure: "CCT", max: 4000 },
    ],
  },
  {
    name: "JA8-2016",
    title: "California Title 24, Joint Appendix 8 of 2016",
    aliases: ["California JA8-2016", "Title 24 JA8-2016"],
    edition: "2016",
    source: "Table JA-8 of 2016",
    notCovered: "Most replaceable lamps must be 3000 K or less. Efficacy, flicker, dimming and life.",
    limits: [
      { measure: "Ra", min: 90 },
      { measure: "R9", min: 50 },
      { measure: "Duv", min: -0.0033, max: 0.0033 },
      { measure: "CCT", max: 4000 },
    ],
  },
  {
    name: "Title 20",
    title: "California Title 20, LED lamps",
    aliases: ["California Title 20", "CEC Title 20", "T20"],
    edition: "State-regulated LED lamps",
    source: "Two makers' summaries; Ra is also in table JA-8",
    notCovered: "Chromaticity, efficacy and life.",
    limits: [{ measure: "Ra", min: 82 }, ...series("R", 8).map((measure) => ({ measure, min: 72 }))],
  },
  {
    name: "LEED v4.1",
    title: "LEED Interior Lighting credit, colour rendering",
    aliases: ["LEED 4.1", "LEED"],
    edition: "v4.1",
    source: "USGBC's Interior Lighting credit, strategy 2",
    notCovered: "The credit's other strategies, and which spaces it applies to.",
    limits: [],
    alternatives: [
      [{ measure: "Ra", min: 90 }],
      [
        { measure: "Rf", min: 78 },
        { measure: "Rg", min: 97, max: 110 },
      ],
    ],
  },
  {
    name: "WELL v1",
    title: "WELL Building Standard, colour quality",
    aliases: ["WELL 1"],
    edition: "v1",
    source: "standard.wellcertified.com",
    limits: [
      { measure: "Ra", min: 80 },
      { measure: "R9", min: 50 },
    ],
  },
  {
    name: "EU 2019/2020",
    title: "EU ecodesign of light sources",
    aliases: ["2019/2020", "EU", "Ecodesign", "EU Ecodesign"],
    edition: "Regulation (EU) 2019/2020 as first published",
    source: "The regulation, article 2 and annex II",
    notCovered:
      "Six MacAdam steps from the centre that the maker declares (check it with CIE.SDCM), and the exemptions for outdoor, industrial and large HID sources.",
    limits: [{ measure: "Ra", min: 80 }],
    passNote: "Only Ra was judged",
    outOfScope: (spectrum) =>
      isEuWhite(xyOf(xyz(spectrum)))
        ? undefined
        : "EU 2019/2020 does not apply: the chromaticity is outside its definition of a light source.",
  },
  {
    name: "COI",
    title: "Observation of cyanosis in hospitals",
    aliases: ["AS/NZS 1680.2.5", "cyanosis"],
    edition: "AS/NZS 1680.2.5:1997",
    source: "The standard's limits, from the open-source library luxpy 1.12.5",
    limits: [
      { measure: "COI", max: 3.3 },
      { measure: "CCT", min: 3300, max: 5300 },
    ],
  },
  quickScreen("Quick screen", "A quick screen for general lighting", ["quick", "screen"], 80),
  quickScreen("Quick screen critical", "A quick screen for colour-critical work", ["critical"], 90),
];

/**
 * A specification by its name or an alias. An unknown name is refused with the list of known ones.
 * @example findSpecification("JA8").limits // Ra ≥ 90, R9 ≥ 50, CCT ≤ 4000
 */
export function findSpecification(name: string): NamedSpecification {
  const key = labelKey(name);
  const found = SPECIFICATIONS.find((specification) =>
    [specification.name, ...specification.aliases].some((label) => labelKey(label) === key),
  );
  if (found) return found;
  const others = SPECIFICATIONS.slice(annexE.length).map((specification) => specification.name);
  throw new InvalidInput(
    `"${name.trim().slice(0, 30)}" is not a specification. Give P1–P3, V1–V3, F1–F3, ${others.join(", ")}, or rows of measure, minimum, maximum.`,
  );
}

export const MOST_ALTERNATIVES = 32;

/** Each whole set of limits by which a specification can be met: one, unless it offers alternatives. */
export const routesOf = ({ limits, alternatives }: Specification): (readonly Limit[])[] =>
  alternatives?.length ? alternatives.map((set) => [...limits, ...set]) : [limits];

/** Several specifications as one. Its alternatives are every way to pick one from each that offers any. */
export function allOf(specifications: readonly Specification[]): Specification {
  let ways: (readonly Limit[])[] = [[]];
  for (const { alternatives } of specifications) {
    if (alternatives?.length) ways = ways.flatMap((way) => alternatives.map((set) => [...way, ...set]));
    if (ways.length > MOST_ALTERNATIVES)
      throw new InvalidInput(`Together the specifications offer more than ${MOST_ALTERNATIVES} alternatives. Give fewer.`);
  }
  return {
    name: specifications.map(({ name }) => name).join(" and "),
    limits: specifications.flatMap(({ limits }) => limits),
    ...(ways[0].length > 0 && { alternatives: ways }),
    outOfScope: (spectrum) => specifications.map(({ outOfScope }) => outOfScope?.(spectrum)).find(Boolean),
  };
}
