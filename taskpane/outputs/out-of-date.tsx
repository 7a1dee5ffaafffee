import { Button, Link, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Warning16Filled } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { cellAt } from "../address.ts";
import { type Action, ActionStatus, withWarnings } from "../ui/action.tsx";
import { counted } from "../message.ts";
import type { Workbook } from "../workbook.ts";
import { outputTrackerOf } from "./tracker.ts";
import { saveOutputs } from "./record.ts";
import { canRenew, isSheet, type OutputState } from "./check-outputs.ts";
import { updateAll } from "./update.ts";
import { countStale, WHY } from "./words.ts";

const MOST_LISTED = 50;

const useStyles = makeStyles({
  root: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalXS,
    padding: "4px 6px 4px 12px",
    borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  warning: { backgroundColor: tokens.colorStatusWarningBackground1 },
  line: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalSNudge },
  icon: { flexShrink: 0, color: tokens.colorStatusWarningForeground3 },
  count: { ...typographyStyles.caption1Strong, flexGrow: 1 },
  button: { minWidth: 0, flexShrink: 0 },
  list: { display: "grid", gap: "6px", margin: 0, padding: 0, maxHeight: "30vh", overflowY: "auto", overflowWrap: "anywhere" },
  link: { fontSize: "inherit", color: "inherit" },
});

interface Props {
  readonly workbook: Workbook;
  readonly states: readonly OutputState[];
  readonly action: Action;
}

/** How many pictures and sheets are out of date, which they are, and the button that renews them. */
export default function OutOfDate({ workbook, states, action }: Props): ReactElement {
  const styles = useStyles();
  const [isListed, setListed] = useState(false);
  const { run } = outputTrackerOf(workbook);
  const stale = states.filter((state) => state.stale);

  const update = (): Promise<void> =>
    action.run("Updating", async ({ progress }) => {
      const { count, warnings } = await run((context) => updateAll(context, progress));
      return withWarnings(count ? `Updated ${counted(count, "item")}.` : "Nothing was updated.", warnings);
    });
  const show = ({ sheet }: OutputState): Promise<void> =>
    action.run("Going there", async () => void (await workbook.select(cellAt({ sheet, row: 0, column: 0 }))));
  const forget = (some: readonly OutputState[]): Promise<void> => {
    const records = some.map(({ output }) => output);
    return action.run("One moment", async () => void (await run(() => saveOutputs(workbook, [], records))));
  };
  const link = (text: string, onClick: () => unknown): ReactElement => (
    <Link inline className={styles.link} onClick={onClick}>
      {text}
    </Link>
  );
  const lost = stale.filter((state) => !canRenew(state));

  return (
    <section className={mergeClasses(styles.root, stale.length > 0 && styles.warning)} aria-label="Pictures and sheets">
      {stale.length > 0 && (
        <div className={styles.line}>
          <Warning16Filled className={styles.icon} aria-hidden />
          <span className={styles.count}>{countStale(stale.length, states.length)}</span>
          <Button
            size="small"
            appearance="subtle"
            className={styles.button}
            aria-expanded={isListed}
            onClick={() => setListed(!isListed)}
          >
            Which?
          </Button>
          {stale.some(canRenew) && (
            <Button size="small" appearance="primary" className={styles.button} disabledFocusable={action.busy} onClick={update}>
              Update
            </Button>
          )}
        </div>
      )}
      {isListed && stale.length > 0 && (
        <ul className={styles.list}>
          {stale.slice(0, MOST_LISTED).map((state) => (
            <li key={state.output.id}>
              <b>{link(isSheet(state) ? state.sheet : `${state.output.title}, on ${state.sheet}`, () => show(state))}</b>:{" "}
              {state.stale && WHY[state.stale]} {link("Stop checking it", () => forget([state]))}
            </li>
          ))}
          {stale.length > MOST_LISTED && <li>And {stale.length - MOST_LISTED} more.</li>}
          {lost.length > 1 && <li>{link(`Stop checking the ${lost.length} that cannot be updated`, () => forget(lost))}</li>}
        </ul>
      )}
      <ActionStatus action={action} />
    </section>
  );
}
