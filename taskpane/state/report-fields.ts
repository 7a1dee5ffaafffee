import { readableDate } from "../../src/report/date.ts";
import { fieldRow } from "../../src/report/field-rows.ts";
import { headerTexts, type SelectedLamp } from "../selection/lamp.ts";
import { entryFor, type Marks, marksOf, repairMarks } from "./lamp-marks.ts";
import { membersOf, type Setting } from "./setting.ts";

export const FIELD_NAMES = ["source", "manufacturer", "model", "date", "notes"] as const;
export type FieldName = (typeof FIELD_NAMES)[number];
export type Fields = Readonly<Record<FieldName, string>>;

export const LONGEST_FIELD = 1000;

/** What the user typed for one lamp. */
export interface Edit extends Marks {
  readonly fields: Partial<Fields>;
}

function repairEdit(data: unknown): Edit[] {
  const marks = repairMarks(data);
  const texts = FIELD_NAMES.flatMap((field) => {
    const text = membersOf(membersOf(data).fields)[field];
    return typeof text === "string" ? [[field, text.slice(0, LONGEST_FIELD)]] : [];
  });
  return marks ? [{ ...marks, fields: Object.fromEntries(texts) }] : [];
}

export const REPORT_FIELDS: Setting<readonly Edit[]> = {
  key: "spectrasheet.reportFields",
  version: 1,
  repair: (data) => (Array.isArray(data) ? data.flatMap(repairEdit) : []),
};

/** Changes some of a lamp's fields; `null` gives them all back to the sheet. */
export function withEdit(edits: readonly Edit[], lamp: SelectedLamp, change: Partial<Fields> | null): readonly Edit[] {
  const old = entryFor(edits, lamp);
  const marks = marksOf(lamp);
  // An edit made at another place may still serve the lamp that this one is a copy of.
  const others = edits.filter((edit) => edit !== old || edit.place !== marks.place);
  return [...others, { ...marks, fields: change ? { ...old?.fields, ...change } : {} }];
}

/** The fields as the labelled lines over a lamp's values give them. */
export function sheetFields(lamp: SelectedLamp): Fields {
  const rows = headerTexts(lamp);
  const text = (field: FieldName): string => rows[fieldRow(field, Object.keys(rows)) ?? ""] ?? "";
  return {
    source: text("source") || lamp.name,
    manufacturer: text("manufacturer"),
    model: text("model"),
    date: readableDate(text("date")),
    notes: text("notes"),
  };
}

export const fieldsOf = (edits: readonly Edit[], lamp: SelectedLamp): Fields => ({
  ...sheetFields(lamp),
  ...entryFor(edits, lamp)?.fields,
});
