import { Button, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { useRefs } from "../state/ref-store.ts";
import { REPORT_FIELDS } from "../state/report-fields.ts";
import { SCALES } from "../state/scales.ts";
import { type Unused, unusedEntries } from "../state/unused.ts";
import { Notice, Row } from "../ui/layout.tsx";
import { counted } from "../message.ts";
import type { Workbook } from "../workbook.ts";

const useStyles = makeStyles({
  root: { display: "grid", gap: "4px", padding: "4px 12px", fontSize: "12px", ":empty": { padding: 0 } },
  text: { margin: "0 0 6px", fontSize: "12px", lineHeight: "16px" },
});

interface Choice {
  readonly label: string;
  readonly act: (unused: Unused) => void;
}

const KEEP: Choice = { label: "Keep", act: (unused) => unused.keep() };
const CLEAR: Choice = { label: "Clear", act: (unused) => unused.clear() };

function textOf({ name, successor, texts }: Unused): string {
  const typed = texts.join(", ");
  if (!successor) return `${name} is gone. What you typed for it is not used: ${typed}.`;
  const which = successor.name === name ? "Another spectrum" : successor.name;
  return `${which} has replaced ${name}. Keep what you typed for ${name}: ${typed}?`;
}

/** Asks about the first lamp, and offers the same answers for all. */
function Question({ all, choices }: { readonly all: readonly Unused[]; readonly choices: readonly Choice[] }): ReactElement {
  const styles = useStyles();
  return (
    <Notice intent="warning">
      <p className={styles.text}>
        {textOf(all[0])} {all.length > 1 && `The same goes for ${counted(all.length - 1, "more lamp")}.`}
      </p>
      <Row>
        {choices.map(({ label, act }) => (
          <Button key={label} size="small" onClick={() => act(all[0])}>
            {label}
          </Button>
        ))}
        {all.length > 1 &&
          choices.map(({ label, act }) => (
            <Button key={label} size="small" onClick={() => all.forEach(act)}>
              {label} all
            </Button>
          ))}
      </Row>
    </Notice>
  );
}

/** Says which fields and light levels have lost their lamp. */
export function UnusedNotices({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const fields = useRefs(workbook, REPORT_FIELDS);
  const scales = useRefs(workbook, SCALES);
  const unused = useMemo(() => unusedEntries(fields, scales), [fields, scales]);
  const replaced = unused.filter(({ successor }) => successor);
  const gone = unused.filter(({ successor }) => !successor);
  return (
    <div className={useStyles().root} aria-live="polite">
      {replaced.length > 0 && <Question all={replaced} choices={[KEEP, CLEAR]} />}
      {gone.length > 0 && <Question all={gone} choices={[CLEAR]} />}
    </div>
  );
}
