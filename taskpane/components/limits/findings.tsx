import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { CheckmarkCircle16Filled, DismissSquare20Filled, QuestionCircle16Regular, Warning16Filled } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import type { VerdictWord } from "../../../src/measures/compliance.ts";
import type { Finding, Verdict } from "../../../src/measures/judge.ts";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import { listed } from "../../selection/describe.ts";
import { withMinus } from "../../ui/measure.tsx";

/** Each has a shape of its own, so that colour is never the only sign. */
const MARKS = {
  Pass: { Icon: CheckmarkCircle16Filled, color: tokens.colorStatusSuccessForeground1 },
  Fail: { Icon: DismissSquare20Filled, color: tokens.colorStatusDangerForeground1 },
  "n/a": { Icon: QuestionCircle16Regular, color: tokens.colorNeutralForeground3 },
  Caution: { Icon: Warning16Filled, color: tokens.colorStatusWarningForeground1 },
} as const;

const useStyles = makeStyles({
  mark: { width: "16px", height: "16px", flexShrink: 0 },
  list: { display: "grid", gap: tokens.spacingVerticalXS, margin: 0, padding: 0 },
  item: { ...typographyStyles.caption1, display: "flex", gap: "6px", overflowWrap: "anywhere" },
});

type Kind = VerdictWord | "Caution";

/** Without `spoken`, the word must stand beside it. */
export function Mark({ kind, spoken }: { readonly kind: Kind; readonly spoken?: boolean }): ReactElement {
  const { Icon, color } = MARKS[kind];
  return <Icon className={useStyles().mark} style={{ color }} aria-label={spoken ? kind : undefined} />;
}

const Item = ({ kind, children }: { readonly kind: Kind; readonly children: ReactNode }): ReactElement => (
  <li className={useStyles().item}>
    <Mark kind={kind} spoken />
    <span>{children}</span>
  </li>
);

interface Props {
  readonly verdict: Verdict;
  /** Where they are given elsewhere. */
  readonly withoutCautions?: boolean;
}

/** Each limit's finding in words, then why anything cannot be told, then any caution about a close call. */
export function Findings({ verdict: { meets, findings, alternatives = [] }, withoutCautions }: Props): ReactElement {
  const ownerOf = (finding: Finding): string => {
    const index = alternatives.findIndex((alternative) => alternative.findings.includes(finding));
    return index < 0 ? "" : `Alternative ${index + 1}: `;
  };
  const styles = useStyles();
  const untold = new Map<string, string[]>(meets instanceof Refusal ? [[meets.message, []]] : []);
  for (const { value, measure } of findings)
    if (value instanceof Refusal) untold.set(value.message, [...(untold.get(value.message) ?? []), measure.name]);
  return (
    <ul className={styles.list} aria-label="Findings">
      {findings.map(
        (finding, i) =>
          finding.margin !== null && (
            <Item key={i} kind={finding.passes ? "Pass" : "Fail"}>
              {ownerOf(finding)}
              {withMinus(finding.text)}.
            </Item>
          ),
      )}
      {[...untold].map(([reason, names]) => (
        <Item key={reason} kind="n/a">
          {names.length ? `${listed(names)}: ${reason}` : reason}
        </Item>
      ))}
      {findings.map(
        ({ caution }, i) =>
          caution &&
          !withoutCautions && (
            <Item key={i} kind="Caution">
              {caution}.
            </Item>
          ),
      )}
    </ul>
  );
}
