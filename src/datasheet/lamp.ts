import { labelKey } from "../measures/labels.ts";
import type { ReportFields } from "../report/report.ts";
import type { Unit } from "../spectrum/quantity.ts";
import { brief, Refusal } from "../spectrum/refusal.ts";
import type { Spectrum } from "../spectrum/spectrum.ts";

/** All that one datasheet is made from, beside the template and the logo. */
export interface DatasheetLamp {
  readonly name: string;
  readonly spectrum: Spectrum | Refusal;
  /** The unit of the values, where it is not the SI unit of their quantity. */
  readonly unit?: Unit;
  /** Whatever was assumed in reading it. */
  readonly notes: readonly string[];
  readonly fields: ReportFields;
  /** Its labelled header rows, such as Power or Order code. */
  readonly details: Readonly<Record<string, string | number>>;
  /** What the cells of those rows show, where it is known: 5% for 0.05. */
  readonly shown?: Readonly<Record<string, string>>;
}

export type ReadLamp = DatasheetLamp & { readonly spectrum: Spectrum };

export const isRead = (lamp: DatasheetLamp): lamp is ReadLamp => !(lamp.spectrum instanceof Refusal);

/** Texts that stand on every lamp's datasheet, by their labels. An empty one leaves each lamp its own. */
export type CommonFields = Readonly<Record<string, string>>;

const FIELDS = ["source", "manufacturer", "model", "date", "notes"] as const;

/** The report field that a label names, if any. */
export const fieldNamed = (label: string): keyof ReportFields | undefined => FIELDS.find((field) => field === labelKey(label));

/** The labels that a template may use beside the built-in ones. */
export function templateLabels(lamps: readonly Pick<DatasheetLamp, "details">[], common: CommonFields = {}): string[] {
  const own = [...new Set(lamps.flatMap(({ details }) => Object.keys(details)))];
  return [...own, ...Object.keys(common).filter((label) => !fieldNamed(label) && !findHeader(label, own))];
}

/** `Power` finds "Power (W)", unless another row could be meant as well. */
export function findHeader(label: string, headers: readonly string[]): string | undefined {
  const key = labelKey(label);
  const exact = headers.find((header) => header === label) ?? headers.find((header) => key && labelKey(header) === key);
  const loose = headers.filter((header) => key && labelKey(header.replace(/[([].*/, "")) === key);
  return exact ?? (loose.length === 1 ? loose[0] : undefined);
}

/** A header row as its cell shows it. Empty where the lamp has nothing in it. */
export function headerText({ details, shown = {} }: DatasheetLamp, header: string): string {
  if (!Object.hasOwn(details, header)) return "";
  if (Object.hasOwn(shown, header)) return shown[header];
  const value = details[header];
  return typeof value === "number" ? brief(value, 15) : value;
}

/** The lamp with the common fields in place of its own. `headers` are those of all the lamps. */
export function withCommonFields(lamp: DatasheetLamp, common: CommonFields, headers: readonly string[]): DatasheetLamp {
  const given = Object.entries(common).filter(([, text]) => text);
  const fields = given.flatMap(([label, text]) => (fieldNamed(label) ? [[fieldNamed(label), text]] : []));
  const details = given.map(([label, text]) => [findHeader(label, headers) ?? label, text]);
  return {
    ...lamp,
    fields: { ...lamp.fields, ...Object.fromEntries(fields) },
    details: { ...lamp.details, ...Object.fromEntries(details) },
    shown: { ...lamp.shown, ...Object.fromEntries(details) },
  };
}

/** What a lamp's sheet or file is called. */
export const titleOf = ({ name, fields }: DatasheetLamp): string => fields.model || name;
