import { type ReactElement, useCallback } from "react";
import type { Family } from "../../../../src/datasheet/family.ts";
import { type Findings, remarksIn } from "../../../../src/datasheet/fill.ts";
import type { Template } from "../../../../src/datasheet/template.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import { Hint, Notice } from "../../../ui/layout.tsx";
import { useMapped } from "../../../ui/use-mapped.ts";
import { FindingsList } from "./notices.tsx";
import { fillForPreview, type FillOptions } from "./preview.tsx";

/** Each has its charts drawn. */
const REVIEWED_AT_ONCE = 3;

interface Props {
  readonly template: Template;
  /** Those that get a datasheet each. */
  readonly families: readonly Family[];
  readonly options: FillOptions;
}

/** What is empty, missing or doubtful on any of the datasheets. */
export function Review({ template, families, options }: Props): ReactElement {
  const review = useCallback(
    (family: Family): Findings => {
      const filled = fillForPreview(template, family, options);
      if (filled instanceof Refusal) return { skipped: [{ lamp: family.lamps[0].name, text: filled.message }], remarks: [] };
      return { skipped: [], remarks: remarksIn(filled, family) };
    },
    [template, options],
  );
  const found = useMapped(families, review, template.isFamily ? 0 : REVIEWED_AT_ONCE);
  if (!found) return <Hint>Looking for empty fields and cautions…</Hint>;
  const skipped = found.flatMap((one) => one.skipped);
  const remarks = found.flatMap((one) => one.remarks);
  if (!skipped.length && !remarks.length) return <Notice intent="success">No field is empty, and there are no cautions.</Notice>;
  return (
    <Notice intent="warning">
      <FindingsList skipped={skipped} remarks={remarks} total={families.flatMap(({ lamps }) => lamps).length} />
    </Notice>
  );
}
