import { expect, test } from "vitest";
import { readSelection } from "../../../../../taskpane/selection/read.ts";
import { effectOf } from "../../../../../taskpane/views/design/filter/effect.ts";
import { choosePart, FILTER_PAIR, proposePair } from "../../../../../taskpane/views/design/filter/pair.ts";
import { steps } from "../../../../support/formulas.ts";
import { openRefs } from "../../../../support/lamp-refs.ts";
import { memoryWorkbook } from "../../../../support/memory-workbook.ts";
import { lampTable } from "../../../write/lamps.ts";

const RAMP = steps(0.5, 0.9, 0.005);

async function selected(columns: Parameters<typeof lampTable>[0]) {
  const { workbook } = memoryWorkbook({ sheets: { Lamps: lampTable(columns) }, select: "B:D" });
  return (await readSelection(workbook, await workbook.selection())).lamps;
}

async function open() {
  const Lamps = lampTable({ Spot: "LED-B3", Straw: RAMP, Transmittance: RAMP.map((value) => value / 2) });
  const user = memoryWorkbook({ sheets: { Lamps } });
  const pane = await openRefs(user, [FILTER_PAIR]);
  const pair = () => pane.of(FILTER_PAIR);
  async function click(address: string) {
    const columns = await pane.lamps(address);
    proposePair(pair(), columns);
    return columns[0];
  }
  const names = () => [pair().value.lamp, pair().value.filter].map((ref) => ref && pair().lampOf(ref)?.name);
  return { ...user, pane, pair, click, names };
}

test("the selection fills the empty parts, replaces neither, and writes nothing", async () => {
  const { click, names, pane, book } = await open();
  await click("B:B");
  await click("C:C");
  expect(names()).toEqual(["Spot", undefined]);
  await click("D:D");
  await click("C:C");
  await pane.settle();
  expect([names(), book.settings.size, book.names.size]).toEqual([["Spot", "Transmittance"], 0, 0]);
});

test("the user's choice saves both parts, swaps them where it must, and follows their cells", async () => {
  const { click, names, pair, pane, insert, type } = await open();
  const straw = await click("C:C");
  choosePart(pair(), "filter", straw);
  expect(names()).toEqual([undefined, "Straw"]);
  await click("B:B");
  pair().accept!();
  await pane.settle();
  await pane.reload(() => {
    insert("A:A");
    type("C1", "Flood");
  });
  expect(names()).toEqual(["Flood", "Straw"]);
});

test("a neutral filter of 25 % loses three quarters of the light, and changes no colour", async () => {
  const [lamp, grey] = await selected({ Spot: "LED-B3", Grey: Array(81).fill(25) });
  const { lost, changes, doubt } = effectOf(lamp, grey);
  expect(lost).toBeCloseTo(0.75, 12);
  expect(doubt).toBeUndefined();
  expect(changes.map(({ after }) => after)).toEqual(changes.map(({ before }) => expect.closeTo(before as number, 6)));
});

test("a lamp that is chosen as the filter is doubted", async () => {
  const [warm, cool, daylight] = await selected({ Warm: "LED-B1", Cool: "LED-B5", Sky: "D65" });
  expect(effectOf(warm, cool).doubt).toContain("may be the spectrum of a lamp");
  expect(effectOf(warm, daylight).doubt).toContain("more than 100%");
});
