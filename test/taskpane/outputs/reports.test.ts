import { expect, it, vi } from "vitest";
import { outputTrackerOf } from "../../../taskpane/outputs/tracker.ts";
import { lampTable, RED } from "../write/lamps.ts";
import { openOutputs } from "./open.ts";

vi.mock("../../../taskpane/render/index.ts", () => import("../write/no-canvas.ts"));

const REPORT = "Report AC-101";
const NOTICE = `'${REPORT}'!A4`;
const OUT_OF_DATE = expect.stringMatching(/^Out of date/);

async function reported(live: boolean, ...args: Parameters<typeof openOutputs>) {
  const book = openOutputs(...args);
  await book.report(live);
  async function rf(sheet = REPORT) {
    const rows = await book.cells(`'${sheet}'!`);
    const graphic = book.drawn(sheet).find((alt) => /vector graphic/i.test(alt));
    return [Math.round(Number(rows[rows.findIndex(([first]) => first === "Rf") + 1][0])), Number(/Rf (\d+)/.exec(graphic!)![1])];
  }
  return { ...book, rf };
}

// TM-30's Rf is 70 for FL2, 80 for FL11 and 100 for A.
it("a live report says in its own cells that its pictures are old, until Update renews them", async () => {
  const { remeasure, rf, cell, update, stale, drawn } = await reported(true);
  expect([await rf(), await cell(NOTICE)]).toEqual([[70, 70], ""]);
  remeasure("Lamps!B2", "A");
  expect([await rf(), await cell(NOTICE)]).toEqual([[100, 70], OUT_OF_DATE]);
  await update();
  expect([await rf(), await cell(NOTICE), await stale(), drawn(REPORT).length]).toEqual([[100, 100], "", {}, 7]);
  expect((await update()).count).toBe(0);
});

it.each([
  ["a value, by a millionth", "Lamps!B40", (old: number) => old * 1.000001],
  ["a wavelength", "Lamps!A40", (old: number) => old + 0.01],
  ["a value, to text", "Lamps!B40", () => "x"],
])("the notice shows a change of %s", async (_, address, change) => {
  const { type, cell } = await reported(false);
  type(address, change(Number(await cell(address))));
  expect(await cell(NOTICE)).toEqual(OUT_OF_DATE);
});

it("the notice follows a cell that names an illuminant", async () => {
  const { report, type, cell } = openOutputs({ Names: [["FL2"]] });
  const { sheet } = await report(true, "Names!A1");
  expect(await cell(`'${sheet}'!A4`)).toBe("");
  type("Names!A1", "A");
  expect(await cell(`'${sheet}'!A4`)).toEqual(OUT_OF_DATE);
});

it("the open pane flags a live report and a plain one, and changes neither until Update", async () => {
  const { workbook, report, remeasure, rf, update } = await reported(true);
  const { sheet: plain } = await report(false);
  const tracker = outputTrackerOf(workbook);
  const stop = tracker.start();
  remeasure("Lamps!B2", "A");
  await expect.poll(() => tracker.snapshot().states.map(({ stale }) => stale)).toEqual(["changed", "changed"]);
  stop();
  expect([await rf(), await rf(plain)]).toEqual([
    [100, 70],
    [70, 70],
  ]);
  await update();
  expect([await rf(), await rf(plain)]).toEqual(Array(2).fill([100, 100]));
});

it("after a sort, a live report is wholly that of the lamp which its formulas read", async () => {
  const { paste, update, rf, cells, sheetNames } = await reported(true);
  paste("Lamps!A1", lampTable({ "AC-103": "FL11", "AC-102": "FL7", "AC-101": "FL2" }));
  await update();
  expect([sheetNames().at(-1), await rf("Report AC-103")]).toEqual(["Report AC-103", [80, 80]]);
  expect((await cells("'Report AC-103'!")).join()).not.toContain("AC-101");
});

it("Update leaves a report alone until the user has kept or cleared what was typed for its lamp", async () => {
  const { setup, remeasure, update, rf, stale } = await reported(false);
  remeasure("Lamps!B2", "A");
  setup.isUndecided = () => true;
  expect([(await update()).count, await rf(), await stale()]).toEqual([0, [70, 70], { [REPORT]: "undecided" }]);
});

it("charts that a lamp no longer has go, and come back", async () => {
  const { paste, remeasure, update, drawn, cells } = await reported(true);
  paste(
    "Lamps!B2",
    RED.map((value) => [value]),
  );
  await update();
  expect([drawn(REPORT).length, await cells(`'${REPORT}'!A8`)]).toEqual([1, [[expect.stringContaining("no CCT")]]]);
  remeasure("Lamps!B2", "FL2");
  await update();
  expect(drawn(REPORT)).toHaveLength(7);
});

it("a live report whose lamp is deleted says so, and takes no other lamp's pictures", async () => {
  const { remove, update, cell, stale } = await reported(true);
  remove("Lamps!B:B");
  expect([(await update()).count, await cell(NOTICE), await stale()]).toEqual([0, OUT_OF_DATE, { [REPORT]: "lamp gone" }]);
});

it.each([true, false])("inserting a report again renews the one that is there (live: %s)", async (live) => {
  const { remeasure, report, rf, sheetNames, context } = await reported(live);
  remeasure("Lamps!B2", "A");
  expect(await report(live)).toMatchObject({ how: "renewed", sheet: REPORT });
  expect([await rf(), sheetNames().length, context.mayReplace.mock.calls]).toEqual([[100, 100], 3, []]);
});

it("an unedited live report changes its language without a question, whatever became of its lamp", async () => {
  const { setup, remeasure, update, context, stale } = await reported(true);
  for (const language of ["de", "fr"] as const) {
    remeasure("Lamps!B2", language === "de" ? "A" : "FL7");
    setup.language = language;
    await update();
    expect([await stale(), context.mayReplace.mock.calls]).toEqual([{}, []]);
  }
});

it.each(["A11", "F30", "A200"])("a live report that is edited at %s is asked about before its language changes", async (at) => {
  const { setup, type, update, context, cell } = await reported(true);
  type(`'${REPORT}'!${at}`, "Mine");
  setup.language = "de";
  await update();
  expect([context.mayReplace.mock.calls.length, await cell(`'${REPORT}'!${at}`)]).toEqual([1, "Mine"]);
});
