// Which of a lamp's header rows hold the fields of its reports and datasheets.
import type { ReportFields } from "./layouts/page.ts";

const LABELS: Readonly<Record<keyof ReportFields, RegExp>> = {
  source: /^(light |test )?source$/i,
  manufacturer: /^(manufacturer|maker|make|brand|hersteller|fabricant)( name)?$/i,
  model: /^(model|modell|modèle|catalog(ue)?|part|sku)( ?(name|number|no\.?|#))?$/i,
  date: /^((test|report|measurement) )?(date|datum)( ?(and|&|\/) ?time| measured| of test)?$|^(measured|tested)( on)?$/i,
  notes: /^(notes?|comments?|remarks?|description)$/i,
};

/** The label of the field's row: of several, the nearest to the values. */
export const fieldRow = (field: keyof ReportFields, labels: readonly string[]): string | undefined =>
  labels.findLast((label) => LABELS[field].test(label.trim()));
