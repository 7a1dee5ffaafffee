import { type Command, InvalidArgumentError, type Option } from "commander";
import { LANGUAGES } from "../src/language/languages.ts";
import { DEFAULT_DPI, DPI_RANGE, type Format, FORMATS } from "../src/report/files/formats.ts";
import type { Paper } from "../src/report/report.ts";
import { extensionOf, type ReportFlags } from "./flags.ts";
import { withInputs } from "./inputs.ts";
import { choice, layoutFault, type LayoutFlags, withLayoutFlags } from "./report-choices.ts";

function parseOutput(path: string): string {
  if (![...FORMATS, "zip"].includes(extensionOf(path)))
    throw new InvalidArgumentError("It must end in .pdf, .svg, .png or .zip.");
  return path;
}

function parseDpi(text: string): number {
  const dpi = Number(text);
  if (!(dpi >= DPI_RANGE.from && dpi <= DPI_RANGE.to))
    throw new InvalidArgumentError(`Give a number from ${DPI_RANGE.from} to ${DPI_RANGE.to}.`);
  return dpi;
}

export const languageFlag = (): Option =>
  choice("--language <code>", "of the fixed words and the decimal mark", Object.keys(LANGUAGES)).default("en");

/** Declares what every command that prints lamps on pages takes. */
export const withPageFlags = (command: Command): Command =>
  withInputs(command)
    .option("--lamp <name>", "only this lamp, by name or by number from 1; may be repeated", (name, earlier: string[] = []) => [
      ...earlier,
      name,
    ])
    .option("--source <text>", "the Source field (default: the lamp's name)")
    .option("--manufacturer <text>", "the Manufacturer field (default: from the file)")
    .option("--model <text>", "the Model field (default: from the file)")
    .option("--date <text>", "the Date field (default: from the file)")
    .option("--notes <text>", "the Notes field")
    .option("--logo <file>", "a PNG or JPEG for the top right corner")
    .addOption(languageFlag());

const LAYOUT_NAMES: readonly LayoutFlags["layout"][] = [
  "simple",
  "intermediate",
  "full",
  "cri",
  "comparison",
  "compliance",
  "batch",
];
const EXAMPLES = [
  "lamp.csv --output lamp.pdf",
  "readings/ --layout simple --format png --output reports.zip",
  "a.csv b.csv c.csv --layout comparison --baseline 1 --specification P2 --output comparison.pdf",
  "batch/ --layout compliance --specification JA8 --limit CCT=2900..3100 --output compliance.pdf",
  "batch/ --layout batch --centre F3000 --limit SDCM=..3 --limit Ra=80.. --output batch.pdf",
  "scan.csv --layout comparison --trend Angle --delta-uv-limit 0.004 --output scan.pdf",
];

export function addReport(program: Command): void {
  const report = withPageFlags(program.command("report"))
    .description("draw each lamp's TM-30 or CRI report, or a comparison, compliance or batch report of all, as PDF, SVG or PNG")
    .requiredOption("-o, --output <file>", "a .pdf (one page a lamp), .svg, .png, or .zip (one file a lamp)", parseOutput)
    .addOption(
      choice("--layout <layout>", "three of TM-30, the CRI report, or one of all the lamps", LAYOUT_NAMES).default("full"),
    )
    .addOption(choice<Paper>("--paper <size>", "the paper", ["a4", "letter"]).default("a4"))
    .addOption(choice("--format <format>", "of the files in a .zip (default: pdf)", FORMATS))
    .option("--dpi <number>", "the resolution of a PNG", parseDpi, DEFAULT_DPI)
    .option("-f, --force", "replace a file that exists");
  withLayoutFlags(report)
    .addHelpText("after", `\nExamples:${EXAMPLES.map((example) => `\n  spectrasheet report ${example}`).join("")}`)
    .action(async (files: string[], flags: ReportFlags, command: Command) => {
      const extension = extensionOf(flags.output);
      const format = extension === "zip" ? (flags.format ?? "pdf") : (extension as Format);
      if (flags.format && flags.format !== format)
        command.error(`error: --format ${flags.format} does not agree with ${flags.output}`);
      const fault = layoutFault(flags);
      if (fault) command.error(`error: ${fault}`);
      const { layout } = flags;
      const zip = extension === "zip";
      if (layout === "comparison" || layout === "compliance" || layout === "batch")
        await (await import("./batch-files.ts")).writeBatchReport(files, { ...flags, layout }, format, zip);
      else await (await import("./report-files.ts")).writeReports(files, { ...flags, layout }, format, zip);
    });
}
