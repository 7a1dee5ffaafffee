import { expect, test } from "vitest";
import { readLamps } from "../../../../../src/read/lamps.ts";
import { readSelection } from "../../../../../taskpane/selection/read.ts";
import { sheetFields } from "../../../../../taskpane/state/report-fields.ts";
import { readFiles } from "../../../../../taskpane/work/read-files.ts";
import { joinable, joinLamps, writeLamps } from "../../../../../taskpane/views/add-lamps/import/sheet.ts";
import { callItALamp } from "../../../../../taskpane/write/role.ts";
import { mixed, PIXELS, rows, SPDX, TWO_LAMPS, white } from "../../../../support/exports.ts";
import { NM, transpose } from "../../../../support/formulas.ts";
import { lampTable } from "../../../../support/lamps.ts";
import { memoryWorkbook } from "../../../../support/memory-workbook.ts";

const progress = async () => undefined;
const DATED = `Date Saved,2021/03/04 10:11:12\nManufacturer,Lux & Co\nProduct Model,LC-2\n${rows((nm) => `${nm},${white(nm)}`, NM)}`;
const bare = (grid: number[]) => rows((nm) => `${nm},${mixed(nm)}`, grid);

const imported = async (files: Record<string, string>) =>
  (
    await readFiles(
      Object.entries(files).map(([name, text], id) => ({ id, file: new File([text], name), corrections: {} })),
      progress,
    )
  ).flatMap(({ lamps }) => lamps);

function open(options?: Parameters<typeof memoryWorkbook>[0]) {
  const excel = memoryWorkbook(options);
  const selected = async () => (await readSelection(excel.workbook, await excel.workbook.selection())).lamps;
  return { ...excel, selected };
}

test.each([
  ["after it, on the same wavelengths", { "dated.csv": DATED, "bare.csv": bare(NM) }],
  ["before it, on the same wavelengths", { "bare.csv": bare(NM), "dated.csv": DATED }],
  ["after it, on other wavelengths", { "dated.csv": DATED, "bare.csv": bare(PIXELS) }],
  ["before it, on other wavelengths", { "bare.csv": bare(PIXELS), "dated.csv": DATED }],
])("no field of a lamp passes to one %s", async (_, files) => {
  const { workbook, selected } = open();
  await workbook.select(await writeLamps(workbook, await imported(files), progress));
  const together = await selected();
  const alone = [];
  for (const { cells } of together) {
    await workbook.select(cells!.values);
    alone.push(...(await selected()));
  }
  for (const lamps of [together, alone])
    expect(Object.fromEntries(lamps.map((lamp) => [lamp.name, sheetFields(lamp)]))).toEqual({
      dated: { source: "dated", manufacturer: "Lux & Co", model: "LC-2", date: expect.stringContaining("2021"), notes: "" },
      bare: { source: "bare", manufacturer: "", model: "", date: "", notes: "" },
    });
});

test("lamps join a sheet beside its own, which stay as they were and lend them nothing", async () => {
  const own = [
    ["Date", "2020-01-02", "2020-01-03"],
    ...lampTable([
      ["White", "FL2"],
      ["Tube", "FL7"],
    ]),
  ];
  const { workbook, selected, select, cells } = open({ sheets: { Mine: own }, select: "B:C" });
  await joinLamps(
    workbook,
    await imported({ "two.csv": TWO_LAMPS, "a.spdx": SPDX.replace("00/00/00", "2022-05-06") }),
    joinable(await selected()),
    progress,
  );
  expect(await cells("A1:C83")).toEqual(own);
  select("A:Z");
  expect((await selected()).map(sheetFields).map(({ source, manufacturer, date }) => [source, manufacturer, date])).toEqual([
    ["White", "", "2020-01-02"],
    ["Tube", "", "2020-01-03"],
    ["White (2)", "", ""],
    ["Mixed", "", ""],
    ["Downlight", "Lux & Co", "2022-05-06"],
  ]);
});

test("a join that is cancelled leaves the sheet as it was", async () => {
  const own = lampTable(["FL2"]);
  const { workbook, selected, cells } = open({ sheets: { Mine: own }, select: "B:B" });
  const cancelling = async (done: number) => {
    if (done) throw new Error("Cancelled");
  };
  const lamps = await imported({ "a.csv": bare(NM), "b.csv": bare(PIXELS) });
  await expect(joinLamps(workbook, lamps, joinable(await selected()), cancelling)).rejects.toThrow("Cancelled");
  expect(await cells("Mine!")).toEqual(own);
});

test("the sheet gives what the preview showed, whatever a lamp is called, with its cautions and its own rows", async () => {
  const { workbook, selected } = open();
  const lamps = await imported({
    "dark.csv": rows((nm) => `${nm},1`, NM),
    "High PFD.csv": bare(NM),
    "counted.csv": `nm,counts\n${bare(NM)}`,
    "detector.txt": `Integration time: 20\n${rows((nm) => `${nm},${Math.round(9000 * white(nm))}`, NM)}`,
    "odd unit.csv": `nm,erg/s/cm2/nm\n${bare(NM)}`,
    "scan.csv": `Angle,0,10\n${TWO_LAMPS}`,
  });
  await workbook.select(await writeLamps(workbook, lamps, progress));
  const onSheet = await selected();
  const summary = ({ name, spectrum, notes }: any) => [
    name,
    spectrum.quantity,
    [...spectrum.values],
    /raw counts/.test(notes.join()),
  ];
  expect(onSheet.map(summary)).toEqual(lamps.map(summary));
  expect(lamps.map((lamp) => summary(lamp)[3])).toEqual([false, false, true, true, false, false, false]);
  expect(onSheet.slice(-2).map(({ header }) => header.details.Angle)).toEqual([0, 10]);
});

test.each(["columns", "rows"])(
  "a line that the pane passed over becomes a lamp there and in formulas, with lamps in %s",
  async (way) => {
    const table = [["nm", "Lamp", "Dark", "Blank"], ...NM.map((nm) => [nm, white(nm), 1, 2])];
    const { workbook, select } = open({ sheets: { Mine: way === "rows" ? transpose(table) : table } });
    const read = async () => (select("A1:XFD1048576"), readSelection(workbook, await workbook.selection()));
    for (const names of [
      ["Lamp", "Dark"],
      ["Lamp", "Dark", "Blank"],
    ]) {
      await callItALamp(workbook, (await read()).passedOver![0]);
      expect((await read()).lamps.map(({ name }) => name)).toEqual(names);
    }
    const cells = await workbook.read((await workbook.usedArea("Mine"))!);
    expect(cells.flat().filter((cell) => cell === "Role")).toHaveLength(1);
    expect(readLamps(cells).lamps.map(({ role }) => role)).toEqual(["light", "light", "light"]);
  },
);
