import { readFile, stat } from "node:fs/promises";
import { lampsByText } from "../src/datasheet/fill.ts";
import { type DatasheetLamp, findHeader, headerLabels, withCommonFields } from "../src/datasheet/lamp.ts";
import { STARTER_TITLES } from "../src/datasheet/starters.ts";
import { cautionsOn, describeProblem, fieldsIn } from "../src/datasheet/template.ts";
import { checkTemplateSize } from "../src/datasheet/word/package.ts";
import { readWordTemplate, type WordTemplate } from "../src/datasheet/word/read.ts";
import { starterDocument } from "../src/datasheet/word/starter.ts";
import { writeDocuments, zipped } from "../src/datasheet/word/write.ts";
import { InvalidInput } from "../src/spectrum/refusal.ts";
import { type DatasheetFlags, extensionOf, type TemplateFlags } from "./flags.ts";
import type { InputLamp } from "./inputs.ts";
import { complain, explain, tell } from "./messages.ts";
import { renderer } from "./renderer.ts";
import { logoIn, reportLamp, soundLamps } from "./report-files.ts";
import { requireFree, save } from "./save.ts";

const MOST_PROBLEMS = 50;

export async function writeTemplate(flags: TemplateFlags): Promise<void> {
  requireFree(flags.output, flags);
  await save(flags.output, { bytes: await starterDocument(flags.starter, flags.paper) }, STARTER_TITLES[flags.starter], flags);
}

async function templateBytes({ template, output }: DatasheetFlags): Promise<Uint8Array> {
  const [own, other] = [await stat(template), await stat(output).catch(() => undefined)];
  if (own.ino && own.ino === other?.ino && own.dev === other.dev)
    throw new InvalidInput("It is the output as well. Name another output.");
  checkTemplateSize(own.size);
  return readFile(template);
}

/** Undefined for a bad template, whose faults have been named. */
async function soundTemplate(flags: DatasheetFlags, headers: readonly string[]): Promise<WordTemplate | undefined> {
  const name = flags.template;
  const template = await templateBytes(flags)
    .then((bytes) => readWordTemplate(bytes, name, headers))
    .catch((error) => complain(`${name}: ${explain(error, false)}`));
  if (!template) return undefined;
  const { problems } = template;
  for (const problem of problems.slice(0, MOST_PROBLEMS)) complain(`${name}: ${describeProblem(problem)}`);
  if (problems.length > MOST_PROBLEMS) complain(`${name}: ${problems.length - MOST_PROBLEMS} more placeholders are wrong.`);
  if (problems.some(({ unknownLabel }) => unknownLabel)) tell('A field of your own is given with --set "Label=text".');
  if (problems.length) return undefined;

  for (const caution of cautionsOn(template)) tell(`${name}: ${caution}`);
  for (const label of Object.keys(flags.set ?? {}))
    if (!findHeader(label, fieldsIn(template))) tell(`${name} has no field "${label}", so --set does nothing for it.`);
  return template;
}

const datasheetLamp = (lamp: InputLamp, flags: DatasheetFlags): DatasheetLamp => ({
  ...lamp,
  fields: reportLamp(lamp, flags).fields ?? {},
});

export async function writeDatasheets(files: readonly string[], flags: DatasheetFlags): Promise<void> {
  requireFree(flags.output, flags);
  const logo = flags.logo ? await logoIn(flags.logo) : undefined;
  const own = (await soundLamps(files, flags)).map((lamp) => datasheetLamp(lamp, flags));
  if (!own.length) return complain("There is no lamp to make a datasheet for, so nothing was written.");
  const headers = headerLabels(own, flags.set);
  const template = await soundTemplate(flags, headers);
  if (!template) return;
  const isZip = extensionOf(flags.output) === "zip";
  if (own.length > 1 && !isZip)
    throw new InvalidInput(
      `There are ${own.length} lamps, and a .docx holds one. Name a .zip as the output, or choose one with --lamp.`,
    );

  const lamps = own.map((lamp) => withCommonFields(lamp, flags.set ?? {}, headers));
  const { files: made, skipped, remarks } = await writeDocuments(renderer, template, lamps, { logo });
  for (const { lamp, text } of skipped) complain(`${lamp}: ${text}`);
  for (const [text, names] of lampsByText(remarks))
    tell(`${names.length > 1 && names.length === lamps.length ? `All ${names.length} lamps` : names.join(", ")}: ${text}`);
  if (!made.length) return complain("No lamp has a datasheet, so nothing was written.");
  await save(
    flags.output,
    { bytes: isZip ? await zipped(made) : made[0].bytes },
    lamps.length > 1 ? `${made.length} of ${lamps.length} lamps` : lamps[0].name,
    flags,
  );
}
