// Settings that point at lamps, as the second release stored them. Users' workbooks hold these, so they must never be edited to suit the code.
import { expect, test, vi } from "vitest";
import { OUTPUTS } from "../../../taskpane/outputs/record.ts";
import { findLamps, isRef } from "../../../taskpane/outputs/sources.ts";
import { BATCH_PAGE } from "../../../taskpane/state/batch-page.ts";
import { PINS } from "../../../taskpane/state/pins.ts";
import { editFields, fieldsOf, REPORT_FIELDS } from "../../../taskpane/state/report-fields.ts";
import { scaledLamps, scaleOf, SCALES } from "../../../taskpane/state/scales.ts";
import { readSetting } from "../../../taskpane/state/setting.ts";
import { unusedEntries } from "../../../taskpane/state/unused.ts";
import { MIXER, savedWeights, withChannels } from "../../../taskpane/state/mixer.ts";
import { SURFACE } from "../../../taskpane/views/design/surface/saved.ts";
import { openRefs } from "../../support/lamp-refs.ts";
import { lampTable } from "../../support/lamps.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

vi.mock("../../../taskpane/render/index.ts", () => import("../write/no-canvas.ts"));

const [PIN, LIGHT, SHEET] = ["1", "2", "3"].map((digit) => `_spectrasheet_${digit.repeat(16)}`);
const TUBE = { name: "Tube", place: "Lamps/columns/1/1", spectrum: "4c7a28b3" };
const DAY = { name: "Day", place: "Lamps/columns/1/2", spectrum: "13621df6" };
const PICTURE = { kind: "picture", id: "9a", title: "Tube", chart: "cvg", options: {} };
const STORED = {
  reportFields: [{ ...TUBE, fields: { model: "LC-2" } }],
  scales: [
    { ...TUBE, scale: { amount: 500, unit: "lx" } },
    { name: "Old", place: "Deleted/columns/1/1", spectrum: "1", scale: null },
  ],
  pins: { cells: [{ mark: PIN, name: "Day" }], lights: [{ name: "Mix 1", wavelengths: [380, 580, 780], values: [1, 2, 1] }] },
  batchPage: { layout: "comparison", baseline: { key: DAY.place, name: "Day", sheet: "Lamps" }, withVerdicts: false, fields: {} },
  mixer: {
    weights: [
      { ...TUBE, weight: 0.25 },
      { ...DAY, weight: 1 },
    ],
    cct: 5000,
    duv: "nearest",
    isLocked: false,
    goal: "Rf",
    limits: "",
  },
  surface: { illuminants: ["D65"], cells: [{ mark: LIGHT, name: "Tube" }], lights: [], reference: LIGHT, set: "CES" },
  made: [{ ...PICTURE, sources: [{ mark: SHEET, isLoose: true, name: "Tube", spectrum: "4c7a28b3" }] }],
};

const TABLE: [string, string][] = [
  ["Tube", "FL2"],
  ["Day", "FL7"],
  ["Shop", "FL11"],
];

function stored(data: Record<string, unknown> = STORED) {
  const settings = Object.fromEntries(Object.entries(data).map(([key, data]) => [`spectrasheet.${key}`, { version: 1, data }]));
  const user = memoryWorkbook({ sheets: { Lamps: lampTable(TABLE) }, settings });
  for (const [mark, address] of [
    [PIN, "C2:C82"],
    [LIGHT, "B2:B82"],
    [SHEET, "A1:T200"],
  ])
    user.book.names.set(mark, user.book.area(address));
  return user;
}

test.each<[string, (user: ReturnType<typeof stored>) => void]>([
  ["as it was saved", () => undefined],
  ["with a column inserted", (user) => user.insert("A:A")],
  ["sorted", (user) => user.paste("A1", lampTable([...TABLE].reverse()))],
  ["with its sheet renamed", (user) => user.rename("Lamps", "Other")],
])("a workbook opens whole %s, and is not written to", async (_, change) => {
  const user = stored();
  change(user);
  const before = JSON.stringify([[...user.book.settings], [...user.book.names]]);
  const pane = await openRefs(user, [REPORT_FIELDS, SCALES, PINS, BATCH_PAGE, MIXER, SURFACE]);
  const tube = (await pane.lamps("1:1")).find(({ name }) => name === "Tube")!;
  const [pins, page, mixer, surface] = [pane.of(PINS), pane.of(BATCH_PAGE), pane.of(MIXER), pane.of(SURFACE)];
  const pictured = (await readSetting(user.workbook, OUTPUTS))[0].sources.filter(isRef);

  expect({
    model: fieldsOf(pane.of(REPORT_FIELDS), tube).model,
    level: scaleOf(scaledLamps(pane.of(SCALES), [tube])[0]),
    pins: [pins.lampOf(pins.value.cells[0])?.name, pins.value.lights[0].name],
    baseline: page.resolutionOf(page.value.baseline!)?.lamp?.name,
    mix: [mixer.value.channels.map((ref) => mixer.resolutionOf(ref)?.lamp?.name), savedWeights(mixer), mixer.value.cct],
    reference: surface.resolutionOf(surface.value.cells.find(({ id }) => id === surface.value.reference)!)?.lamp?.name,
    pictured: (await findLamps(user.workbook, pictured, new Set())).get(pictured[0])?.lamp.name,
    unused: unusedEntries(pane.of(REPORT_FIELDS), pane.of(SCALES)),
  }).toEqual({
    model: "LC-2",
    level: { amount: 500, unit: "lx" },
    pins: ["Day", "Mix 1"],
    baseline: "Day",
    mix: [["Tube", "Day"], [0.25, 1], 5000],
    reference: "Tube",
    pictured: "Tube",
    unused: [],
  });
  expect(JSON.stringify([[...user.book.settings], [...user.book.names]])).toBe(before);
});

test("the first change in the pane gives old entries their anchors, and keeps what the older release reads", async () => {
  const user = stored();
  const pane = await openRefs(user, [REPORT_FIELDS, SCALES]);
  editFields(pane.of(REPORT_FIELDS), (await pane.lamps("D:D"))[0], { model: "S" });
  await pane.settle();
  expect(user.setting(SCALES.key)).toMatchObject({ version: 1, data: [{ ...STORED.scales[0], mark: expect.any(String) }, {}] });
});

test("a baseline that is a light without cells stays the baseline", () =>
  expect(BATCH_PAGE.repair({ baseline: { key: "light/D65", name: "D65", sheet: "" } })).toMatchObject({
    baseline: null,
    baselineLight: "D65",
  }));

test("weights of several mixes make no mix by themselves, and come back with their channels", async () => {
  const weights = [{ name: "Red", place: "Gone/columns/1/1", spectrum: "1", weight: 1 }, ...STORED.mixer.weights];
  const pane = await openRefs(stored({ mixer: { weights } }), [MIXER]);
  expect(pane.of(MIXER).value.channels).toEqual([]);
  const refs = (await pane.lamps("B:D")).map(pane.of(MIXER).refTo);
  pane.of(MIXER).propose((saved) => withChannels(saved, refs));
  expect(savedWeights(pane.of(MIXER))).toEqual([0.25, 1, 0]);
});
