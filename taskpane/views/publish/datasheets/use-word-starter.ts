import { useEffect, useMemo, useState } from "react";
import type { DatasheetLamp } from "../../../../src/datasheet/lamp.ts";
import { type Starter, STARTER_TITLES, starterWords } from "../../../../src/datasheet/starters.ts";
import type { Reports } from "../../../state/use-reports.ts";
import { messageOf } from "../../../message.ts";

export interface TemplateFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

interface Written {
  readonly file?: TemplateFile;
  readonly failure?: string;
}

/** A starter document that follows the language, the paper and the columns that the lamps can fill. Empty while it is written. */
export function useWordStarter(
  starter: Starter | undefined,
  { language, paper }: Pick<Reports, "language" | "paper">,
  lamps: readonly DatasheetLamp[],
): Written {
  const wanted = useMemo(
    () => starter && JSON.stringify([starter, paper, starterWords(language, starter === "family" ? lamps : [])[starter]]),
    [starter, paper, language, lamps],
  );
  const [written, setWritten] = useState<Written & { readonly for?: string }>({});
  useEffect(() => {
    if (!starter || written.for === wanted) return undefined;
    let isCurrent = true;
    void import("../../../../src/datasheet/word/starter.ts")
      .then(({ starterDocument }) => starterDocument(starter, paper, { language, lamps }))
      .then(
        (bytes): Written => ({ file: { name: `${STARTER_TITLES[starter]} template.docx`, bytes } }),
        (error: unknown): Written => ({ failure: messageOf(error) }),
      )
      .then((result) => isCurrent && setWritten({ ...result, for: wanted }));
    return () => void (isCurrent = false);
  }, [starter, paper, language, lamps, wanted, written.for]);
  return written.for === wanted ? written : {};
}
