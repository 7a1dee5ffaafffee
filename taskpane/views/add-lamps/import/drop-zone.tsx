import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { FolderOpen20Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useRef } from "react";
import { Hint } from "../../../ui/layout.tsx";

const useStyles = makeStyles({
  zone: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    gap: tokens.spacingVerticalS,
    padding: tokens.spacingVerticalL,
    textAlign: "center",
    border: `${tokens.strokeWidthThin} dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
  },
});

interface Props {
  readonly take: (files: File[]) => void;
  readonly busy: boolean;
  /** Whether choosing files is the next step. */
  readonly primary: boolean;
  readonly label: string;
  /** The types of the one file to choose. Without them, any number of any type. */
  readonly accept?: string;
  /** What else can be done. */
  readonly children: ReactNode;
}

/** The pane itself takes the files that are dropped, wherever they fall. */
export function DropZone({ take, busy, primary, label, accept, children }: Props): ReactElement {
  const styles = useStyles();
  const input = useRef<HTMLInputElement>(null);

  return (
    <div className={styles.zone}>
      <Button
        appearance={primary ? "primary" : "secondary"}
        icon={<FolderOpen20Regular />}
        disabledFocusable={busy}
        onClick={() => input.current?.click()}
      >
        {label}
      </Button>
      <Hint>{children}</Hint>
      <input
        ref={input}
        type="file"
        accept={accept}
        multiple={!accept}
        hidden
        onChange={({ target }) => {
          take([...(target.files ?? [])]);
          // Or the same file could not be chosen again.
          target.value = "";
        }}
      />
    </div>
  );
}
