import { Button, makeStyles, Textarea, tokens, typographyStyles } from "@fluentui/react-components";
import { CheckmarkCircle20Filled, Copy20Regular, DismissCircle20Filled, Play20Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { copyText } from "../../../export/clipboard.tsx";
import { useSetting } from "../../../state/use-setting.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Columns, Hint, Row, Section, Stack } from "../../../ui/layout.tsx";
import { PROOF, withWorking } from "../../../write/prefix.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { bugReport, verdictOf } from "./bug-report.ts";
import { checkExcel, type CheckResult, type Finding } from "./check-excel.ts";

const useStyles = makeStyles({
  text: { margin: 0 },
  list: { display: "grid", gap: tokens.spacingVerticalS, listStyleType: "none", margin: 0, padding: 0 },
  finding: { display: "grid", gridTemplateColumns: "auto minmax(0, 1fr)", gap: tokens.spacingHorizontalS },
  passed: { color: tokens.colorStatusSuccessForeground1 },
  failed: { color: tokens.colorStatusDangerForeground1 },
  report: { ...typographyStyles.caption1, fontFamily: tokens.fontFamilyMonospace, maxHeight: "none" },
});

function Findings({ findings }: { readonly findings: readonly Finding[] }): ReactElement {
  const styles = useStyles();
  return (
    <ul className={styles.list}>
      {findings.map(({ title, passed, detail }) => (
        <li key={title} className={styles.finding}>
          {passed ? (
            <CheckmarkCircle20Filled className={styles.passed} aria-label="Passed" />
          ) : (
            <DismissCircle20Filled className={styles.failed} aria-label="Failed" />
          )}
          <div>
            {title}
            <Hint>{detail}</Hint>
          </div>
        </li>
      ))}
    </ul>
  );
}

export default function Check({ workbook }: ViewProps): ReactElement {
  const styles = useStyles();
  const checking = useAction();
  const copying = useAction();
  const proof = useSetting(workbook, PROOF);
  const [result, setResult] = useState<CheckResult>();
  const report = result && bugReport(result, workbook.host, navigator.userAgent);

  const check = (): Promise<void> =>
    checking.run("Checking", async () => {
      setResult(undefined);
      copying.clear();
      const found = await checkExcel(workbook);
      // The other views show the spelling that this state holds.
      proof.update(withWorking(found.working, workbook));
      setResult(found);
      return verdictOf(found);
    });

  return (
    <Stack>
      <Section title="Does Spectrasheet work in this Excel?">
        <p className={styles.text}>
          The check enters known formulas on a scratch sheet, compares them with published values, tries whatever else the pane
          asks of Excel, and removes the sheet. Your own cells are not touched, but Excel forgets what it could undo.
        </p>
        <Row>
          <Button appearance="primary" icon={<Play20Regular />} disabledFocusable={checking.busy} onClick={check}>
            {result ? "Run the check again" : "Run the check"}
          </Button>
        </Row>
        <ActionStatus action={checking} />
      </Section>
      {result && report && (
        <Columns>
          <Section title="Results">
            <Findings findings={result.findings} />
          </Section>
          <Section title="For a bug report">
            <Textarea
              aria-label="Text for a bug report"
              readOnly
              value={report}
              rows={10}
              textarea={{ className: styles.report }}
            />
            <Row>
              <Button icon={<Copy20Regular />} onClick={() => copying.run("Copying", () => copyText(report))}>
                Copy
              </Button>
            </Row>
            <ActionStatus action={copying} />
          </Section>
        </Columns>
      )}
    </Stack>
  );
}
