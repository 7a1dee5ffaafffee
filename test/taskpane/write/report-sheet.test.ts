import { expect, it, vi } from "vitest";
import { transposed } from "../../../functions/shapes.ts";
import { parseA1 } from "../../support/parse-address.ts";
import { savePrefix } from "../../../taskpane/write/prefix.ts";
import { makeReportSheet } from "../../../taskpane/outputs/make.ts";
import { contextFor } from "../outputs/context.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";
import { lampsIn, lampTable, RED, rounded } from "./lamps.ts";

vi.mock("../../../taskpane/render/index.ts", () => import("./no-canvas.ts"));

const FIELDS = { source: "=1+1", manufacturer: "Müller 照明", model: "007", date: "1-2", notes: "<b>x</b>" };
const TABLE = lampTable({ Tube: "FL2", Red: RED });

async function open(table = TABLE, address = "A1:C82") {
  const user = memoryWorkbook({ sheets: { Lamps: table } });
  const lamps = await lampsIn(user.workbook, address);
  const write = async (live: boolean, lamp = lamps[0]) => {
    const written = await makeReportSheet(contextFor(user.workbook, { fieldsOf: () => FIELDS }), lamp, live);
    return { ...written, rows: await user.cells(`'${written.sheet}'!`) };
  };
  return { ...user, lamps, write };
}

const headline = (rows: unknown[][]) => rows[rows.findIndex(([first]) => first === "Rf") + 1].slice(0, 6);
const FL2 = [70, 86, 4224, 0, 64, -84];

it.each([
  ["columns", TABLE, "A1:C82"],
  ["rows", transposed(TABLE), "A1:CD3"],
])("gives the published numbers, the same as formulas and as values, for lamps in %s", async (_, table, address) => {
  const { write, sheet } = await open(table, address);
  const [live, plain] = [await write(true), await write(false)];
  expect(rounded([headline(live.rows)])).toEqual([FL2]);
  const numbers = (rows: unknown[][]) => rows.map((row) => row.map((cell) => (typeof cell === "string" ? "" : cell)));
  expect(numbers(live.rows)).toEqual(numbers(plain.rows));
  expect([sheet(live.sheet).formulas.size, sheet(plain.sheet).formulas.size]).toEqual([12, 1]);
  expect(plain.rows.flat()).toEqual(expect.arrayContaining(Object.values(FIELDS)));
});

it("lays no picture over another, or over a filled cell", async () => {
  const { write, sheet } = await open();
  const { pictures, values, box } = ((s) => ({ ...s, box: s.box.bind(s) }))(sheet((await write(true)).sheet));
  const filledRows = values.flatMap((cells, row) =>
    cells.some((cell) => cell !== null) ? box(parseA1(`A${row + 1}:H${row + 1}`, "")) : [],
  );
  const overlaps = pictures.flatMap((a) =>
    [...pictures, ...filledRows].filter(
      (b) =>
        a !== b && a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height,
    ),
  );
  expect(overlaps).toEqual([]);
});

it("writes the alias once it is saved", async () => {
  const { workbook, write, sheet } = await open();
  await savePrefix(workbook, ["IES.TM30."]);
  const formulas = [...sheet((await write(true)).sheet).formulas.values()].map(({ text }) => text);
  expect(formulas.filter((text) => text.includes("TM30."))).toEqual(
    ["RCS", "RHS", "RFH"].map((id) => expect.stringContaining(`=IES.TM30.${id}('Lamps'!$B$1:$B$82,`)),
  );
});

it("shows errors and the reason for a coloured light, with the charts that it has", async () => {
  const { write, lamps, sheet } = await open();
  const report = await write(false, lamps[1]);
  expect(headline(report.rows)).toMatchObject(Array(6).fill({ code: "#N/A" }));
  expect(report.rows.flat().filter((cell) => typeof cell === "string" && cell.includes("no CCT"))).toHaveLength(1);
  expect(sheet(report.sheet).pictures).toHaveLength(1);
});

it("falls back to values, and says so, for a lamp that no formula can read", async () => {
  const { write, lamps } = await open();
  const { rows, warnings } = await write(true, { ...lamps[0], cells: undefined });
  expect(rounded([headline(rows)])).toEqual([FL2]);
  expect(warnings).toEqual([expect.stringContaining("plain values")]);
});

it("keeps the numbers when pictures are refused, and leaves no sheet when cells are", async () => {
  const { workbook, write, sheetNames } = await open();
  vi.spyOn(workbook, "addPicture").mockRejectedValue(new Error("No pictures."));
  expect((await write(true)).warnings).toEqual(["A picture could not be inserted. No pictures."]);
  vi.spyOn(workbook, "style").mockRejectedValue(new Error("No styles."));
  await expect(write(false)).rejects.toThrow("No styles.");
  expect(sheetNames()).toEqual(["Lamps", "Report Tube"]);
});
