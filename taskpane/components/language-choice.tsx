import type { ReactElement } from "react";
import { LANGUAGES } from "../../src/language/languages.ts";
import type { Reports } from "../state/use-reports.ts";
import { Choice } from "../ui/choice.tsx";

/** The workbook's one language for pages, charts and datasheets. */
export const LanguageChoice = ({ reports }: { readonly reports: Pick<Reports, "language" | "setPage"> }): ReactElement => (
  <Choice label="Language" choices={LANGUAGES} value={reports.language} onChange={(language) => reports.setPage({ language })} />
);
