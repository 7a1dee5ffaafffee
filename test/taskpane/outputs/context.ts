import { vi } from "vitest";
import type { Question, OutputSettings } from "../../../taskpane/outputs/context.ts";
import { sheetFields } from "../../../taskpane/state/report-fields.ts";
import type { Workbook } from "../../../taskpane/workbook.ts";

/** A context whose user answers no to every question, until `mayReplace` is mocked otherwise. */
export const contextFor = (workbook: Workbook, setup: Partial<OutputSettings> = {}) => ({
  workbook,
  setup: (): OutputSettings => ({ fieldsOf: sheetFields, scaled: (lamps) => lamps, isUndecided: () => false, ...setup }),
  mayReplace: vi.fn<(question: Question) => Promise<boolean>>().mockResolvedValue(false),
});
