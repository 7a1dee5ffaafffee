import { translatedNames } from "../src/measures/labels.ts";
import { specificationLines } from "../src/measures/limit-text.ts";
import { type Measure, labelWithUnit } from "../src/measures/measure.ts";
import { MOST_ALTERNATIVES, SPECIFICATIONS } from "../src/measures/specifications.ts";
import { MEASURES } from "../src/measures/table.ts";
import { INPUT_RULES, RESULT_RULES, SPECTRUM_FORMS } from "./conventions.ts";
import { signature, type WorksheetFunction } from "./definition.ts";
import { FUNCTION_GROUPS } from "./table.ts";

const NOTICE = "<!-- Written from the tables in the source by `npm run docs`. -->";

export const table = (heading: readonly string[], rows: readonly (readonly string[])[]): string =>
  [heading, heading.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
export const bullets = (items: readonly string[]): string => items.map((item) => `- ${item}`).join("\n");
export const page = (...blocks: string[]): string => `${[NOTICE, ...blocks].filter(Boolean).join("\n\n")}\n`;

function functionEntry(definition: WorksheetFunction): string {
  const { id, description, details, parameters, example } = definition;
  // These two mean the same nearly everywhere, and are explained once at the top.
  const own = parameters.filter(({ name, description }) => name !== "spectrum" && !description.includes("holds values only"));
  return [
    `### ${id}`,
    `\`${signature(definition)}\``,
    [description, details].filter(Boolean).join(" "),
    bullets([...own.map(({ name, description }) => `\`${name}\`: ${description}`), `Example: \`${example}\``]),
  ].join("\n\n");
}

const functionsPage = (): string =>
  page(
    "# Functions",
    "The examples are for a sheet with wavelengths in `A2:A402` and lamps in columns B to E. [Rate a lamp](rate.md#use-formulas) shows how to begin, and [Ranges and files](reading.md) how a range is read.",
    table(
      ["Group", "Functions"],
      Object.entries(FUNCTION_GROUPS).map(([title, functions]) => [
        title,
        functions.map(({ id }) => `[${id}](#${id.replace(".", "").toLowerCase()})`).join(", "),
      ]),
    ),
    "## Giving a spectrum",
    table(["`spectrum`", "Meaning"], SPECTRUM_FORMS),
    bullets(INPUT_RULES),
    "## What comes back",
    bullets(RESULT_RULES),
    ...Object.entries(FUNCTION_GROUPS).flatMap(([title, functions]) => [`## ${title}`, ...functions.map(functionEntry)]),
  );

/** A numbered series, such as R1 to R15, takes one row. */
function measureRows(): string[][] {
  const series = new Map<string, Measure[]>();
  for (const measure of MEASURES) {
    const stem = measure.name.replace(/\d+$/, "#");
    series.set(stem, [...(series.get(stem) ?? []), measure]);
  }
  return [...series.values()].map(([first, ...rest]) => {
    const last = rest.at(-1);
    const description = `${last ? first.description.replace(/ \d+$/, "") : first.description}${first.unit === "%" ? ", as a fraction" : ""}`;
    return [
      `\`${labelWithUnit(first)}\`${last ? ` to \`${last.name}\`` : ""}`,
      description,
      (first.aliases ?? []).slice(0, 3).join(", "),
    ];
  });
}

const measuresPage = (): string =>
  page(
    "# Measures and specifications",
    "## Measures",
    "`CIE.METRICS`, limits, the optimiser's goal, datasheet placeholders and `spectrasheet metrics --measures` all take these labels. Case, spaces and punctuation do not matter, and a label may carry its unit or its standard: `CCT [K]`, `CRI (Ra)`, `IES TM-30-20 Rf`. A different unit is refused, not converted. `M/P` is refused too, because datasheets print it for two different ratios. [Method](method.md#other-measures) gives the definitions that differ between programs.",
    table(["Label", "Meaning", "Among its other labels"], measureRows()),
    "Three labels can name what they are taken against: `SSI (D55)` or `SSI (3200 K)`; `SDCM (F3000)` or `SDCM (ANSI 3000)`; and `Shift (D65)`, which is `CIE.COLORSHIFT`.",
    "## Names in other languages",
    "These German, French, Spanish, Italian and Chinese names work wherever a label does, with or without their accents. They were chosen by a language model. In a datasheet, a header row of yours that has one of these names wins over the measure; write `{{measure: 色温}}` to calculate it.",
    table(
      ["Measure", "Names"],
      MEASURES.filter((measure) => translatedNames(measure).length).map((measure) => [
        `\`${measure.name}\``,
        translatedNames(measure).join(", "),
      ]),
    ),
    "`Farbtemperatur`, `Farbwiedergabeindex`, `IRC` and `Lichtstrom` work too, and count as the measures' English labels do.",
    "## Named specifications",
    "Formulas, the pane and the command line know these by name. Annex E is judged on values rounded as they are reported, and the others on unrounded values; `CIE.WHYNOT` says when the other rule would decide differently. EU 2019/2020 gives `#N/A` for a chromaticity outside its scope.",
    table(
      ["Name", "Limits", "Edition", "Source of the limits", "Not covered"],
      SPECIFICATIONS.map((specification) => [
        `\`${specification.name}\``,
        specificationLines(specification).join("; "),
        specification.edition,
        specification.source,
        specification.notCovered ?? "",
      ]),
    ),
    "For a programme that is not listed, such as DLC or WELL v2, enter its limits as your own.",
    "## Your own limits",
    "Give a formula a range of three columns, with or without headings. Limits are inclusive, and a blank or a dash means no limit. A dash is safer, because some versions of Excel pass a blank to a function as 0, which as a minimum would count.",
    table(
      ["Measure", "Minimum", "Maximum"],
      [
        ["Ra", "90", ""],
        ["CCT", "2900", "3100"],
        ["Rcs,h1", "-7%", "15%"],
      ],
    ),
    `A row that starts with "or" begins an alternative, and a lamp passes if it meets any one of them. Limits above a row "either" hold for every alternative. A specification may have ${MOST_ALTERNATIVES} alternatives.`,
  );

/** The reference pages of the manual, by their path in the project. */
export const referencePages = (): Record<string, string> => ({
  "docs/functions.md": functionsPage(),
  "docs/measures.md": measuresPage(),
});
