import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { BatchLayout } from "../../../../src/report/batch-report.ts";
import type { Layout } from "../../../../src/report/report.ts";
import { ARROWS, DIAGRAMS, type PageSettings, REFERENCES } from "../../../state/report-page.ts";
import { Choice } from "../../../ui/choice.tsx";
import { Hint, Section } from "../../../ui/layout.tsx";
import type { ViewProps } from "../../../components/view-props.ts";

const REFERENCE_CHOICES = Object.fromEntries(
  REFERENCES.map((name) => [name, { title: name === "own" ? "By the lamp’s CCT (CIE 13.3)" : `Illuminant ${name}` }]),
) as Record<PageSettings["referenceName"], { title: string }>;

const WITH_DIAGRAM: readonly string[] = ["cri", "comparison", "compliance", "batch"];
const WITHOUT_GRAPHIC: readonly string[] = ["cri", "compliance", "batch"];

/** The choices that this layout heeds. */
export function Options({
  layout,
  reports,
}: Pick<ViewProps, "reports"> & { readonly layout: Layout | BatchLayout }): ReactElement {
  const { setPage } = reports;
  return (
    <Section title="Options">
      {!WITHOUT_GRAPHIC.includes(layout) && (
        <>
          <Choice
            label="The graphic’s arrows start at"
            choices={ARROWS}
            value={reports.arrows}
            onChange={(arrows) => setPage({ arrows })}
          />
          <Hint>The IES calculator starts them at the bins’ centres. No number changes.</Hint>
        </>
      )}
      {WITH_DIAGRAM.includes(layout) && (
        <Choice
          label="Chromaticity diagram"
          choices={DIAGRAMS}
          value={reports.diagram}
          onChange={(diagram) => setPage({ diagram })}
        />
      )}
      {layout === "cri" && (
        <>
          <Choice
            label="Reference"
            choices={REFERENCE_CHOICES}
            value={reports.referenceName}
            onChange={(referenceName) => setPage({ referenceName })}
          />
          <Checkbox
            style={{ marginLeft: -8 }}
            label="Round each Ri before taking Ra (CIE 13.3 §6.2)"
            checked={reports.rounded}
            onChange={(_, { checked }) => setPage({ rounded: checked === true })}
          />
        </>
      )}
    </Section>
  );
}
