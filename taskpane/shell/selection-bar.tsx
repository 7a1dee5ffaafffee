import { Button, makeStyles, Spinner, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowClockwise16Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { describeLamps } from "../selection/describe.ts";
import type { Followed } from "../selection/follow.ts";
import { isSound } from "../selection/lamp.ts";
import { Notice } from "../ui/layout.tsx";
import { counted } from "../message.ts";

const LINE = `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`;

const useStyles = makeStyles({
  root: { padding: "4px 6px 4px 12px", backgroundColor: tokens.colorNeutralBackground2, borderTop: LINE, borderBottom: LINE },
  // They take room from the first line alone.
  buttons: { float: "right", display: "flex", gap: tokens.spacingHorizontalXXS, marginLeft: tokens.spacingHorizontalXS },
  text: { ...typographyStyles.caption1, minHeight: "24px", color: tokens.colorNeutralForeground3, overflowWrap: "anywhere" },
  headline: { ...typographyStyles.caption1Strong, padding: "4px 0", color: tokens.colorNeutralForeground1 },
  problem: { margin: "4px 6px 4px 0" },
});

interface Props {
  readonly followed: Followed;
  readonly refresh: () => void;
  /** What is offered for the columns that were passed over. */
  readonly passedOver?: ReactNode;
  /** What is offered under the problem. */
  readonly suggestion?: ReactNode;
  /** A button beside what was read. */
  readonly children: ReactNode;
}

/** Says what was read from the sheet, and what is wrong. */
export function SelectionBar({ followed, refresh, passedOver, suggestion, children }: Props): ReactElement {
  const styles = useStyles();
  const { lamps, remarks, kept, slow, problem } = followed;
  const read = useMemo(() => (lamps.length ? describeLamps(lamps) : undefined), [lamps]);
  const unread = lamps.filter((lamp) => !isSound(lamp)).length;
  const more = [...remarks, ...(unread && lamps.length > 1 ? [`${counted(unread, "lamp")} cannot be read.`] : [])];
  let headline = followed.surfaces ? "No lamp is selected" : "No spectrum is selected";
  if (read) headline = kept ? `Still showing ${read.headline}` : read.headline;
  const particulars = kept && read ? "The selected cells hold no spectrum." : read?.particulars;
  return (
    <div className={styles.root}>
      <div className={styles.buttons}>
        <Button
          appearance="subtle"
          size="small"
          icon={slow ? <Spinner size="extra-tiny" aria-hidden /> : <ArrowClockwise16Regular />}
          aria-label="Read the selection again"
          title="Read the selection again"
          onClick={refresh}
        />
        {children}
      </div>
      <div role="status" aria-label="Selection" className={styles.text}>
        <div className={styles.headline}>{headline}</div>
        <div>{slow ? "Reading the sheet…" : particulars}</div>
        {more.length > 0 && <div>{more.join(" ")}</div>}
      </div>
      {passedOver && <div className={styles.problem}>{passedOver}</div>}
      {problem && (
        <div className={styles.problem}>
          <Notice intent="warning">
            {problem}
            {suggestion}
          </Notice>
        </div>
      )}
    </div>
  );
}
