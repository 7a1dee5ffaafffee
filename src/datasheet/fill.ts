// What each placeholder of a template comes to for a lamp. Sheets, documents and the preview only put it in place.
import { cautionsFor } from "../measures/cautions.ts";
import { valueOf } from "../measures/measure.ts";
import type { Logo } from "../report/logo.ts";
import { attempt, grouped, InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { markedAsEstimate } from "./estimate.ts";
import type { Value, ValueFiller } from "./fillers.ts";
import type { DatasheetLamp, ReadLamp } from "./lamp.ts";
import type { Fitted } from "./pictures.ts";
import { fillersOf, type Named, type PictureSlot, requireSound, type Template, type TextSlot } from "./template.ts";

/** In one run, which holds them all in a workbook or in memory. */
export const MOST_DATASHEETS = 1000;
/** What stands in a text, or in a picture's place, for something that is not defined. */
export const NOT_AVAILABLE = "n/a";

export interface FilledText<At> extends TextSlot<At> {
  readonly text: string;
  /** For a cell: a placeholder that stands alone gives its number, or the reason why it has none. */
  readonly value: Value["value"] | Refusal;
}

export interface FilledPicture<At> extends PictureSlot<At> {
  /** Undefined where there is no logo. */
  readonly fitted: Fitted | Refusal | undefined;
}

export interface Filled<At> {
  readonly texts: readonly FilledText<At>[];
  readonly pictures: readonly FilledPicture<At>[];
  /** What is empty or missing, or is to be read with care. */
  readonly remarks: readonly string[];
}

const isRead = (lamp: DatasheetLamp): lamp is ReadLamp => !(lamp.spectrum instanceof Refusal);

/** Why a lamp that could be read gets no datasheet: it has not one of the template's measures. */
function faultOf(template: Template, { spectrum }: ReadLamp): Refusal | undefined {
  const values = fillersOf(template).flatMap(({ measure }) => (measure ? [valueOf(measure, spectrum)] : []));
  return values.every((value) => value instanceof Refusal) ? values[0] : undefined;
}

/** Gives the reason instead, for a lamp that gets no datasheet. */
export function fillIn<At>(template: Template<At>, lamp: DatasheetLamp, logo?: Logo): Filled<At> | Refusal {
  if (!isRead(lamp)) return lamp.spectrum as Refusal;
  const fault = faultOf(template, lamp);
  if (fault) return fault;

  const remarks = new Set(cautionsFor(lamp.spectrum).flatMap(({ text, refused }) => (refused ? [] : text)));
  const missing = (placeholder: string, where: string, { message }: Refusal): unknown =>
    remarks.add(`${placeholder} in ${where} is not available. ${message}`);
  const valueFor = (part: Named<ValueFiller>, where: string): Pick<FilledText<At>, "text" | "value"> => {
    const value = attempt(() => part.read(lamp));
    if (value instanceof Refusal) missing(part.placeholder, where, value);
    else if (!value.text.trim() && !part.mayBeEmpty) remarks.add(`${part.placeholder} is empty.`);
    return value instanceof Refusal ? { value, text: NOT_AVAILABLE } : value;
  };

  const texts = template.texts.map((slot) => {
    const values = slot.parts.map((part) =>
      typeof part === "string" ? { value: part, text: part } : valueFor(part, slot.where),
    );
    const text = values.map((value) => value.text).join("");
    return { ...slot, text, value: values.length === 1 ? values[0].value : text };
  });
  const pictures = template.pictures.map((slot) => {
    const fitted = attempt(() => slot.picture.draw(lamp.spectrum, slot.room, logo));
    if (fitted instanceof Refusal) missing(slot.picture.placeholder, slot.where, fitted);
    else if (fitted?.caution) remarks.add(fitted.caution);
    return { ...slot, fitted };
  });
  return { texts: markedAsEstimate(texts, lamp.spectrum.origin), pictures, remarks: [...remarks] };
}

export interface Remark {
  readonly lamp: string;
  readonly text: string;
}

export interface Findings {
  /** Lamps that get no datasheet. */
  readonly skipped: readonly Remark[];
  readonly remarks: readonly Remark[];
}

export interface Run<Made> extends Findings {
  readonly made: readonly Made[];
  /** What ended the run early. Those made until then are whole. */
  readonly stop?: { readonly error: unknown };
}

export interface RunOptions {
  readonly logo?: Logo;
  /** Awaited before each lamp. It ends the run by throwing. */
  readonly progress?: (done: number, total: number) => Promise<void>;
}

/** One datasheet for each lamp, put in place by `make`. A bad lamp is listed, and the rest go on. */
export async function makeEach<At, Lamp extends DatasheetLamp, Made extends { readonly warnings: readonly string[] }>(
  template: Template<At>,
  lamps: readonly Lamp[],
  { logo, progress }: RunOptions,
  make: (filled: Filled<At>, lamp: Lamp) => Promise<Made>,
  atOnce: number = 1,
): Promise<Run<Made>> {
  requireSound(template);
  if (lamps.length > MOST_DATASHEETS)
    throw new InvalidInput(
      `There are ${grouped(lamps.length)} lamps; one run makes at most ${grouped(MOST_DATASHEETS)} datasheets.`,
    );
  const run = { made: [] as Made[], skipped: [] as Remark[], remarks: [] as Remark[] };
  const underWay: { lamp: string; remarks: readonly string[]; making: Promise<Made> }[] = [];
  async function finishAllBut(count: number): Promise<void> {
    for (const { lamp, remarks, making } of underWay.splice(0, underWay.length - count)) {
      const made = await making;
      run.made.push(made);
      for (const text of new Set([...remarks, ...made.warnings])) run.remarks.push({ lamp, text });
    }
  }
  try {
    for (const [done, lamp] of lamps.entries()) {
      await progress?.(done, lamps.length);
      const filled = fillIn(template, lamp, logo);
      if (filled instanceof Refusal) {
        run.skipped.push({ lamp: lamp.name, text: filled.message });
        continue;
      }
      const making = make(filled, lamp);
      // A failure is told when its turn comes.
      making.catch(() => undefined);
      underWay.push({ lamp: lamp.name, remarks: filled.remarks, making });
      await finishAllBut(atOnce - 1);
    }
    await finishAllBut(0);
  } catch (error) {
    return { ...run, stop: { error } };
  }
  return run;
}

/** Each text once, with the lamps that it concerns. */
export function lampsByText(remarks: readonly Remark[]): Map<string, string[]> {
  const lamps = new Map<string, string[]>();
  for (const { lamp, text } of remarks) lamps.set(text, [...(lamps.get(text) ?? []), lamp]);
  return lamps;
}
