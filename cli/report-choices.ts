// The flags of `report` that only some layouts take.
import { type Command, InvalidArgumentError, Option } from "commander";
import { parseNumber } from "../src/cells/number-text.ts";
import { checkedXy } from "../src/colorimetry/chromaticity.ts";
import { type Ellipse, ellipseAround, namedEllipse } from "../src/colorimetry/macadam.ts";
import { findNumericMeasure } from "../src/measures/labels.ts";
import type { Measure } from "../src/measures/measure.ts";
import { energyClassLimit, ownSpecification } from "../src/measures/own-limits.ts";
import { findSpecification, type Limit, type Specification } from "../src/measures/specifications.ts";
import type { BatchLayout } from "../src/report/batch-report.ts";
import type { Layout, ReportOptions } from "../src/report/report.ts";
import { attempt, Refusal } from "../src/spectrum/refusal.ts";
import { parseMeasures } from "./metrics.ts";

export interface LayoutFlags extends Pick<ReportOptions, "arrows" | "diagram" | "rounded"> {
  readonly layout: Layout | BatchLayout;
  readonly specification?: readonly Specification[];
  readonly limit?: readonly Limit[];
  readonly baseline?: string;
  readonly measures?: readonly Measure[];
  readonly reference?: string;
  readonly centre?: Ellipse;
  readonly steps?: number;
  /** A file's path. */
  readonly bins?: string;
  readonly headerRow?: readonly string[];
  readonly deltaUv?: boolean;
  readonly deltaUvLimit?: number;
  readonly trend?: string;
  readonly trendMeasure?: string;
}

const OF_SEVERAL: readonly BatchLayout[] = ["comparison", "compliance", "batch"];

const TAKEN_BY: Readonly<Record<Exclude<keyof LayoutFlags, "layout">, readonly LayoutFlags["layout"][]>> = {
  specification: OF_SEVERAL,
  limit: OF_SEVERAL,
  centre: OF_SEVERAL,
  steps: OF_SEVERAL,
  bins: OF_SEVERAL,
  baseline: ["comparison"],
  measures: ["comparison", "batch"],
  headerRow: ["comparison"],
  deltaUv: ["comparison"],
  deltaUvLimit: ["comparison"],
  trend: ["comparison"],
  trendMeasure: ["comparison"],
  arrows: ["simple", "intermediate", "full", "comparison"],
  diagram: ["cri", ...OF_SEVERAL],
  reference: ["cri"],
  rounded: ["cri"],
};

/** An option with a few choices, in upper or lower case. */
export function choice<T extends string>(flags: string, description: string, choices: readonly T[]): Option {
  const option = new Option(flags, description).choices(choices);
  const check = option.parseArg;
  return option.argParser((text, previous) => check?.(text.toLowerCase(), previous));
}

/** What a flag's text gives, or its refusal as the flag's fault. */
function parsed<T>(parse: () => T): T {
  const found = attempt(parse);
  if (found instanceof Refusal) throw new InvalidArgumentError(found.message);
  return found;
}

const addSpecification = (name: string, earlier: readonly Specification[] = []): Specification[] => [
  ...new Set([...earlier, parsed(() => findSpecification(name))]),
];

function parseCentre(text: string): Ellipse {
  const [, x, y] = /^\s*(0?\.\d+)\s*,\s*(0?\.\d+)\s*$/.exec(text) ?? [];
  return parsed(() => (x ? ellipseAround(checkedXy(Number(x), Number(y))) : namedEllipse(text)));
}

const numberFrom =
  (least: number, most: number) =>
  (text: string): number => {
    const value = parseNumber(text);
    if (!(value >= least && value <= most)) throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
    return value;
  };

/** Written without < and >, which a shell would take for itself. */
function addLimit(text: string, earlier: readonly Limit[] = []): Limit[] {
  const [, measure, ...bounds] = /^([^=<>]+)=([^,]*?)\.\.([^.,][^,]*|)$/.exec(text) ?? [];
  const ofClass = measure && parsed(() => energyClassLimit(measure, bounds));
  if (ofClass) return [...earlier, ofClass];
  const [min, max] = bounds.map((bound) => (bound.trim() ? parseNumber(bound) : undefined));
  if ((min ?? max) === undefined || [min, max].some((bound) => Number.isNaN(bound)))
    throw new InvalidArgumentError("Write it as Ra=90.., CCT=2700..3000 or Duv=..0.003, with a point for decimals.");
  if (Number(min) > Number(max)) throw new InvalidArgumentError("The minimum is above the maximum.");
  return [...earlier, { measure: measure.trim(), min, max }];
}

export const withLayoutFlags = (command: Command): Command =>
  command
    .option(
      "--specification <name>",
      "comparison, compliance, batch: judge by it, such as P2 or JA8; may be repeated",
      addSpecification,
    )
    .option("--limit <limit>", "comparison, compliance, batch: your own, as Ra=90.. or CCT=2700..3000; may be repeated", addLimit)
    .option("--baseline <lamp>", "comparison: give differences from this lamp, by name or by number from 1")
    .option("--measures <labels>", "comparison, batch: the measures in its table", parseMeasures)
    .option("--centre <centre>", "comparison, compliance, batch: count SDCM from F3000, ANSI3000 or x,y", parseCentre)
    .option("--steps <number>", "comparison, compliance, batch: the size of the ellipse drawn (default: 5)", numberFrom(1, 7))
    .option("--bins <file>", "comparison, compliance, batch: your own bins, one a row: name, x1, y1, x2, y2…")
    .option(
      "--header-row <label>",
      "comparison: give this header row as a column; may be repeated",
      (label, earlier: string[] = []) => [...earlier, label],
    )
    .option("--delta-uv", "comparison: give Δu'v' from the baseline, or else from the mean")
    .option("--delta-uv-limit <limit>", "comparison: as --delta-uv, and mark the lamps over this limit", numberFrom(0.0001, 0.1))
    .option("--trend <row>", "comparison: chart the lamps along this header row, such as Angle or Hours")
    .option("--trend-measure <label>", "comparison: the measure of the trend (default: Δu'v')", (label) =>
      parsed(() => findNumericMeasure(label).name),
    )
    .addOption(choice("--arrows <start>", "TM-30, comparison: where the graphic's arrows start", ["standard", "centres"]))
    .addOption(choice("--diagram <space>", "cri, comparison, compliance, batch: CIE 1931, 1976 or 1960", ["xy", "uv", "uv1960"]))
    .option("--reference <light>", "cri: rate against this illuminant, or the lamp in this file")
    .option("--rounded", "cri: round as CIE 13.3 §6.2 does");

/** Those that are named, then the user's own limits as one. */
export const specificationsOf = ({ specification = [], limit }: LayoutFlags): Specification[] => [
  ...specification,
  ...(limit ? [ownSpecification(limit)] : []),
];

/** Why the flags do not go together, if they do not. */
export function layoutFault(flags: LayoutFlags): string | undefined {
  for (const [flag, layouts] of Object.entries(TAKEN_BY))
    if (flag in flags && !layouts.includes(flags.layout))
      return `--${flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} is for --layout ${layouts.join(" or ")}`;
  if (flags.trendMeasure && !flags.trend) return "--trend-measure needs --trend";
  const specifications = attempt(() => specificationsOf(flags));
  if (specifications instanceof Refusal) return specifications.message;
  if (flags.layout === "compliance" && !specifications.length) return "--layout compliance needs --specification or --limit";
  return undefined;
}
