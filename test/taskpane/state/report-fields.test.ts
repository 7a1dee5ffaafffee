import { expect, test } from "vitest";
import { illuminant } from "../../../src/colorimetry/illuminants.ts";
import type { SelectedLamp } from "../../../taskpane/selection/lamp.ts";
import { fieldsOf, REPORT_FIELDS, sheetFields, withEdit } from "../../../taskpane/state/report-fields.ts";

const lamp = ({ name = "Cool", key = "Lamps/columns/1/1", light = "FL2", details = {} } = {}): SelectedLamp => ({
  key,
  name: name || "Column B",
  sheet: "Lamps",
  notes: [],
  header: { name, details, text: name },
  spectrum: illuminant(light).spectrum,
});

const EDITS = withEdit([], lamp(), { model: "X1" });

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
  const edits = withEdit([], own, { model: "" });
  expect(fieldsOf(edits, own)).toMatchObject({ model: "", notes: "N" });
  expect(fieldsOf(withEdit(edits, own, null), own).model).toBe("M");
});

test.each([
  ["renamed", { name: "Cooler" }],
  ["moved", { key: "New/columns/1/5" }],
  ["edited", { light: "FL4" }],
])("a lamp keeps its fields when it is %s", (_, change) => {
  expect(fieldsOf(EDITS, lamp(change)).model).toBe("X1");
});

test.each([
  ["of the same name", { key: "Lamps/columns/1/2", light: "FL4" }],
  ["in the same place", { name: "Warm", light: "FL4" }],
  ["with the same spectrum", { name: "Twin", key: "Lamps/columns/1/2" }],
])("another lamp %s does not get them", (_, change) => {
  expect(fieldsOf(EDITS, lamp(change)).model).toBe("");
});

test("editing a copy leaves the original's fields", () => {
  const copy = lamp({ key: "Copy/columns/1/1" });
  const edits = withEdit(EDITS, copy, { model: "X2" });
  expect([lamp(), copy].map((one) => fieldsOf(edits, one).model)).toEqual(["X1", "X2"]);
});

test("typing does not make the stored list grow", () => {
  expect(withEdit(withEdit(EDITS, lamp(), { notes: "a" }), lamp(), { notes: "ab" })).toHaveLength(1);
});

test("damage to one entry or field costs only that", () => {
  const stored = [null, { name: 3 }, { ...EDITS[0], fields: { model: "X1", notes: { a: 1 }, other: "x" } }];
  expect(REPORT_FIELDS.repair(stored)).toEqual(EDITS);
});
