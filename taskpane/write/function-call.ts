// Makes a formula that calls a function for the selected lamps, and finds out how far it will spill.
import type { Result, WorksheetFunction } from "../../functions/definition.ts";
import { evaluate } from "../../functions/evaluate.ts";
import { FUNCTIONS } from "../../functions/table.ts";
import type { Orientation } from "../../src/cells/lines.ts";
import { NotDefined, orThrow, Refusal } from "../../src/spectrum/refusal.ts";
import type { Area, Entry, Style, Workbook } from "../workbook.ts";
import { call, constantText, literal } from "./formula-text.ts";
import { type LampArguments, lampArguments, liveNames, type Operand, refuseOverlap, type SheetLamp } from "./lamp-runs.ts";
import { LOOK, widthFor } from "./look.ts";
import { loadPrefix, withPrefix } from "./prefix.ts";
import { type Destination, placeBlock, sideFor, within } from "./free-area.ts";
import { startingValue } from "./starting-values.ts";

const CHANNEL_PARAMETERS = ["spectra", "channels"];
const LAMP_PARAMETERS = ["spectrum", "light1", "illuminant", ...CHANNEL_PARAMETERS];
const [MIX] = FUNCTIONS.filter(({ id }) => id === "CIE.MIX");

const takesChannels = ({ parameters }: WorksheetFunction): boolean => CHANNEL_PARAMETERS.includes(parameters[0].name);

/** Which parameter the selected lamps are for; −1 if the function takes no lamp. */
export const lampParameter = ({ parameters }: WorksheetFunction): number =>
  parameters.findIndex(({ name }) => LAMP_PARAMETERS.includes(name));

type Operands = (Operand | undefined)[];

const startingOperands = (definition: WorksheetFunction, lamps: number): Operands =>
  definition.parameters.map((parameter) => {
    const value = startingValue(definition, parameter, lamps);
    return value === undefined ? undefined : { text: constantText(value), cells: typeof value === "object" ? value : [[value]] };
  });

function operandsFor(definition: WorksheetFunction, lamps: readonly SheetLamp[], { values, ...args }: LampArguments): Operands {
  const operands = startingOperands(definition, lamps.length);
  const index = (name: string): number => definition.parameters.findIndex((parameter) => parameter.name === name);
  const lampsAt = lampParameter(definition);
  operands[lampsAt] = { text: args.spectrum, cells: values.spectrum };
  if (!args.wavelengths || !values.wavelengths) return operands;
  if (index("wavelengths") >= 0) operands[index("wavelengths")] = { text: args.wavelengths, cells: values.wavelengths };
  else {
    // For a function that cannot be given them apart, a mix of one lamp joins it to its wavelengths.
    const cells = evaluate(MIX, [values.spectrum, 1, values.wavelengths]);
    operands[lampsAt] = { text: call(MIX.id, args.spectrum, 1, args.wavelengths), cells };
  }
  return operands;
}

interface Plan {
  readonly formula: string;
  readonly results: Result[][];
  readonly lamps: readonly SheetLamp[];
  readonly args?: LampArguments;
}

function planOf(definition: WorksheetFunction, operands: Operands): Pick<Plan, "formula" | "results"> | Refusal {
  const results = evaluate(
    definition,
    operands.map((operand) => operand?.cells),
  );
  const [[first]] = results;
  if (first instanceof Refusal && results.length * results[0].length === 1) return first;
  return { formula: `=${call(definition.id, ...operands.map((operand) => operand?.text))}`, results };
}

/** For all the lamps if the function takes them together, and otherwise for the current one. */
async function planFor(
  workbook: Workbook,
  definition: WorksheetFunction,
  choices: readonly (readonly SheetLamp[])[],
  sheet?: string,
): Promise<Plan> {
  if (lampParameter(definition) < 0) return { ...orThrow(planOf(definition, startingOperands(definition, 0))), lamps: [] };
  let refusal: Refusal | undefined;
  for (const lamps of choices) {
    const args = await lampArguments(workbook, lamps, sheet);
    const plan = args && planOf(definition, operandsFor(definition, lamps, args));
    if (plan instanceof Refusal) refusal ??= plan;
    else if (plan) return { ...plan, lamps, args };
    if (plan instanceof NotDefined || takesChannels(definition)) break;
  }
  throw (
    refusal ??
    new Error("No formula can read the selected lamps together. Put them side by side, beside their wavelengths, or use Import.")
  );
}

const linesIn = (results: Result[][], orientation: Orientation): number =>
  orientation === "rows" ? results.length : results[0].length;

/** Whether each lamp has its own row or column of results. Counting them is not enough: a mix of two lamps has two columns. */
async function linesUp(workbook: Workbook, definition: WorksheetFunction, { results, lamps, args }: Plan): Promise<boolean> {
  if (!args || lamps.length < 2 || linesIn(results, args.orientation) !== lamps.length) return false;
  if (takesChannels(definition)) return ["TM30.OPTIMIZE", "CIE.MATCH"].includes(definition.id);
  const first = lamps.slice(0, 1);
  const alone = await lampArguments(workbook, first);
  const plan = alone && planOf(definition, operandsFor(definition, first, alone));
  return !plan || plan instanceof Refusal || linesIn(plan.results, alone.orientation) === 1;
}

/** Lamps' names go over, or before, results that line up with them; other results get a caption alone. */
function entriesOf(caption: string, { formula, results, lamps, args }: Plan, named: boolean): Entry[][] {
  const body = results.map((row): Entry[] => row.map(() => ""));
  body[0][0] = { formula };
  if (!args || !named)
    return [[args && lamps.length === 1 ? { formula: `=${literal(`${caption}: `)}&${args.names}` } : caption], ...body];
  const names = lamps.map((_, i) => (i ? "" : liveNames(args, args.orientation)));
  return args.orientation === "rows"
    ? [["Lamp", caption], ...body.map((row, i) => [names[i], ...row])]
    : [["Lamp", ...names], ...body.map((row, i) => [i ? "" : caption, ...row])];
}

function stylesOf(area: Area, caption: string, { lamps, args }: Plan, named: boolean): [Area, Style][] {
  const names = lamps.map(({ name }) => name);
  const width = (texts: readonly string[]): Style => ({ columnWidth: widthFor(texts, 60, 200) });
  const heading = within(area, 0, 0, 1, area.columns);
  const label: Style = { align: "left", bold: true };
  if (!named) {
    const title = names.length === 1 ? `${caption}: ${names[0]}` : caption;
    return [
      [heading, LOOK.heading],
      [within(area, 0, 0), { ...label, ...width([title]) }],
    ];
  }
  const [down, across] = args?.orientation === "rows" ? [names, [caption]] : [[caption], names];
  return [
    [heading, { ...LOOK.heading, align: "right" }],
    [within(area, 0, 0, area.rows), { ...label, ...width(down) }],
    [within(area, 0, 1, 1, area.columns - 1), width(across)],
  ];
}

/** Enters a function in empty cells, with starting values for its other arguments. Gives the place, and the lamps that it was given. */
export async function writeFunction(
  workbook: Workbook,
  definition: WorksheetFunction,
  { lamps, current }: { readonly lamps: readonly SheetLamp[]; readonly current?: SheetLamp },
  destination: Destination,
): Promise<{ area: Area; lamps: readonly SheetLamp[] }> {
  const choices = lamps.length > 1 && current ? [lamps, [current]] : [lamps];
  const plan = await planFor(workbook, definition, choices, "sheet" in destination ? destination.sheet : undefined);
  const formula = withPrefix(plan.formula, await loadPrefix(workbook));
  const named = await linesUp(workbook, definition, plan);
  const entries = entriesOf(definition.id, { ...plan, formula }, named);
  const size = { rows: entries.length, columns: entries[1].length };
  return placeBlock(workbook, destination, size, sideFor(plan.args?.orientation ?? "columns"), async (area, put) => {
    refuseOverlap(area, plan.lamps);
    await put(entries, stylesOf(area, definition.id, plan, named));
    return { area, lamps: plan.lamps };
  });
}
