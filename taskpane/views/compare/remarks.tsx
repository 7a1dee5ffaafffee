import type { ReactElement } from "react";
import type { Measure } from "../../../src/measures/measure.ts";
import { Estimates } from "../../ui/estimates.tsx";
import { counted } from "../../message.ts";
import { Fold, Remark, Remarks } from "../../ui/remarks.tsx";
import { type Rated, remarksOn } from "./rows.ts";

interface Props {
  readonly rows: readonly Rated[];
  readonly measures: readonly Measure[];
}

/** Spells out the table's warning signs, for those who cannot point at them. */
export function RowRemarks({ rows, measures }: Props): ReactElement | null {
  const marked = rows.map(({ entry }) => ({ ...entry, ...remarksOn(entry, measures) })).filter(({ text }) => text);
  if (!marked.length) return null;
  return (
    <>
      <Estimates lamps={rows.map(({ entry }) => entry)} />
      <Fold summary={`${marked.some(({ isCaution }) => isCaution) ? "Cautions" : "Notes"} on ${counted(marked.length, "lamp")}`}>
        <Remarks>
          {marked.map(({ key, name, text, isCaution }) => (
            <Remark key={key} isCaution={isCaution}>
              <strong>{name}:</strong> {text}
            </Remark>
          ))}
        </Remarks>
      </Fold>
    </>
  );
}
