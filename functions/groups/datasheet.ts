import { cautionsFor } from "../../src/measures/cautions.ts";
import { judgeBy, type Verdict, whyNot } from "../../src/measures/judge.ts";
import { disambiguated, findMeasure } from "../../src/measures/labels.ts";
import { cautionsOf, labelWithUnit, type Measure, valueOf } from "../../src/measures/measure.ts";
import { MEASURES, measuresNamed, USUAL_MEASURES } from "../../src/measures/table.ts";
import { type Cells, isBlankOrZero } from "../../src/cells/cell.ts";
import { type Lamp, type LampRange, type LampStream, readLamps, streamLamps } from "../../src/read/lamps.ts";
import { describeGrid } from "../../src/spectrum/grid.ts";
import { attempt, InvalidInput, Refusal } from "../../src/spectrum/refusal.ts";
import { define, type Result, type WorksheetFunction } from "../definition.ts";
import { optionalRange, range, SPECTRUM, textOf, WAVELENGTHS } from "../parameters.ts";
import { checkResultSize, oriented, perLampAndItem, transposed } from "../shapes.ts";
import { readSpecifications } from "../specifications.ts";

const MAX_LABELS = 2000;

function measuresIn(names: Cells): (Measure | Refusal | null)[] {
  const all = names.flat();
  const labels = all.slice(0, all.findLastIndex((cell) => !isBlankOrZero(cell)) + 1);
  if (!labels.length) throw new InvalidInput('The names are all blank. Give labels such as "CCT" and "Ra", or omit them.');
  if (labels.length > MAX_LABELS) throw new InvalidInput(`There are ${labels.length} names; the limit is ${MAX_LABELS}.`);
  return disambiguated(labels).map((cell) =>
    isBlankOrZero(cell) ? null : attempt(() => findMeasure(textOf(cell, "name of a measure"))),
  );
}

const nameOf = ({ header }: Lamp, index: number): string => header.name || `Lamp ${index + 1}`;

function labelled(range: LampStream, measures: readonly (Measure | Refusal | null)[]): Result[][] {
  if (!measures.some((measure) => measure?.name === "Name"))
    return perLampAndItem(range, measures, (lamp, measure) => measure?.compute(lamp) ?? "");
  // A name needs more of the lamp than its spectrum.
  checkResultSize(range.lamps.length * measures.length);
  const lists = Array.from(range.lamps, (lamp, i) => {
    const named = { name: nameOf(lamp, i) };
    return measures.map((measure) => {
      if (measure instanceof Refusal) return measure;
      return measure ? valueOf(measure, lamp.spectrum, named) : "";
    });
  });
  return oriented(range.orientation, lists);
}

function usualTable({ orientation, lamps }: LampRange): Result[][] {
  const measures = measuresNamed(USUAL_MEASURES);
  const values = perLampAndItem({ orientation: "rows", lamps }, measures, (lamp, { compute }) => compute(lamp));
  const rows = [["Lamp", ...measures.map(labelWithUnit)], ...values.map((row, i) => [nameOf(lamps[i], i), ...row])];
  return orientation === "rows" ? rows : transposed(rows);
}

function checkInWords({ header, spectrum, notes }: Lamp): string {
  const name = header.name ? `${header.name}: ` : "";
  if (spectrum instanceof Refusal) return `${name}${spectrum.message}`;
  const cautions = [...cautionsFor(spectrum).map(({ text }) => text), ...cautionsOf(MEASURES, spectrum)];
  const read = `${name}${spectrum.values.length} samples, ${describeGrid(spectrum.wavelengths)}.`;
  return [...new Set([read, ...notes, ...(cautions.length ? cautions : ["No cautions."])])].join(" ");
}

const SPECIFICATION = range(
  "specification",
  'A name such as "P2", "JA8-2019", "LEED v4.1" or "EU 2019/2020", or your own rows of measure, minimum and maximum.',
);

const judging =
  (answer: (verdict: Verdict) => Result) =>
  (spectrum: Cells, specification: Cells, wavelengths: Cells | undefined): Result[][] =>
    perLampAndItem(streamLamps(spectrum, wavelengths), readSpecifications(specification).map(judgeBy), (lamp, judge) =>
      answer(judge(lamp)),
    );

export const DATASHEET_FUNCTIONS: readonly WorksheetFunction[] = [
  define({
    id: "CIE.METRICS",
    description: "Returns any measures of a lamp by the labels on your datasheet, or a labelled table of the usual ones.",
    details:
      'Case, punctuation and a unit after the label do not matter, but beside a capital "Z", "X" and "Y" are tristimulus values. A blank label gives a blank.',
    parameters: [
      SPECTRUM,
      optionalRange("names", 'Labels such as "CCT (K)", "CRI", "R9" or "Rcs,h1". Omit them for a table.'),
      WAVELENGTHS,
    ],
    example: '=CIE.METRICS(A2:E402, {"CCT (K)";"CRI";"R9";"Rf";"Rg"})',
    body(spectrum, names, wavelengths) {
      return names
        ? labelled(streamLamps(spectrum, wavelengths), measuresIn(names))
        : usualTable(readLamps(spectrum, wavelengths));
    },
  }),
  define({
    id: "CIE.NAMES",
    description: "Returns the lamps' names, laid out as their results are, so that a name cannot part from its numbers.",
    details: 'The range must include the headings. A lamp without one is "Lamp 1", "Lamp 2" and so on.',
    parameters: [SPECTRUM, WAVELENGTHS],
    example: "=CIE.NAMES(A1:E402)",
    body(spectrum, wavelengths) {
      const { orientation, lamps } = streamLamps(spectrum, wavelengths);
      const names = Array.from(lamps, (lamp, i) => [nameOf(lamp, i)]);
      return oriented(orientation, names);
    },
  }),
  define({
    id: "CIE.CHECK",
    description: "Says in words what was read from a spectrum, what was assumed, and every caution.",
    parameters: [SPECTRUM, WAVELENGTHS],
    example: "=CIE.CHECK(A1:B402)",
    body(spectrum, wavelengths) {
      const { orientation, lamps } = readLamps(spectrum, wavelengths);
      return oriented(
        orientation,
        lamps.map((lamp) => [checkInWords(lamp)]),
      );
    },
  }),
  define({
    id: "CIE.MEETS",
    description: "Returns TRUE if a lamp meets a named specification or your own limits.",
    details:
      'Limits are inclusive, and a blank is no limit. A row "or" starts an alternative. If nothing fails but a measure is not defined for the lamp, the result is #N/A.',
    parameters: [SPECTRUM, SPECIFICATION, WAVELENGTHS],
    example: '=CIE.MEETS(A2:E402, "JA8-2019")',
    body: judging(({ meets }) => meets),
  }),
  define({
    id: "CIE.WHYNOT",
    description: "Says which limits of a specification a lamp fails, and by how much.",
    details:
      "The text is empty for a lamp that passes, unless rounding or less than a point of Ra decides the matter, or the lamp was traced or modelled.",
    parameters: [SPECTRUM, SPECIFICATION, WAVELENGTHS],
    example: '=CIE.WHYNOT(A2:B402, "P1")',
    body: judging(whyNot),
  }),
];
