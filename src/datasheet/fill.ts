// What each placeholder of a template comes to for a lamp or a family. Sheets, documents and the preview only put it in place.
import { type Language, wordingOf } from "../language/languages.ts";
import { cautionsFor } from "../measures/cautions.ts";
import { cautionsOf, type Measure, valueOf } from "../measures/measure.ts";
import type { ChartSeries } from "../report/charts/plot.ts";
import type { Logo } from "../report/logo.ts";
import { withOriginOf } from "../spectrum/origin.ts";
import { attempt, grouped, InvalidInput, Refusal } from "../spectrum/refusal.ts";
import { markedAsEstimate } from "./estimate.ts";
import { familiesOf, type Family, namesIn, someOf } from "./family.ts";
import { type DatasheetLamp, isRead, type ReadLamp, titleOf } from "./lamp.ts";
import { ratedSpectrum } from "./numbers.ts";
import type { Fitted } from "./pictures.ts";
import { clipped } from "./place.ts";
import {
  describeProblem,
  fillersOf,
  type Named,
  type PictureSlot,
  requireSound,
  type Template,
  type TextSlot,
} from "./template.ts";
import type { FilledValue, ValueFiller } from "./value.ts";

/** In one run, which holds them all in a workbook or in memory. */
const MOST_DATASHEETS = 1000;
/** What stands in a text, or in a picture's place, for something that is not defined. */
export const NOT_AVAILABLE = "n/a";

export interface FilledText<At> extends TextSlot<At> {
  readonly text: string;
  /** For a cell: a placeholder that stands alone gives its number, or the reason why it has none. */
  readonly value: FilledValue["value"] | Refusal;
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
  /** For each lamp of a family, what its repeats hold. The texts and pictures above are then those outside the repeats. */
  readonly lamps: readonly Filled<At>[];
}

/** Why a lamp cannot be rated: it was not read, or has not one of the template's measures. */
function faultOf(template: Template, { spectrum }: DatasheetLamp): Refusal | undefined {
  if (spectrum instanceof Refusal) return spectrum;
  const values = fillersOf(template).flatMap(({ measure }) =>
    measure && !measure.electrical ? [valueOf(measure, spectrum)] : [],
  );
  return values.every((value) => value instanceof Refusal) ? values[0] : undefined;
}

/** Whose values a part of a datasheet shows: one lamp's or, without `index`, the whole family's. */
interface Subject {
  readonly family: Family<ReadLamp>;
  /** Of the family's lamps, for charts. */
  readonly series: readonly ChartSeries[];
  /** Those of the whole template. */
  readonly measures: readonly Measure[];
  readonly index?: number;
}

function read(part: ValueFiller, { family, index }: Subject, language: Language | undefined): FilledValue {
  const wording = wordingOf(language);
  if (part.readFamily) return part.readFamily(family, wording);
  if (index === undefined && part.summarise) return part.summarise(family);
  // Outside a repeat, the lamps have been found to agree.
  return part.read(family.lamps[index ?? 0], wording);
}

const cautionsOnLamp = (lamp: ReadLamp, measures: readonly Measure[]): string[] => [
  ...cautionsFor(lamp.spectrum).flatMap(({ text, refused }) => (refused ? [] : text)),
  ...cautionsOf(measures, ratedSpectrum(lamp)),
];

function fillSlots<At>(
  slots: Pick<Template<At>, "texts" | "pictures">,
  subject: Subject,
  logo: Logo | undefined,
  language: Language | undefined,
): Filled<At> {
  const { family, series, measures, index } = subject;
  const own = index === undefined ? series : [series[index]];
  const remarks = new Set(index === undefined ? [] : cautionsOnLamp(family.lamps[index], measures));
  const missing = (placeholder: string, where: string, { message }: Refusal): unknown =>
    remarks.add(`${placeholder} in ${where} is not available. ${message}`);
  const valueFor = (part: Named<ValueFiller>, where: string): Pick<FilledText<At>, "text" | "value"> => {
    const value = attempt(() => read(part, subject, language));
    if (value instanceof Refusal) missing(part.placeholder, where, value);
    else if (!value.text.trim() && !part.mayBeEmpty) remarks.add(`${part.placeholder} is empty.`);
    return value instanceof Refusal ? { value, text: wordingOf(language).say(NOT_AVAILABLE) } : value;
  };

  const texts = slots.texts.map((slot) => {
    const values = slot.parts.map((part) =>
      typeof part === "string" ? { value: part, text: part } : valueFor(part, slot.where),
    );
    const text = values.map((value) => value.text).join("");
    return { ...slot, text, value: values.length === 1 ? values[0].value : text };
  });
  const pictures = slots.pictures.map((slot) => {
    const drawn = slot.picture.isFamily ? series : own;
    const fitted = attempt(() => slot.picture.draw(drawn, slot.space, logo, language));
    if (fitted instanceof Refusal) missing(slot.picture.placeholder, slot.where, fitted);
    else if (fitted?.caution) remarks.add(fitted.caution);
    return { ...slot, fitted };
  });
  const { origin } = withOriginOf(
    { origin: undefined },
    own.map(({ spectrum }) => spectrum),
  );
  return { texts: markedAsEstimate(texts, origin, wordingOf(language)), pictures, remarks: [...remarks], lamps: [] };
}

function subjectOf(template: Template, { title, lamps }: Family): Subject {
  const family = { title, lamps: lamps.filter(isRead) };
  const names = namesIn(family.lamps);
  const measures = fillersOf(template).flatMap(({ measure }) => measure ?? []);
  return { family, measures, series: family.lamps.map(({ spectrum }, i) => ({ name: names[i], spectrum })) };
}

const alone = <Lamp extends DatasheetLamp>(lamp: Lamp): Family<Lamp> => ({ title: titleOf(lamp), lamps: [lamp] });

/** One lamp's own datasheet. Gives the reason instead, for a lamp that gets none. */
export function fillIn<At>(template: Template<At>, lamp: DatasheetLamp, logo?: Logo, language?: Language): Filled<At> | Refusal {
  return faultOf(template, lamp) ?? fillSlots(template, { ...subjectOf(template, alone(lamp)), index: 0 }, logo, language);
}

/** The fields outside the repeats that are not the same for all the lamps. */
function disagreementsIn({ texts }: Template, lamps: readonly ReadLamp[], whose: string): string[] {
  return texts
    .filter(({ repeat }) => !repeat)
    .flatMap((slot) =>
      fillersOf({ texts: [slot] }).flatMap((part) => {
        if (part.readFamily || part.summarise) return [];
        const values = lamps.map((lamp) => attempt(() => part.read(lamp, wordingOf())));
        const distinct = new Set(values.map((value) => (value instanceof Refusal ? "" : value.text.trim())));
        if (distinct.size <= 1) return [];
        const listed = someOf([...distinct].map((text) => (text ? `"${clipped(text)}"` : "nothing")));
        const others = part.field ? ", set it for all lamps, or group them by it" : "";
        const message = `The lamps${whose} differ in it: ${listed}. Put it in a repeat${others}.`;
        return describeProblem({ ...slot, placeholder: part.placeholder, message });
      }),
    );
}

/** What keeps these families from their datasheets: each lamp that cannot be rated, and each field on which lamps disagree. */
export function faultsOf(template: Template, families: readonly Family[]): string[] {
  return families.flatMap(({ title, lamps }) => {
    const unrated = lamps.flatMap((lamp) => {
      const fault = faultOf(template, lamp);
      return fault ? `${lamp.name} cannot be rated: ${fault.message}` : [];
    });
    return [...unrated, ...disagreementsIn(template, lamps.filter(isRead), families.length > 1 ? ` of "${title}"` : "")];
  });
}

const MOST_FAULTS_TOLD = 10;

function refusalOf(faults: readonly string[]): InvalidInput {
  const more = faults.length > MOST_FAULTS_TOLD ? [`There are ${grouped(faults.length - MOST_FAULTS_TOLD)} more faults.`] : [];
  return new InvalidInput([...faults.slice(0, MOST_FAULTS_TOLD), ...more].join(" "));
}

/** A family's datasheet. Gives its faults instead, since no lamp may be left out of it. */
export function fillFamily<At>(template: Template<At>, family: Family, logo?: Logo, language?: Language): Filled<At> | Refusal {
  const faults = faultsOf(template, [family]);
  if (faults.length) return refusalOf(faults);
  const subject = subjectOf(template, family);
  const slots = (areRepeated: boolean): Pick<Template<At>, "texts" | "pictures"> => ({
    texts: template.texts.filter(({ repeat }) => Boolean(repeat) === areRepeated),
    pictures: template.pictures.filter(({ repeat }) => Boolean(repeat) === areRepeated),
  });
  const repeated = slots(true);
  return {
    ...fillSlots(slots(false), subject, logo, language),
    lamps: family.lamps.map((_, index) => fillSlots(repeated, { ...subject, index }, logo, language)),
  };
}

export interface Remark {
  readonly lamp: string;
  readonly text: string;
}

/** The remarks on a datasheet, each under the name of its lamp or of the family. */
export const remarksIn = ({ remarks, lamps }: Filled<unknown>, family: Family): Remark[] => [
  ...remarks.map((text) => ({ lamp: nameOf(family, lamps.length > 0), text })),
  ...lamps.flatMap((own, i) => own.remarks.map((text) => ({ lamp: family.lamps[i].name, text }))),
];

const nameOf = ({ title, lamps }: Family, isFamily: boolean): string => (isFamily ? title : lamps[0].name);

export interface Findings {
  /** Lamps that get no datasheet. */
  readonly skipped: readonly Remark[];
  readonly remarks: readonly Remark[];
}

export interface BatchResult<Output> extends Findings {
  readonly made: readonly Output[];
  /** What ended the run early. Those made until then are whole. */
  readonly stop?: { readonly error: unknown };
}

export interface BatchSettings {
  readonly logo?: Logo;
  readonly language?: Language;
  /** For a family's template: the header row of which each value gets a datasheet. Without it, all the lamps share one. */
  readonly groupBy?: string;
  /** Awaited before each datasheet. It ends the run by throwing. */
  readonly progress?: (done: number, total: number) => Promise<void>;
}

/** The lamps or families that get a datasheet each. Throws an InvalidInput for what is past a limit, and for the faults of families. */
function familiesFor<Lamp extends DatasheetLamp>(template: Template, lamps: readonly Lamp[], groupBy?: string): Family<Lamp>[] {
  const families = template.isFamily ? familiesOf(lamps, groupBy) : lamps.map(alone);
  if (families.length > MOST_DATASHEETS) {
    const count = `${grouped(families.length)} ${template.isFamily ? "families" : "lamps"}`;
    throw new InvalidInput(`There are ${count}; one run makes at most ${grouped(MOST_DATASHEETS)} datasheets.`);
  }
  const faults = template.isFamily ? faultsOf(template, families) : [];
  if (faults.length) throw refusalOf(faults);
  return families;
}

/**
 * One datasheet for each lamp or for each family, put in place by `make`, which is also given the family's first lamp.
 * A bad lamp is listed and the rest go on, but a family with a bad lamp is refused before anything is made.
 */
export async function makeEach<At, Lamp extends DatasheetLamp, Output extends { readonly warnings: readonly string[] }>(
  template: Template<At>,
  lamps: readonly Lamp[],
  { logo, language, groupBy, progress }: BatchSettings,
  make: (filled: Filled<At>, lamp: Lamp, family: Family<Lamp>) => Promise<Output>,
  atOnce: number = 1,
): Promise<BatchResult<Output>> {
  requireSound(template);
  const families = familiesFor(template, lamps, groupBy);
  const run = { made: [] as Output[], skipped: [] as Remark[], remarks: [] as Remark[] };
  const underWay: { name: string; remarks: readonly Remark[]; making: Promise<Output> }[] = [];
  async function finishAllBut(count: number): Promise<void> {
    for (const { name, remarks, making } of underWay.splice(0, underWay.length - count)) {
      const made = await making;
      run.made.push(made);
      run.remarks.push(...remarks, ...Array.from(new Set(made.warnings), (text) => ({ lamp: name, text })));
    }
  }
  try {
    for (const [done, family] of families.entries()) {
      await progress?.(done, families.length);
      const [lamp] = family.lamps;
      const name = nameOf(family, template.isFamily);
      const filled = template.isFamily ? fillFamily(template, family, logo, language) : fillIn(template, lamp, logo, language);
      if (filled instanceof Refusal) {
        run.skipped.push({ lamp: name, text: filled.message });
        continue;
      }
      const making = make(filled, lamp, family);
      // A failure is reported later, when this result is awaited.
      making.catch(() => undefined);
      underWay.push({ name, remarks: remarksIn(filled, family), making });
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
