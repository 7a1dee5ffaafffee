import type { ReactElement } from "react";
import { estimatesAmong } from "../../src/measures/estimates.ts";
import { Remark, Remarks } from "./remarks.tsx";

/** Says which of the lamps were traced or modelled, under numbers that show no cautions of their own. */
export function Estimates({ lamps }: { readonly lamps: Parameters<typeof estimatesAmong>[0] }): ReactElement | null {
  const text = estimatesAmong(lamps);
  if (!text) return null;
  return (
    <Remarks>
      <Remark isCaution>{text}</Remark>
    </Remarks>
  );
}
