import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { ViewProps } from "./view-props.ts";
import { ActionStatus, useAction } from "../ui/action.tsx";

const ICON = new URL("../../assets/icon.svg", import.meta.url).href;

const useStyles = makeStyles({
  root: { display: "grid", gap: tokens.spacingVerticalM, maxWidth: "340px", margin: "32px auto", textAlign: "center" },
  icon: { justifySelf: "center" },
  title: { ...typographyStyles.subtitle2, margin: 0 },
  text: { color: tokens.colorNeutralForeground2, margin: 0 },
  buttons: { display: "grid", gap: tokens.spacingVerticalS, justifyContent: "center", marginTop: tokens.spacingVerticalS },
});

interface Props extends Pick<ViewProps, "workbook" | "show"> {
  readonly title?: string;
  /** Which of the samples are selected once they are inserted. */
  readonly samples?: "lamps" | "channels";
  /** What to select, in a sentence. */
  readonly children?: ReactNode;
}

/** Stands in for a view that has no lamps to show. */
export function EmptyState({ workbook, show, title = "Select a spectrum", samples, children }: Props): ReactElement {
  const styles = useStyles();
  const action = useAction();
  const insert = (): Promise<void> =>
    action.run(
      "Inserting samples",
      async () => void (await (await import("../write/samples.ts")).insertSamples(workbook, samples)),
    );
  return (
    <div className={styles.root}>
      <img className={styles.icon} src={ICON} alt="" width={64} height={64} />
      <h2 className={styles.title}>{title}</h2>
      <p className={styles.text}>
        {children ?? "Click a lamp's column or row in the sheet, or select several. The wavelengths are found for you."}
      </p>
      <div className={styles.buttons}>
        <Button appearance="primary" disabledFocusable={action.busy} onClick={insert}>
          Insert sample spectra
        </Button>
        <Button onClick={() => show("Import")}>Import instrument files</Button>
      </div>
      <ActionStatus action={action} />
    </div>
  );
}
