import { readFile, stat } from "node:fs/promises";
import { ratingRowOf } from "../src/cells/rating-rows.ts";
import { familiesOf } from "../src/datasheet/family.ts";
import { faultsOf, lampsByText } from "../src/datasheet/fill.ts";
import { type DatasheetLamp, findHeader, headerText, isRead, templateLabels, withCommonFields } from "../src/datasheet/lamp.ts";
import { STARTER_TITLES } from "../src/datasheet/starters.ts";
import { calculatedCaution, cautionsOn, describeProblem, fieldsIn } from "../src/datasheet/template.ts";
import { checkTemplateSize } from "../src/datasheet/word/package.ts";
import { readWordTemplate, type WordTemplate } from "../src/datasheet/word/read.ts";
import { starterDocument } from "../src/datasheet/word/starter.ts";
import { writeDocuments, zipped } from "../src/datasheet/word/write.ts";
import { readableDate } from "../src/report/date.ts";
import { fieldRow } from "../src/report/field-rows.ts";
import type { ReportFields } from "../src/report/report.ts";
import { InvalidInput } from "../src/spectrum/refusal.ts";
import { type DatasheetFlags, extensionOf, type TemplateFlags } from "./flags.ts";
import type { InputLamp } from "./inputs.ts";
import { complain, explain, hasComplained, tell } from "./messages.ts";
import { renderer } from "./renderer.ts";
import { chosenLamps, logoIn, reportLamp } from "./report-files.ts";
import { requireFree, save } from "./save.ts";

const MOST_PROBLEMS = 50;

export async function writeTemplate(flags: TemplateFlags): Promise<void> {
  requireFree(flags.output, flags);
  const bytes = await starterDocument(flags.starter, flags.paper, { language: flags.language });
  await save(flags.output, { bytes }, STARTER_TITLES[flags.starter], flags);
}

async function templateBytes({ template, output }: DatasheetFlags): Promise<Uint8Array> {
  const own = await stat(template);
  const other = await stat(output).catch(() => undefined);
  if (own.ino && own.ino === other?.ino && own.dev === other.dev)
    throw new InvalidInput("It is the output as well. Name another output.");
  checkTemplateSize(own.size);
  return readFile(template);
}

/** Many meters print a row such as Illuminance. A placeholder of that name still means the calculated measure. */
function readTemplate(bytes: Uint8Array, { template: name, set = {} }: DatasheetFlags, headers: readonly string[]): WordTemplate {
  const template = readWordTemplate(bytes, name, headers);
  const ambiguous = new Set(template.problems.flatMap(({ ambiguousHeader }) => ambiguousHeader ?? []));
  const fromFiles = [...ambiguous].filter((header) => !Object.keys(set).some((label) => findHeader(label, [header])));
  if (!fromFiles.length) return template;
  const calculating = readWordTemplate(
    bytes,
    name,
    headers.filter((header) => !fromFiles.includes(header)),
  );
  if (calculating.problems.length) return template;
  return { ...calculating, cautions: [...(calculating.cautions ?? []), ...fromFiles.map(calculatedCaution)] };
}

/** Undefined for a bad template, whose faults have been named. */
async function soundTemplate(flags: DatasheetFlags, headers: readonly string[]): Promise<WordTemplate | undefined> {
  const name = flags.template;
  const template = await templateBytes(flags)
    .then((bytes) => readTemplate(bytes, flags, headers))
    .catch((error) => complain(`${name}: ${explain(error, false)}`));
  if (!template) return undefined;
  const { problems } = template;
  for (const problem of problems.slice(0, MOST_PROBLEMS)) complain(`${name}: ${describeProblem(problem)}`);
  if (problems.length > MOST_PROBLEMS) complain(`${name}: ${problems.length - MOST_PROBLEMS} more placeholders are wrong.`);
  if (problems.some(({ unknownLabel }) => unknownLabel)) tell('A field of your own is given with --set "Label=text".');
  if (problems.length) return undefined;

  if (flags.groupBy !== undefined && !template.isFamily)
    throw new InvalidInput(
      `${name} has no {{Each lamp}}, so it gives one document for each lamp, and --group-by does not apply.`,
    );
  for (const caution of cautionsOn(template)) tell(`${name}: ${caution}`);
  for (const label of Object.keys(flags.set ?? {}))
    if (!findHeader(label, fieldsIn(template)) && !ratingRowOf(label))
      tell(`${name} has no field "${label}", so --set does nothing for it.`);
  return template;
}

/** A field is given by its flag, by what the file states, or else by a header row, as in the pane. */
function datasheetLamp(lamp: InputLamp, flags: DatasheetFlags): DatasheetLamp {
  const { details, headerRows } = lamp;
  const own = { ...lamp, fields: {}, details: headerRows, shown: lamp.shownRows };
  // A meter's "Model Name" is that of the meter.
  const labels = Object.keys(headerRows).filter((label) => String(headerRows[label]) !== details.Instrument);
  function stated(field: keyof ReportFields, inFile?: string): string | undefined {
    const label = fieldRow(field, labels);
    if (!label) return inFile;
    // The file's date may have its time from another row.
    return inFile === undefined || inFile === String(headerRows[label]) ? headerText(own, label) : inFile;
  }
  const date = stated("date", details.Date);
  const given = {
    source: flags.source ?? stated("source"),
    manufacturer: flags.manufacturer ?? stated("manufacturer", details.Manufacturer),
    model: flags.model ?? stated("model", details.Model),
    date: flags.date ?? (date && readableDate(date)),
    notes: flags.notes ?? stated("notes"),
  };
  // Where the file says more than the row of the same name, such as a date with its time, that stands.
  const fuller = Object.entries(details).filter(([label, text]) => text !== String(headerRows[label]));
  const rows = Object.fromEntries(fuller);
  return {
    ...own,
    details: { ...headerRows, ...rows },
    shown: { ...own.shown, ...rows },
    fields: reportLamp(lamp, { ...flags, ...given }).fields ?? {},
  };
}

/** Whether every lamp was read. A reader of the datasheet could not tell that a variant is missing. */
function areWhole(template: WordTemplate, lamps: readonly DatasheetLamp[], flags: DatasheetFlags, isAllRead: boolean): boolean {
  const faults = faultsOf(template, familiesOf(lamps, flags.groupBy));
  for (const fault of faults.slice(0, MOST_PROBLEMS)) complain(fault);
  if (isAllRead && !faults.length) return true;
  complain(
    "No lamp is left out of a family's datasheet, so nothing was written. Mend the above, or choose the lamps with --lamp.",
  );
  return false;
}

function requireZipFor(count: number, template: WordTemplate, { output }: DatasheetFlags): void {
  if (count === 1 || extensionOf(output) === "zip") return;
  const suggestion = template.isFamily ? "" : ", or choose one with --lamp";
  const what = template.isFamily ? "families" : "lamps";
  throw new InvalidInput(`There are ${count} ${what}, and a .docx holds one. Name a .zip as the output${suggestion}.`);
}

export async function writeDatasheets(files: readonly string[], flags: DatasheetFlags): Promise<void> {
  const { output, set = {}, language, groupBy } = flags;
  requireFree(output, flags);
  const logo = flags.logo ? await logoIn(flags.logo) : undefined;
  const chosen = (await chosenLamps(files, flags)).map((lamp) => datasheetLamp(lamp, flags));
  const own = chosen.filter(isRead);
  // A file that could not be read has been named, and gave no lamp at all.
  const isAllRead = flags.lamp ? own.length === chosen.length : !hasComplained();
  if (!own.length) return complain("There is no lamp to make a datasheet for, so nothing was written.");
  const headers = templateLabels(own, set);
  const template = await soundTemplate(flags, headers);
  if (!template) return;
  const lamps = own.map((lamp) => withCommonFields(lamp, set, headers));
  if (template.isFamily && !areWhole(template, lamps, flags, isAllRead)) return;
  requireZipFor(template.isFamily ? familiesOf(lamps, groupBy).length : lamps.length, template, flags);

  const { files: made, skipped, remarks } = await writeDocuments(renderer, template, lamps, { logo, language, groupBy });
  for (const { lamp, text } of skipped) complain(`${lamp}: ${text}`);
  for (const [text, names] of lampsByText(remarks))
    tell(`${names.length > 1 && names.length === lamps.length ? `All ${names.length} lamps` : names.join(", ")}: ${text}`);
  if (!made.length) return complain("No lamp has a datasheet, so nothing was written.");
  const bytes = extensionOf(output) === "zip" ? await zipped(made) : made[0].bytes;
  const ofFamilies = `${lamps.length} lamps${made.length > 1 ? ` in ${made.length} families` : ""}`;
  const ofSeveral = template.isFamily ? ofFamilies : `${made.length} of ${lamps.length} lamps`;
  await save(output, { bytes }, lamps.length > 1 ? ofSeveral : lamps[0].name, flags);
}
