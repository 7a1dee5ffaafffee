import type { ReactElement } from "react";
import { BATCH_LAYOUTS, isBatchLayout } from "../../../../src/report/batch-report.ts";
import { LAYOUTS, PAPERS } from "../../../../src/report/report.ts";
import { Choice } from "../../../ui/choice.tsx";
import { EmptyState } from "../../../components/empty-state.tsx";
import { LanguageChoice } from "../../../components/language-choice.tsx";
import { Notice, Row, Stack } from "../../../ui/layout.tsx";
import { useComparison } from "../../../components/comparison/use-comparison.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { BatchReport } from "./batch-report.tsx";
import { LampReport } from "./lamp-report.tsx";

const ALL_LAYOUTS = { ...LAYOUTS, ...BATCH_LAYOUTS };

export default function Reports(props: ViewProps): ReactElement {
  const { current, reports } = props;
  const comparison = useComparison(props);
  const batch = comparison.page.layout;
  const problem = reports.problem ?? comparison.problem;

  function setLayout(layout: keyof typeof ALL_LAYOUTS): void {
    if (isBatchLayout(layout)) return comparison.setPage({ layout });
    if (batch) comparison.setPage({ layout: null });
    reports.setPage({ layout });
  }
  function report(): ReactElement {
    const comparesPins = batch === "comparison" && comparison.entries.length > 0;
    if (batch && (current || comparesPins)) return <BatchReport {...props} layout={batch} comparison={comparison} />;
    return current ? <LampReport {...props} lamp={current} /> : <EmptyState {...props} />;
  }

  return (
    <Stack tight>
      {problem && <Notice intent="warning">{problem}</Notice>}
      <Row>
        <Choice label="Layout" choices={ALL_LAYOUTS} value={batch ?? reports.layout} onChange={setLayout} />
        <Choice label="Paper" choices={PAPERS} value={reports.paper} onChange={(paper) => reports.setPage({ paper })} />
        <LanguageChoice reports={reports} />
      </Row>
      {report()}
    </Stack>
  );
}
