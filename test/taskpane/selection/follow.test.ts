import { expect, onTestFinished, test } from "vitest";
import { readAgain } from "../../../taskpane/host/loop.ts";
import { type Followed, followSelection, NOTHING_YET } from "../../../taskpane/selection/follow.ts";
import type { Workbook } from "../../../taskpane/workbook.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";
import { lampTable } from "../../support/lamps.ts";

function follow(select: string, change: (workbook: Workbook) => Partial<Workbook> = () => ({})) {
  const unplaced = lampTable(["FL7"])
    .slice(0, 60)
    .map((row) => row.slice(1));
  const book = memoryWorkbook({ sheets: { Lamps: lampTable(["FL2", "FL11"]), Empty: [], Bare: unplaced }, select });
  const states: Followed[] = [NOTHING_YET];
  const workbook = { ...book.workbook, ...change(book.workbook) };
  onTestFinished(followSelection(workbook, (state) => states.push(state)));
  const now = () => states.at(-1)!;
  return { ...book, workbook, states, now, names: () => now().lamps.map(({ name }) => name) };
}

test("the lamps follow the selection", async () => {
  const pane = follow("B:B");
  await expect.poll(pane.names).toEqual(["FL2"]);
  pane.select("A:C");
  await expect.poll(pane.names).toEqual(["FL2", "FL11"]);
});

test("an empty cell on any sheet keeps the last lamps, and keeps them live", async () => {
  const pane = follow("B:B");
  await expect.poll(pane.names).toEqual(["FL2"]);
  pane.select("Empty!D4");
  await expect.poll(() => pane.now().kept).toBe(true);
  pane.type("Lamps!B1", "Renamed");
  await expect.poll(pane.names).toEqual(["Renamed"]);
});

test("kept lamps go when their sheet does", async () => {
  const pane = follow("B:B");
  await expect.poll(pane.names).toEqual(["FL2"]);
  pane.select("Empty!D4");
  await pane.workbook.deleteSheet("Lamps");
  pane.select("Empty!D5");
  await expect.poll(pane.names).toEqual([]);
  expect(pane.now().problem).toBeUndefined();
});

test("values that cannot be read do not leave another lamp's numbers on show", async () => {
  const pane = follow("B:B");
  await expect.poll(pane.names).toEqual(["FL2"]);
  pane.select("Bare!A:A");
  await expect.poll(() => pane.now().problem).toContain("No wavelengths were found");
  expect(pane.names()).toEqual([]);
});

test("only an edited lamp becomes a new object", async () => {
  const pane = follow("A:C");
  await expect.poll(pane.names).toHaveLength(2);
  const before = pane.now().lamps;
  pane.type("C30", 99);
  await expect.poll(() => pane.now().lamps[1] !== before[1]).toBe(true);
  expect(pane.now().lamps[0]).toBe(before[0]);
});

test("a slow read never overwrites a newer one", async () => {
  const held: (() => void)[] = [];
  const pane = follow("B:B", (workbook) => ({
    async read(area) {
      if (!held.length) await new Promise<void>((release) => held.push(release));
      return workbook.read(area);
    },
  }));
  await expect.poll(() => pane.now().slow).toBe(true);
  pane.select("C:C");
  await expect.poll(pane.names).toEqual(["FL11"]);
  held[0]();
  pane.select("Empty!A1");
  await expect.poll(() => pane.now().kept).toBe(true);
  expect(pane.states.flatMap(({ lamps }) => lamps.map(({ name }) => name))).not.toContain("FL2");
});

test("a failed call is told, keeps the lamps, and is tried again unasked", async () => {
  let isEditing = false;
  const pane = follow("B:B", (workbook) => ({
    selection: () => (isEditing ? Promise.reject(new Error("A cell is being edited.")) : workbook.selection()),
  }));
  await expect.poll(pane.names).toEqual(["FL2"]);
  isEditing = true;
  readAgain(pane.workbook);
  await expect.poll(() => pane.now().problem).toBe("A cell is being edited.");
  expect(pane.names()).toEqual(["FL2"]);
  isEditing = false;
  await expect.poll(() => pane.now().problem).toBeUndefined();
});
