import { useMemo } from "react";
import { illuminant, type Light } from "../../src/colorimetry/illuminants.ts";
import type { Logo } from "../../src/report/logo.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Workbook } from "../workbook.ts";
import { useRefs } from "./ref-store.ts";
import { editFields, type Fields, fieldsOf, REPORT_FIELDS } from "./report-fields.ts";
import { logoFrom, type PageSettings, REPORT_LOGO, REPORT_PAGE, storedLogo } from "./report-page.ts";
import { useSetting } from "./use-setting.ts";

/** What the user has chosen for reports, kept in the workbook. */
export interface Reports extends PageSettings {
  /** The light that `referenceName` names. */
  readonly reference?: Light;
  readonly setPage: (change: Partial<PageSettings>) => void;
  /** As edited, or else as the sheet gives them. */
  readonly fieldsOf: (lamp: SelectedLamp) => Fields;
  readonly editFields: (lamp: SelectedLamp, change: Partial<Fields> | null) => void;
  readonly logo?: Logo;
  /** Rejects where the file cannot be a logo. */
  readonly setLogo: (file: Blob | null) => Promise<void>;
  /** Why a change is not saved. */
  readonly problem?: string;
}

export function useReports(workbook: Workbook): Reports {
  const edits = useRefs(workbook, REPORT_FIELDS);
  const page = useSetting(workbook, REPORT_PAGE);
  const logoFile = useSetting(workbook, REPORT_LOGO);
  const logo = useMemo(() => logoFrom(logoFile.value), [logoFile.value]);
  return useMemo(
    () => ({
      ...page.value,
      reference: page.value.referenceName === "own" ? undefined : illuminant(page.value.referenceName),
      setPage: (change) => page.update((old) => ({ ...old, ...change })),
      fieldsOf: (lamp) => fieldsOf(edits, lamp),
      editFields: (lamp, change) => editFields(edits, lamp, change),
      logo,
      async setLogo(file) {
        const stored = file ? await storedLogo(file) : "";
        logoFile.update(() => stored);
      },
      problem: edits.problem ?? page.problem ?? logoFile.problem,
    }),
    [edits, page, logoFile, logo],
  );
}
