import { readableDate } from "../../src/report/date.ts";
import { fieldRow } from "../../src/report/field-rows.ts";
import { headerTexts, type SelectedLamp } from "../selection/lamp.ts";
import { type LampRef, repairRef, withoutRefs } from "./lamp-ref.ts";
import type { RefSetting, WithRefs } from "./ref-store.ts";
import { membersOf } from "./setting.ts";

export const FIELD_NAMES = ["source", "manufacturer", "model", "date", "notes"] as const;
export type FieldName = (typeof FIELD_NAMES)[number];
export type Fields = Readonly<Record<FieldName, string>>;

export const LONGEST_FIELD = 1000;

/** What the user typed for one lamp. */
export interface TypedFields extends LampRef {
  readonly fields: Partial<Fields>;
}

function repairEdit(data: unknown): TypedFields[] {
  const ref = repairRef(data);
  const texts = FIELD_NAMES.flatMap((field) => {
    const text = membersOf(membersOf(data).fields)[field];
    return typeof text === "string" ? [[field, text.slice(0, LONGEST_FIELD)]] : [];
  });
  return ref ? [{ ...ref, fields: Object.fromEntries(texts) }] : [];
}

export const REPORT_FIELDS: RefSetting<readonly TypedFields[], TypedFields> = {
  key: "spectrasheet.reportFields",
  version: 1,
  repair: (data) => (Array.isArray(data) ? data.flatMap(repairEdit) : []),
  mapRefs: (edits, change) => edits.map(change),
  followsCells: false,
};

export type SavedFields = WithRefs<readonly TypedFields[], TypedFields>;

export const typedFields = (saved: SavedFields, lamp: SelectedLamp): Partial<Fields> => saved.refsAt(lamp).at(-1)?.fields ?? {};

/** Changes some of a lamp's fields; `null` gives them all back to the sheet. */
export function editFields(saved: SavedFields, lamp: SelectedLamp, change: Partial<Fields> | null): void {
  const old = saved.refsAt(lamp);
  const edits = change ? [{ ...(old.at(-1) ?? saved.refTo(lamp)), fields: { ...typedFields(saved, lamp), ...change } }] : [];
  saved.update((now) => [...withoutRefs(now, old), ...edits]);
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

export const fieldsOf = (saved: SavedFields, lamp: SelectedLamp): Fields => ({
  ...sheetFields(lamp),
  ...typedFields(saved, lamp),
});
