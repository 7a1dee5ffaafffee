// Which of a lamp's header rows hold the fields of its reports and datasheets.
import type { ReportFields } from "./layouts/page.ts";

const LABELS: Readonly<Record<keyof ReportFields, RegExp>> = {
  source: /^(light |test )?source$/i,
  manufacturer: /^(manufacturer|maker|make|brand|hersteller|fabricante?|produttore|制造商|生产厂家)( name)?$/i,
  model: /^(model|modello?|modelo|modèle|型号|catalog(ue)?|part|sku)( ?(name|number|no\.?|#))?$/i,
  date: /^((test|report|measurement) )?(date|datum|fecha|日期)( ?(and|&|\/) ?time| measured| of test)?$|^(measured|tested)( on)?$/i,
  notes: /^(notes?|comments?|remarks?|description)$/i,
};

/** The label of the field's row: of several, the nearest to the values. */
export const fieldRow = (field: keyof ReportFields, labels: readonly string[]): string | undefined =>
  labels.findLast((label) => LABELS[field].test(label.trim()));
