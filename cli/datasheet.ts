import { type Command, InvalidArgumentError } from "commander";
import type { CommonFields } from "../src/datasheet/lamp.ts";
import { STARTER_TITLES } from "../src/datasheet/starters.ts";
import type { Paper } from "../src/report/report.ts";
import { type DatasheetFlags, extensionOf, type TemplateFlags } from "./flags.ts";
import { choice } from "./report-choices.ts";
import { languageFlag, withPageFlags } from "./report.ts";

const endingIn =
  (...extensions: string[]) =>
  (path: string): string => {
    if (!extensions.includes(extensionOf(path))) throw new InvalidArgumentError(`It must end in .${extensions.join(" or .")}.`);
    return path;
  };

function parseField(text: string, earlier: CommonFields = {}): CommonFields {
  const [, label, value] = /^\s*([^=\s][^=]*)=(.+)$/s.exec(text) ?? [];
  if (!label) throw new InvalidArgumentError('Give a label and its text, such as "Warranty=5 years".');
  return { ...earlier, [label.trim()]: value.trim() };
}

export function addDatasheet(program: Command): void {
  const datasheet = program
    .command("datasheet")
    .description("fill a Word template for each lamp, or for a whole family")
    .requiredOption("-t, --template <file>", "a .docx with placeholders such as {{Model}}, {{CCT}} and {{CVG}}")
    .requiredOption(
      "-o, --output <file>",
      "a .docx for one lamp or family, or a .zip with one for each",
      endingIn("docx", "zip"),
    );
  withPageFlags(datasheet)
    .option("--set <label=text>", "any field, such as one of your own, for all lamps; may be repeated", parseField)
    .option("--group-by <row>", "with {{Each lamp}}: one document for each value of this header row")
    .option("-f, --force", "replace a file that exists")
    .addHelpText(
      "after",
      "\nExamples:\n  spectrasheet template --output template.docx\n" +
        "  spectrasheet datasheet lamp.csv --template template.docx --output lamp.docx\n" +
        '  spectrasheet datasheet readings/ -t template.docx -o datasheets.zip --date 2026-03-01 --set "Warranty=5 years"\n' +
        "  spectrasheet template --starter family --language de -o family.docx\n" +
        "  spectrasheet datasheet range.xlsx -t family.docx -o families.zip --group-by Family --language de",
    )
    .action(async (files: string[], flags: DatasheetFlags) =>
      (await import("./datasheet-files.ts")).writeDatasheets(files, flags),
    );

  program
    .command("template")
    .description("write a Word template for datasheets, to start from")
    .requiredOption("-o, --output <file>", "a .docx", endingIn("docx"))
    .addOption(
      choice("--starter <name>", "one lamp's datasheet, a family's, or EPREL's fields", Object.keys(STARTER_TITLES)).default(
        "datasheet",
      ),
    )
    .addOption(choice<Paper>("--paper <size>", "the paper", ["a4", "letter"]).default("a4"))
    .addOption(languageFlag())
    .option("-f, --force", "replace a file that exists")
    .action(async (flags: TemplateFlags) => (await import("./datasheet-files.ts")).writeTemplate(flags));
}
