// The cases that the random edits of knowing-a-lamp.test.ts do not reach: twins, Undo, other layouts and great numbers.
import { expect, test, vi } from "vitest";
import { PINS, togglePin } from "../../../taskpane/state/pins.ts";
import { editFields, fieldsOf, REPORT_FIELDS } from "../../../taskpane/state/report-fields.ts";
import { scaledLamps, scaleOf, SCALES, setScale } from "../../../taskpane/state/scales.ts";
import { isUndecided, unusedEntries } from "../../../taskpane/state/unused.ts";
import { openRefs } from "../../support/lamp-refs.ts";
import { lampTable } from "../../support/lamps.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

const columnOf = (name: string, light: string) => lampTable([[name, light]]).map(([, value]) => [value]);

/** The lamp at the address is pinned, and has the model X1. */
async function open(sheets: any, address = "Lamps!B:B") {
  const user = memoryWorkbook({ sheets });
  const pane = await openRefs(user, [REPORT_FIELDS, SCALES, PINS]);
  const [lamp] = await pane.lamps(address);
  editFields(pane.of(REPORT_FIELDS), lamp, { model: "X1" });
  togglePin(pane.of(PINS), lamp);
  await pane.settle();
  return {
    ...user,
    pane,
    models: async (at: string) => (await pane.lamps(at)).map((one) => fieldsOf(pane.of(REPORT_FIELDS), one).model),
    unused: () => unusedEntries(pane.of(REPORT_FIELDS), pane.of(SCALES)),
    pinned: () => pane.of(PINS).lampOf(pane.of(PINS).value.cells[0])!,
  };
}

test("what was typed waits for Keep after a paste, while the pin follows, and Undo ends the question", async () => {
  const { paste, models, unused, pinned, pane } = await open({ Lamps: lampTable(["FL2", "FL7"]) });
  paste("B1", columnOf("New", "A"));
  expect([await models("B:C"), pinned().name]).toEqual([["", ""], "New"]);
  expect(unused()).toMatchObject([{ name: "FL2", successor: { name: "New" }, texts: ["model “X1”"] }]);
  expect(isUndecided(pane.workbook(), pinned())).toBe(true);
  paste("B1", columnOf("FL2", "FL2"));
  expect([await models("B:C"), unused()]).toEqual([["X1", ""], []]);
  paste("B1", columnOf("FL2", "A"));
  await pane.settle();
  unused()[0].keep();
  await pane.settle();
  await pane.reload();
  expect([await models("B:C"), unused()]).toEqual([["X1", ""], []]);
});

test.each(["", "Sample", "Tube"])("a twin headed %j does not take a deleted lamp's place", async (name) => {
  const Lamps = lampTable(["FL2", "FL2", "FL7"].map((light) => [name, light]));
  const { remove, models, unused, pinned, pane } = await open({ Lamps });
  remove("B:B");
  expect([await models("B:C"), unused().length]).toEqual([["", ""], 1]);
  await pane.reload();
  expect([await models("B:C"), pinned().spectrum]).toMatchObject([["", ""], { message: expect.stringContaining("deleted") }]);
});

test("a lamp stays itself when it is copied as a backup and then edited, with the pane closed", async () => {
  const { paste, type, models, pane } = await open({ Lamps: lampTable(["FL2"]) });
  await pane.reload(() => {
    paste("C1", columnOf("Backup", "FL2"));
    type("B30", 99);
  });
  expect(await models("B:C")).toEqual(["X1", ""]);
});

test("a copy on another sheet does not take the place of a lamp whose sheet is deleted", async () => {
  const { workbook, models, pinned } = await open({ Lamps: lampTable(["FL2"]), Copy: lampTable(["FL2"]) });
  await workbook.deleteSheet("Lamps");
  expect([await models("Copy!B:B"), pinned().sheet]).toEqual([[""], ""]);
});

test("a lamp keeps its fields while a cell of it cannot be read, and while it is hidden", async () => {
  const { type, hide, models, unused, pinned } = await open({ Lamps: lampTable(["FL2", "FL7"]) });
  type("B30", "x");
  expect(await models("B:C")).toEqual(["X1", ""]);
  type("B30", 12);
  hide("B:B");
  expect([await models("B:B"), unused(), pinned().name]).toEqual([["X1"], [], "FL2"]);
});

test("a lamp stays itself when its stated flux changes, which scales all of its values", async () => {
  const [headings, ...rows] = lampTable(["FL2"]);
  const { type, models, unused, pinned } = await open({ Lamps: [headings, ["Luminous flux (lm)", 800], ...rows] });
  const before = (pinned().spectrum as any).values[40];
  type("B2", 1200);
  expect([await models("B:B"), unused()]).toEqual([["X1"], []]);
  expect((pinned().spectrum as any).values[40] / before).toBeCloseTo(1.5, 9);
});

test("a cell that names an illuminant is followed", async () => {
  const { insert, type, pane, pinned } = await open(
    {
      Lamps: [
        ["Light", 1],
        ["FL2", 2],
      ],
    },
    "A2",
  );
  insert("1:1");
  type("A3", "D65");
  await pane.settle();
  expect(pinned().name).toBe("D65");
});

test("lamps in rows are followed through a sort", async () => {
  const inRows = (names: string[]) => lampTable(names)[0].map((_, i) => lampTable(names).map((row) => row[i]));
  const { paste, models, pane } = await open({ Lamps: inRows(["FL2", "FL7", "FL11"]) }, "2:2");
  await pane.reload(() => paste("A1", inRows(["FL7", "FL11", "FL2"])));
  expect(await models("2:4")).toEqual(["", "", "X1"]);
});

test("very many lamps share one anchor, and each keeps its own level", async () => {
  const Lamps = lampTable(Array.from({ length: 60 }, (_, i) => ["Sample", `D${4000 + 100 * i}`]));
  const { pane, book, remove, unused } = await open({ Lamps });
  const names = book.names.size;
  setScale(pane.of(SCALES), await pane.lamps("B:BH"), { amount: 500, unit: "lx" });
  await pane.settle();
  expect(book.names.size).toBe(names + 1);
  await pane.reload(() => remove("BH:BH"));
  expect(scaledLamps(pane.of(SCALES), await pane.lamps("BG:BH")).map((lamp) => scaleOf(lamp)?.amount)).toEqual([500, undefined]);
  expect(unused()).toMatchObject([{ successor: undefined, texts: ["500 lx"] }]);
});

test("a large sheet is read whole only when a lamp is not as it was", async () => {
  const Lamps = lampTable(Array.from({ length: 400 }, (_, i) => [`L${i}`, i ? "FL7" : "FL2"]));
  const { pane, workbook, paste, pinned } = await open({ Lamps });
  const read = vi.spyOn(workbook, "read");
  await pane.reload();
  expect(Math.max(...read.mock.calls.map(([{ rows, columns }]) => rows * columns))).toBeLessThan(3000);
  paste("B1", columnOf("L300", "FL7"));
  paste("KP1", columnOf("L0", "FL2"));
  await pane.settle();
  expect(pinned().cells?.values.column).toBe(301);
});

test("typing stores one entry and one anchor, and taking it back leaves neither", async () => {
  const { pane, book, setting } = await open({ Lamps: lampTable(["FL2"]) });
  const [lamp] = await pane.lamps("B:B");
  for (const notes of ["a", "ab"]) editFields(pane.of(REPORT_FIELDS), lamp, { notes });
  await pane.settle();
  expect([setting(REPORT_FIELDS.key).data, book.names.size]).toMatchObject([[{ fields: { model: "X1", notes: "ab" } }], 2]);
  editFields(pane.of(REPORT_FIELDS), lamp, null);
  togglePin(pane.of(PINS), lamp);
  await pane.settle();
  expect([setting(REPORT_FIELDS.key).data, book.names.size]).toEqual([[], 0]);
});

test("where the workbook refuses an anchor, the lamp is still known by its values", async () => {
  const user = memoryWorkbook({ sheets: { Lamps: lampTable(["FL2", "FL7"]) } });
  vi.spyOn(user.workbook, "addAnchor").mockRejectedValue(new Error("The workbook is protected."));
  const pane = await openRefs(user, [REPORT_FIELDS]);
  editFields(pane.of(REPORT_FIELDS), (await pane.lamps("B:B"))[0], { model: "X1" });
  await pane.settle();
  await pane.reload(() => user.insert("A:A"));
  expect((await pane.lamps("C:D")).map((lamp) => fieldsOf(pane.of(REPORT_FIELDS), lamp).model)).toEqual(["X1", ""]);
});

test.each([4, 60])("among %i lamps that were sorted unseen, a deleted lamp's pin takes no other", async (count) => {
  const gains = Array.from({ length: count }, (_, i) => 1 + i);
  const [, ...rows] = lampTable(["FL2"]) as number[][];
  const tableOf = (some: number[]) => [
    ["nm", ...some.map(() => "Sample")],
    ...rows.map(([nm, value]) => [nm, ...some.map((gain) => gain * value)]),
  ];
  const { paste, remove, pane, pinned, unused } = await open({ Lamps: tableOf(gains) });
  await pane.reload(() => {
    paste("A1", tableOf([0.5, gains[0], ...gains.slice(1).reverse()]));
    remove("C:C");
  });
  expect(pinned().spectrum).toMatchObject({ kind: "gone" });
  expect(unused()).toMatchObject([{ successor: undefined }]);
});

test("a pin follows a paste that was made unseen, though a neighbour was deleted too", async () => {
  const { paste, remove, pane, pinned } = await open({ Lamps: lampTable(["FL2", "FL7", "FL11", "D65"]) }, "Lamps!C:C");
  await pane.reload(() => {
    paste("C1", columnOf("New", "A"));
    remove("D:D");
  });
  expect(pinned().name).toBe("New");
});
