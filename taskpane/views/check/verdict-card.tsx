import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronUp16Regular, Edit16Regular } from "@fluentui/react-icons";
import { Fragment, type ReactElement, useId } from "react";
import { besideVerdict, factsOf, isNamed, lampJudge, reasonsFor, resultOf } from "../../../src/measures/compliance.ts";
import type { Specification } from "../../../src/measures/specifications.ts";
import type { SelectedLamp } from "../../selection/lamp.ts";
import { withMinus } from "../../ui/measure.tsx";
import { Remark, Remarks } from "../../ui/remarks.tsx";
import { Findings, Mark } from "../../components/limits/findings.tsx";

const LINE = `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`;

const useStyles = makeStyles({
  card: { ...typographyStyles.caption1, border: LINE, borderRadius: tokens.borderRadiusLarge, overflowWrap: "anywhere" },
  head: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto auto",
    alignItems: "center",
    gap: "2px 8px",
    width: "100%",
    padding: "6px 8px 6px 10px",
    font: "inherit",
    textAlign: "left",
    color: "inherit",
    cursor: "pointer",
    backgroundColor: "transparent",
    border: "none",
    borderRadius: "inherit",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  name: typographyStyles.body1Strong,
  result: { display: "flex", alignItems: "center", gap: "4px", fontWeight: tokens.fontWeightSemibold },
  reason: { gridColumn: "1 / -1", color: tokens.colorNeutralForeground2 },
  cautions: { padding: "0 10px 8px" },
  details: { display: "grid", justifyItems: "start", gap: tokens.spacingVerticalS, padding: "8px 10px", borderTop: LINE },
  facts: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    margin: 0,
    "& dt": { color: tokens.colorNeutralForeground3, whiteSpace: "nowrap" },
    "& dd": { margin: 0, whiteSpace: "pre-line" },
  },
});

interface Props {
  readonly lamp: SelectedLamp;
  readonly specification: Specification;
  readonly isOpen: boolean;
  readonly toggle: () => void;
  readonly edit: () => void;
}

/** A lamp's verdict and its reasons. Opened, it gives every limit, and what the specification is. */
export function VerdictCard({ lamp, specification, isOpen, toggle, edit }: Props): ReactElement {
  const styles = useStyles();
  const id = useId();
  const verdict = lampJudge(specification)(lamp.spectrum);
  const result = resultOf(verdict);
  const level = besideVerdict(specification, lamp.spectrum, verdict);
  const cautions = new Set(verdict.findings.flatMap(({ caution }) => caution ?? []));
  return (
    <div role="group" aria-labelledby={id} className={styles.card}>
      <button type="button" className={styles.head} aria-expanded={isOpen} onClick={toggle}>
        <span id={id} className={styles.name}>
          {specification.name}
        </span>
        <span className={styles.result}>
          <Mark kind={result} />
          {result}
          {verdict.origin && result !== "n/a" && " (estimate)"}
        </span>
        {isOpen ? <ChevronUp16Regular /> : <ChevronDown16Regular />}
        {reasonsFor(verdict).map((reason, i) => (
          <span key={i} className={styles.reason}>
            {withMinus(reason)}
          </span>
        ))}
        {level && <strong className={styles.reason}>{level}</strong>}
      </button>
      {cautions.size > 0 && (
        <div className={styles.cautions}>
          <Remarks>
            {[...cautions].map((caution) => (
              <Remark key={caution} isCaution>
                {caution}.
              </Remark>
            ))}
          </Remarks>
        </div>
      )}
      {isOpen && (
        <div className={styles.details}>
          <Findings verdict={verdict} withoutCautions />
          <dl className={styles.facts}>
            {factsOf(specification).map(([label, text]) => (
              <Fragment key={label}>
                <dt>{label}</dt>
                <dd>{withMinus(text)}</dd>
              </Fragment>
            ))}
          </dl>
          {!isNamed(specification) && (
            <Button size="small" icon={<Edit16Regular />} onClick={edit}>
              Edit
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
