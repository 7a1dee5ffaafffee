import { expect, test } from "vitest";
import { illuminant } from "../../../src/colorimetry/illuminants.ts";
import type { SelectedLamp } from "../../../taskpane/selection/lamp.ts";
import { editFields, fieldsOf, REPORT_FIELDS, sheetFields } from "../../../taskpane/state/report-fields.ts";
import { refStore } from "../../../taskpane/state/ref-store.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

const lamp = ({ name = "Cool", key = "Lamps/columns/1/1", light = "FL2", details = {} } = {}): SelectedLamp => ({
  key,
  name: name || "Column B",
  sheet: "Lamps",
  notes: [],
  header: { name, details, text: name },
  spectrum: illuminant(light).spectrum,
});

test("fields default from labelled lines, and the source from the name", () => {
  const details = { Brand: "Müller", "Model no.": 4000, "Test date": "2024-01-31", Comments: "=1+1" };
  expect(sheetFields(lamp({ details }))).toEqual({
    source: "Cool",
    manufacturer: "Müller",
    model: "4000",
    date: "2024-01-31",
    notes: "=1+1",
  });
});

test.each([2024, 46361, "31 Jan 2024"])("the date %s stays as its cell shows it", (date) => {
  expect(sheetFields(lamp({ details: { Date: date } })).date).toBe(String(date));
});

test("an edit wins over the sheet, even an empty one, until the fields are reset", () => {
  const own = lamp({ details: { Model: "M", Notes: "N" } });
  const { snapshot } = refStore(memoryWorkbook().workbook, REPORT_FIELDS);
  editFields(snapshot(), own, { model: "" });
  expect(fieldsOf(snapshot(), own)).toMatchObject({ model: "", notes: "N" });
  editFields(snapshot(), own, null);
  expect(fieldsOf(snapshot(), own).model).toBe("M");
});

test("damage to one entry or field costs only that", () => {
  const sound = {
    name: "Cool",
    place: "Lamps/columns/1/1",
    spectrum: "1a",
    fields: { model: "X1", notes: { a: 1 }, other: "x" },
  };
  expect(REPORT_FIELDS.repair([null, { name: 3 }, sound]).map(({ fields }) => fields)).toEqual([{ model: "X1" }]);
});
