import {
  Button,
  makeStyles,
  MessageBar,
  MessageBarBody,
  type MessageBarIntent,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useId } from "react";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalL, minWidth: 0 },
  section: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS, minWidth: 0 },
  head: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  title: { ...typographyStyles.body1Strong, margin: 0, minWidth: 0, overflowWrap: "anywhere" },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
  columns: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fit, minmax(min(280px, 100%), 1fr))",
    alignItems: "start",
    gap: `${tokens.spacingVerticalL} ${tokens.spacingHorizontalXL}`,
  },
  hint: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground3,
    margin: 0,
    overflowWrap: "anywhere",
    "& .fui-Link": { fontSize: "inherit" },
  },
  notice: { paddingBottom: tokens.spacingVerticalMNudge, "& .fui-MessageBar__bottomReflowSpacer": { display: "none" } },
  noticeText: { overflowWrap: "anywhere", minWidth: 0 },
  dismiss: { gridArea: "actions", margin: "-2px 6px -2px 0" },
});

interface Parent {
  readonly children: ReactNode;
}

/** Parts of a view, one under another. */
export function Stack({ tight, children }: Parent & { readonly tight?: boolean }): ReactElement {
  const styles = useStyles();
  return <div className={tight ? styles.section : styles.stack}>{children}</div>;
}

/** Controls side by side, wrapping where the pane is narrow. `atEnd` lines a button up with a field under its label. */
export const Row = ({ atEnd, children }: Parent & { readonly atEnd?: boolean }): ReactElement => (
  <div className={useStyles().row} style={atEnd ? { alignItems: "end" } : undefined}>
    {children}
  </div>
);

/** One column in a narrow pane, more as it is widened. */
export const Columns = ({ children }: Parent): ReactElement => <div className={useStyles().columns}>{children}</div>;

export const Hint = ({ children }: Parent): ReactElement => <p className={useStyles().hint}>{children}</p>;

/** A titled part of a view. `aside` stands to the right of the title. */
export function Section({
  title,
  aside,
  children,
}: Parent & { readonly title: string; readonly aside?: ReactNode }): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={styles.section} aria-labelledby={id}>
      <div className={styles.head}>
        <h2 id={id} className={styles.title}>
          {title}
        </h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

interface NoticeProps extends Parent {
  readonly intent?: MessageBarIntent;
  /** Gives the notice a button that closes it. */
  readonly dismiss?: () => void;
}

export function Notice({ intent = "info", dismiss, children }: NoticeProps): ReactElement {
  const styles = useStyles();
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "group"} className={styles.notice}>
      <MessageBarBody className={styles.noticeText}>{children}</MessageBarBody>
      {dismiss && (
        <Button
          className={styles.dismiss}
          appearance="transparent"
          size="small"
          icon={<Dismiss16Regular />}
          aria-label="Dismiss"
          onClick={dismiss}
        />
      )}
    </MessageBar>
  );
}
