// Random edits to a table of lamps, beside a model that knows which lamp is which.
import fc from "fast-check";
import { expect, test } from "vitest";
import { columnName } from "../../../src/cells/column-name.ts";
import type { SelectedLamp } from "../../../taskpane/selection/lamp.ts";
import { BATCH_PAGE } from "../../../taskpane/state/batch-page.ts";
import { PINS, togglePin } from "../../../taskpane/state/pins.ts";
import { editFields, fieldsOf, REPORT_FIELDS } from "../../../taskpane/state/report-fields.ts";
import { scaledLamps, scaleOf, SCALES, setScale } from "../../../taskpane/state/scales.ts";
import { unusedEntries } from "../../../taskpane/state/unused.ts";
import { chooseBaseline } from "../../../taskpane/components/comparison/entries.ts";
import { choosePart, FILTER_PAIR } from "../../../taskpane/views/design/filter/pair.ts";
import { MIXER, withChannels } from "../../../taskpane/state/mixer.ts";
import { openRefs } from "../../support/lamp-refs.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

const WAVELENGTHS = Array.from({ length: 41 }, (_, i) => 380 + 10 * i);
const NAMES = ["unique", "Tube", "Sample", ""] as const;
const EDITS = ["insert", "delete", "sort", "rename", "paste", "mistype", "rename sheet", "insert row", "reload"] as const;
const CHOICES = ["type", "pin", "baseline", "channel", "filter", "keep", "clear"] as const;

interface Lamp {
  name: string;
  values: number[];
  isMistyped?: boolean;
  /** Whether the workbook's settings were last saved before it had these values. */
  isNew: boolean;
  successor?: Lamp;
}

/** What the user has attached to a lamp: a model and a light level, or a view. */
interface Attachment {
  lamp: Lamp;
  /** What was typed, or how to ask a view for its lamp. */
  typed?: number;
  shown?: () => SelectedLamp | undefined;
  /** Set where a reload may have lost the lamp, since a sort had left its anchor behind. */
  isInDoubt?: boolean;
}

const step = fc.record({
  kind: fc.constantFrom(...EDITS, ...EDITS, ...CHOICES, "type", "pin"),
  at: fc.nat(11),
  name: fc.constantFrom(...NAMES),
});

async function play(first: readonly string[], steps: readonly { kind: string; at: number; name: string }[]) {
  let serial = 0;
  const nameFor = (name: string) => (name === "unique" ? `Unit ${++serial}` : name);
  function newLamp(name: string): Lamp {
    const n = ++serial;
    const values = WAVELENGTHS.map((nm) => 1 + n + (40 + n) * Math.exp(-(((nm - 520 - 2 * n) / 70) ** 2)));
    return { name: nameFor(name), values, isNew: true };
  }
  let table = first.map(newLamp);
  let [sheet, top, isSortUnsaved] = ["Lamps", 1, false];
  let attachments: Attachment[] = [];

  const user = memoryWorkbook({ sheets: { Lamps: [["nm"], ...WAVELENGTHS.map((nm) => [nm])] } });
  const column = (i: number) => `${sheet}!${columnName(i + 1)}:${columnName(i + 1)}`;
  const write = (lamp: Lamp, i: number) =>
    user.paste(`${sheet}!${columnName(i + 1)}${top}`, [[lamp.name], ...lamp.values.map((value) => [value])]);
  table.forEach(write);
  const pane = await openRefs(user, [REPORT_FIELDS, SCALES, PINS, BATCH_PAGE, MIXER, FILTER_PAIR]);
  const lamps = () => pane.lamps(`${sheet}!B:${columnName(table.length)}`);
  const unused = () => unusedEntries(pane.of(REPORT_FIELDS), pane.of(SCALES));
  const stored = () => JSON.stringify([[...user.book.settings], [...user.book.names.keys()]]);
  const lastOf = (lamp: Lamp): Lamp => (lamp.successor ? lastOf(lamp.successor) : lamp);

  async function edit(kind: string, i: number, name: string) {
    const lamp = table[i];
    if (kind === "insert") {
      user.insert(column(i));
      table.splice(i, 0, newLamp(name));
      write(table[i], i);
    } else if (kind === "delete" && table.length > 2) {
      user.remove(column(i));
      table.splice(i, 1);
    } else if (kind === "sort") {
      table = [...table.slice(i), ...table.slice(0, i)].reverse();
      table.forEach(write);
      isSortUnsaved = true;
    } else if (kind === "rename") write(Object.assign(lamp, { name: nameFor(name) }), i);
    else if (kind === "paste") write((table[i] = lamp.successor = newLamp(name)), i);
    else if (kind === "mistype" && !lamp.isMistyped) {
      lamp.values[10 + i] *= 1.5;
      write(Object.assign(lamp, { isMistyped: true, isNew: true }), i);
    } else if (kind === "rename sheet") user.rename(sheet, (sheet = `Sheet${++serial}`));
    else if (kind === "insert row") user.insert(`${sheet}!${top}:${top++}`);
    else if (kind === "reload") {
      await pane.reload();
      for (const one of attachments) one.isInDoubt ||= isSortUnsaved;
    }
  }

  function view(lamp: Lamp, setting: any, refs: (value: any) => any[]) {
    const { id } = refs(pane.of(setting).value).at(-1);
    const ref = () => refs(pane.of(setting).value).find((one) => one?.id === id);
    attachments.push({ lamp, shown: () => ref() && pane.of(setting).lampOf(ref()) });
  }

  async function choose(kind: string, i: number) {
    const [lamp, read] = [table[i], (await lamps())[i]];
    if (kind === "type") {
      const typed = 100 + ++serial;
      editFields(pane.of(REPORT_FIELDS), read, { model: `M${typed}` });
      setScale(pane.of(SCALES), [read], { amount: typed, unit: "lx" });
      // What was in doubt, and is listed as unused, is not typed over.
      const isListed = (one: Attachment) => unused().some(({ texts }) => texts.includes(`${one.typed} lx`));
      attachments = [...attachments.filter((one) => !one.typed || one.lamp !== lamp || isListed(one)), { lamp, typed }];
    } else if (kind === "pin" && !pane.of(PINS).refsAt(read).length) {
      togglePin(pane.of(PINS), read);
      view(lamp, PINS, ({ cells }) => cells);
    } else if (kind === "baseline") {
      chooseBaseline(pane.of(BATCH_PAGE), { ...read, lamp: read, isPinned: false });
      view(lamp, BATCH_PAGE, ({ baseline }) => [baseline]);
    } else if (kind === "channel") {
      const ref = pane.of(MIXER).refTo(read);
      pane.of(MIXER).update((now) => withChannels(now, [...now.channels, ref]));
      view(lamp, MIXER, ({ channels }) => channels);
    } else if (kind === "filter" && !pane.of(FILTER_PAIR).refsAt(read).length) {
      choosePart(pane.of(FILTER_PAIR), "filter", read);
      view(lamp, FILTER_PAIR, ({ filter }) => [filter]);
    } else if ((kind === "keep" || kind === "clear") && unused().length) {
      const [{ texts, successor, keep, clear }] = unused();
      const meant = attachments.filter(({ typed }) => texts.includes(`${typed} lx`));
      const heir = table[(await lamps()).findIndex(({ key }) => key === successor?.key)];
      const isKept = kind === "keep" && meant.length === 1 && heir && !attachments.some((one) => one.typed && one.lamp === heir);
      (isKept ? keep : clear)();
      attachments = attachments.filter((one) => !meant.includes(one));
      if (isKept) attachments.push({ lamp: heir, typed: meant[0].typed });
    } else return;
    await pane.settle();
    isSortUnsaved = false;
    for (const one of table) one.isNew = false;
  }

  async function check() {
    const read = await lamps();
    expect(read.map(({ spectrum }: any) => [...spectrum.values])).toEqual(table.map(({ values }) => values));
    const models = read.map((lamp) => fieldsOf(pane.of(REPORT_FIELDS), lamp).model);
    const levels = scaledLamps(pane.of(SCALES), read).map((lamp) => scaleOf(lamp)?.amount);
    // Nothing that was typed is attached to a wrong lamp.
    table.forEach((lamp, i) => {
      const own = attachments.filter((one) => one.typed && one.lamp === lamp).map(({ typed }) => typed);
      expect(["", ...own.map((typed) => `M${typed}`)]).toContain(models[i]);
      expect([undefined, ...own]).toContain(levels[i]);
    });

    for (const one of [...attachments]) {
      const { lamp, typed, isInDoubt } = one;
      const now = lastOf(lamp);
      const there = read[table.indexOf(now)] as SelectedLamp | undefined;
      if (typed) {
        // It is used, or else a notice lists it and offers it to the lamp that was pasted in.
        const notice = unused().find(({ texts }) => texts.includes(`model “M${typed}”`));
        if (notice) expect(notice.texts).toContain(`${typed} lx`);
        else expect([models[table.indexOf(lamp)], levels[table.indexOf(lamp)]]).toEqual([`M${typed}`, typed]);
        if (!isInDoubt)
          expect([!!notice, notice?.successor?.key]).toEqual(table.includes(lamp) ? [false, undefined] : [true, there?.key]);
        continue;
      }
      const shown = one.shown!();
      const index = read.findIndex(({ key }) => key === shown?.key);
      if (!shown) attachments.splice(attachments.indexOf(one), 1);
      else if (index >= 0) {
        // Nothing shown is stale.
        expect([shown.name, shown.spectrum]).toEqual([read[index].name, read[index].spectrum]);
        // A lamp that was new to the saved settings, at the anchor of one that is no more, is a paste for all that they can tell.
        if (isInDoubt && !table.includes(lamp) && table[index].isNew) one.lamp = table[index];
        else expect((one.lamp = table[index])).toBe(now);
      } else {
        expect(shown.spectrum).toMatchObject({ message: expect.stringContaining("deleted") });
        if (!isInDoubt) expect(there).toBeUndefined();
      }
    }
  }

  await choose("type", 0);
  await choose("pin", 1);
  for (const { kind, at, name } of steps) {
    const before = stored();
    const isChoice = CHOICES.includes(kind as never);
    await (isChoice ? choose(kind, at % table.length) : edit(kind, at % table.length, name));
    await check();
    // Looking writes nothing.
    if (!isChoice) expect(stored()).toBe(before);
  }
}

test("after any edits, nothing is attached to a wrong lamp, lost in silence, stale or written unasked", async () => {
  const tables = fc.array(fc.constantFrom(...NAMES), { minLength: 3, maxLength: 5 });
  const steps = fc.array(step, { minLength: 1, maxLength: 16, size: "max" });
  await fc.assert(fc.asyncProperty(tables, steps, play), { seed: 20, numRuns: Number(process.env.FUZZ_RUNS ?? 40) });
});
