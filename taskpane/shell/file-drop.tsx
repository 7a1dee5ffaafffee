import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowImport24Regular } from "@fluentui/react-icons";
import { type DragEvent, type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";

const useStyles = makeStyles({
  root: { position: "relative", height: "100%" },
  veil: {
    ...typographyStyles.subtitle2,
    position: "absolute",
    inset: "6px",
    zIndex: 10,
    display: "grid",
    placeContent: "center",
    justifyItems: "center",
    gap: tokens.spacingVerticalS,
    pointerEvents: "none",
    opacity: 0.94,
    color: tokens.colorBrandForeground2,
    backgroundColor: tokens.colorBrandBackground2,
    border: `${tokens.strokeWidthThick} dashed ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusXLarge,
  },
});

interface Props {
  readonly take: (files: readonly File[]) => void;
  readonly children: ReactNode;
}

export const isPicture = ({ type }: File): boolean => type.startsWith("image/") || type === "application/pdf";

/** Takes files that are dropped or pasted anywhere on the pane, unless a view has taken them. A miss would make the browser open the file. */
export function FileDrop({ take, children }: Props): ReactElement {
  const styles = useStyles();
  const [isOver, setOver] = useState(false);
  const root = useRef<HTMLDivElement>(null);

  // With nothing focused, a paste goes to the page's body, which is outside React's tree.
  useEffect(() => {
    function paste(event: ClipboardEvent): void {
      const { target, clipboardData } = event;
      const isOurs = target === document.body || root.current?.contains(target as Node);
      // Copied cells come as text and as a picture of themselves.
      const isText = clipboardData?.types.includes("text/plain") && (target as Element).matches("input, textarea");
      if (!isOurs || isText || !clipboardData?.files.length) return;
      event.preventDefault();
      event.stopPropagation();
      take([...clipboardData.files]);
    }
    window.addEventListener("paste", paste, true);
    return () => window.removeEventListener("paste", paste, true);
  }, [take]);

  function handle(event: DragEvent): void {
    const isOurs = event.dataTransfer.types.includes("Files") && !event.defaultPrevented;
    setOver(isOurs && event.type === "dragover");
    if (!isOurs) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") take([...event.dataTransfer.files]);
  }
  function leave({ currentTarget, relatedTarget }: DragEvent): void {
    if (!currentTarget.contains(relatedTarget as Node | null)) setOver(false);
  }

  return (
    <div ref={root} className={styles.root} onDragOver={handle} onDrop={handle} onDragLeave={leave}>
      {children}
      {isOver && (
        <div className={styles.veil}>
          <ArrowImport24Regular />
          Drop the files to add their lamps
        </div>
      )}
    </div>
  );
}
