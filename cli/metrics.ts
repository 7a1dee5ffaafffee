import { type Command, InvalidArgumentError, Option } from "commander";
import { isAmbiguous, parseNumber } from "../src/cells/number-text.ts";
import { scaledTo } from "../src/colorimetry/photometry.ts";
import { cautionsFor } from "../src/measures/cautions.ts";
import { disambiguated, findMeasure, isMeasureLabel } from "../src/measures/labels.ts";
import { cautionsOf, type Measure, valueOf } from "../src/measures/measure.ts";
import { comparePrinted } from "../src/measures/meter-agreement.ts";
import { measuresNamed } from "../src/measures/table.ts";
import { inWords, note } from "../src/spectrum/note.ts";
import { SI_UNITS } from "../src/spectrum/quantity.ts";
import { attempt, Refusal } from "../src/spectrum/refusal.ts";
import { inSiUnits, type Spectrum } from "../src/spectrum/spectrum.ts";
import { type InputLamp, type InputOptions, readInputs, withInputs } from "./inputs.ts";
import { explain, IN_A_TERMINAL } from "./messages.ts";
import { FORMATS, type LampResult } from "./metrics-formats.ts";

interface Options extends InputOptions {
  readonly measures?: readonly Measure[];
  readonly lux?: number;
  readonly lumens?: number;
  readonly table?: boolean;
}

const USUAL = ["CCT", "Duv", "x", "y", "Ra", "R9", "Rf", "Rg"] as const;

function formatFor(options: Options): keyof typeof FORMATS {
  if (options.json) return "json";
  if (options.table) return "table";
  if (options.csv) return "csv";
  return process.stdout.isTTY || options.explain ? "table" : "csv";
}

/** Labels such as `Rcs,h1` hold a comma themselves, so two parts are one label wherever the second is none on its own. */
function labelsIn(text: string): string[] {
  const labels: string[] = [];
  for (const part of text.split(/[,;，；、]/).filter((part) => part.trim())) {
    const joined = `${labels.at(-1)},${part}`;
    if (/^\s*(R(f|cs|hs)\s*,\s*(h|ces|skin)\s*\d*(\s*[-–][^,]+)?\s*(\(%\))?|K_?B\s*,\s*v\b.*)$/i.test(joined))
      labels[labels.length - 1] = joined;
    else labels.push(part);
  }
  return labels.flatMap(numberedLabels);
}

/** `R1-R14` and `R1-14` stand for each of them, and `Rf,h1-h16` likewise. */
function numberedLabels(label: string): string[] {
  const [, stem, from, again, to] = /^\s*(\D+?)(\d\d?)\s*(?:-|–|\.\.|:)\s*(\D*)(\d\d?)\s*$/.exec(label) ?? [];
  const isRange = stem?.toLowerCase().endsWith(again.toLowerCase()) && Number(from) < Number(to);
  if (!isRange || isMeasureLabel(label)) return [label];
  return Array.from({ length: Number(to) - Number(from) + 1 }, (_, i) => `${stem}${Number(from) + i}`);
}

export function parseMeasures(text: string, earlier: readonly Measure[] = []): Measure[] {
  const measures = [...earlier];
  for (const label of disambiguated(labelsIn(text))) {
    const measure = attempt(() => findMeasure(label));
    if (measure instanceof Refusal) throw new InvalidArgumentError(measure.message);
    // Every format prints the name first.
    if (measure.name !== "Name" && !measures.some(({ name }) => name === measure.name)) measures.push(measure);
  }
  if (!measures.length) throw new InvalidArgumentError("Name at least one measure, such as CCT.");
  return measures;
}

function parseAmount(text: string): number {
  const digits = text.replace(/\s*(lx|lux|lm)$/i, "");
  const amount = digits.includes("%") ? NaN : parseNumber(digits);
  if (isAmbiguous(digits)) throw new InvalidArgumentError("It may have thousands or decimals. Write 1500 or 1.5, not 1,500.");
  if (!(amount > 0 && amount <= 1e12)) throw new InvalidArgumentError("Give a number above 0, such as 500.");
  return amount;
}

/** The spectrum that absolute measures are taken of, and what to say of it. */
function atScale(spectrum: Spectrum, { unit }: InputLamp, { lux, lumens }: Options): [Spectrum | Refusal, string | undefined] {
  if (lux) return [attempt(() => scaledTo(spectrum, lux, "irradiance")), `Scaled to ${lux} lx.`];
  if (lumens) return [attempt(() => scaledTo(spectrum, lumens, "flux")), `Scaled to ${lumens} lm.`];
  return [inSiUnits(spectrum, unit), unit && `The values are in ${unit.name}.`];
}

function resultOf(lamp: InputLamp, measures: readonly Measure[], options: Options): LampResult {
  const { file, name, spectrum, unit, printed, notes: read } = lamp;
  if (spectrum instanceof Refusal) return { file, name, values: measures.map(() => null), notes: [...read, spectrum.message] };
  const notes = [
    ...read,
    ...cautionsFor(spectrum).map(({ text, kind = "other" }) => inWords(note(kind, text), IN_A_TERMINAL)),
    ...cautionsOf(measures, spectrum),
    ...comparePrinted(spectrum, printed, unit).notes,
  ];
  const [absolute, scale] = atScale(spectrum, lamp, options);
  const values = measures.map((measure) => {
    const value = valueOf(measure, measure.absolute ? absolute : spectrum);
    if (value instanceof Refusal) notes.push(explain(value));
    else if (measure.needs && !scale)
      notes.push(
        `The file names no unit; ${measure.name} holds only if the values are in ${SI_UNITS[measure.needs]}. See --lux and --lumens.`,
      );
    return value instanceof Refusal ? null : value;
  });
  if (scale) notes.push(scale);
  return { file, name, values, notes: [...new Set(notes)] };
}

export function addMetrics(program: Command): void {
  withInputs(program.command("metrics"))
    .description("print each lamp's colour numbers: a table to a terminal, CSV to a pipe")
    .option("--measures <labels>", `measures, by their labels on a datasheet (default: "${USUAL.join(",")}")`, parseMeasures)
    .addOption(
      new Option("--lux <lux>", "scale each lamp to this illuminance, for EDI, PPFD or CS")
        .argParser(parseAmount)
        .conflicts("lumens"),
    )
    .option("--lumens <lumens>", "scale each lamp to this luminous flux, for PPF or radiant flux", parseAmount)
    .addOption(new Option("--json", "print an array with one object a lamp").conflicts(["csv", "table"]))
    .addOption(new Option("--csv", "print CSV, even to a terminal").conflicts("table"))
    .option("--table", "print a table, even to a pipe")
    .addHelpText(
      "after",
      '\nExamples:\n  spectrasheet metrics lamp.csv\n  spectrasheet metrics readings/ --measures "CCT,Ra,Rcs,h1,M-DER" > results.csv\n  spectrasheet metrics lamp.csv --lux 300 --measures "M-EDI,CS,PPFD"',
    )
    .action(async (files: string[], options: Options) => {
      const measures = options.measures ?? measuresNamed(USUAL);
      async function* results(): AsyncGenerator<LampResult> {
        for await (const lamp of readInputs(files, options)) yield resultOf(lamp, measures, options);
      }
      await FORMATS[formatFor(options)](results(), measures);
    });
}
