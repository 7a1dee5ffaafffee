import { makeStyles, tokens, typographyStyles, useArrowNavigationGroup } from "@fluentui/react-components";
import { type ReactElement, useRef } from "react";
import { batchYield, levelReached, reasonsFor, resultOf } from "../../../src/measures/compliance.ts";
import type { Verdict } from "../../../src/measures/judge.ts";
import type { Specification } from "../../../src/measures/specifications.ts";
import { grouped, Refusal } from "../../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../../selection/lamp.ts";
import { withMinus } from "../../ui/measure.tsx";
import { RowName, Table } from "../../ui/table.tsx";
import { useWidth } from "../../ui/use-width.ts";
import { Mark } from "../../components/limits/findings.tsx";

/** A lamp, and its verdict for each column. */
export interface JudgedLamp {
  readonly lamp: SelectedLamp;
  readonly verdicts: readonly Verdict[];
}

const MOST_REASONS = 3;
/** In pixels: what a column needs to give reasons, and what the names need. */
const REASON_WIDTH = 140;
const NAME_WIDTH = 110;

const useStyles = makeStyles({
  root: { "& td": { padding: "0 !important", height: "1px" } },
  current: { "&&& > *": { backgroundColor: tokens.colorNeutralBackground1Selected } },
  heading: { display: "block", minWidth: "44px", maxWidth: "140px", textAlign: "left", overflowWrap: "break-word" },
  spoken: { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" },
  small: { ...typographyStyles.caption2, display: "block", whiteSpace: "normal", color: tokens.colorNeutralForeground2 },
  level: { ...typographyStyles.caption2, color: tokens.colorNeutralForeground2 },
  cell: {
    position: "relative",
    display: "flex",
    flexDirection: "column",
    width: "100%",
    height: "100%",
    justifyContent: "center",
    padding: "4px",
    font: "inherit",
    textAlign: "left",
    color: "inherit",
    cursor: "pointer",
    backgroundColor: "transparent",
    border: "none",
    borderRadius: tokens.borderRadiusMedium,
    outlineOffset: "-2px",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
    "&&:focus-visible": { outline: `${tokens.strokeWidthThick} solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
  },
  result: { display: "flex", alignItems: "center", gap: "3px", fontWeight: tokens.fontWeightSemibold },
});

interface CellProps {
  readonly lamp: SelectedLamp;
  readonly specification: Specification;
  readonly verdict: Verdict;
  readonly hasRoom: boolean;
  readonly open: () => void;
}

function reasonLines(verdict: Verdict): string[] {
  const reasons = verdict.meets instanceof Refusal ? [] : reasonsFor(verdict).map(withMinus);
  const hidden = reasons.length - MOST_REASONS + 1;
  return hidden > 1 ? [...reasons.slice(0, MOST_REASONS - 1), `and ${hidden} more`] : reasons;
}

function Cell({ lamp, specification, verdict, hasRoom, open }: CellProps): ReactElement {
  const styles = useStyles();
  const result = resultOf(verdict);
  const reasons = reasonLines(verdict);
  const level = levelReached(specification, lamp.spectrum);
  const hasCaution = verdict.findings.some(({ caution }) => caution);
  return (
    <td>
      <button type="button" className={styles.cell} title={hasRoom ? undefined : reasons.join("\n")} onClick={open}>
        <span className={styles.spoken}>{`${lamp.name}, ${specification.name}:`}</span>
        <span className={styles.result}>
          <Mark kind={result} />
          {result}
          {hasCaution && <Mark kind="Caution" spoken />}
        </span>
        {(hasRoom ? reasons : []).map((text, i) => (
          <span key={i} className={styles.small}>
            {text}
          </span>
        ))}
        {result === "Pass" && specification.passNote && <span className={styles.small}>{specification.passNote}</span>}
        {level?.name && level.name !== specification.name && <span className={styles.level}>{level.text}</span>}
      </button>
    </td>
  );
}

interface Props {
  readonly columns: readonly Specification[];
  readonly lamps: readonly SelectedLamp[];
  /** The columns' headings count among these. */
  readonly all: readonly JudgedLamp[];
  readonly rows: readonly JudgedLamp[];
  readonly current: SelectedLamp;
  readonly open: (lamp: SelectedLamp) => void;
}

/** Lamps against specifications, with the reasons where there is room. The arrow keys move between its cells. */
export function Matrix({ columns, lamps, all, rows, current, open }: Props): ReactElement {
  const styles = useStyles();
  const arrows = useArrowNavigationGroup({ axis: "grid", memorizeCurrent: true });
  const root = useRef<HTMLDivElement>(null);
  const hasRoom = useWidth(root) >= NAME_WIDTH + REASON_WIDTH * columns.length;
  const headings = columns.map(({ name }, i) => {
    const { passed, text } = batchYield(all.map(({ verdicts }) => verdicts[i]));
    return (
      <span key={name} className={styles.heading}>
        {name}
        {columns.length > 1 && (
          <span className={styles.small}>{hasRoom ? text : `${grouped(passed)} of ${grouped(all.length)}`}</span>
        )}
      </span>
    );
  });
  return (
    <div ref={root} className={styles.root}>
      <Table
        label="Verdicts"
        named={lamps}
        nameShare={0.3}
        headings={["Lamp", ...headings]}
        maxHeight={hasRoom ? 320 : 230}
        body={arrows}
      >
        {rows.map(({ lamp, verdicts }) => (
          <tr key={lamp.key} className={lamp === current ? styles.current : undefined} aria-current={lamp === current}>
            <RowName name={lamp.name} />
            {columns.map((specification, i) => (
              <Cell
                key={specification.name}
                {...{ lamp, specification, hasRoom }}
                verdict={verdicts[i]}
                open={() => open(lamp)}
              />
            ))}
          </tr>
        ))}
      </Table>
    </div>
  );
}
