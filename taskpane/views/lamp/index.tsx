import { makeStyles } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { isSound } from "../../selection/lamp.ts";
import { ActionStatus, useAction } from "../../ui/action.tsx";
import { Suggestions, Unreadable } from "../../components/suggestions.tsx";
import { EmptyState } from "../../components/empty-state.tsx";
import { Headline } from "../../ui/headline.tsx";
import { LampPicker } from "../../components/lamp-picker.tsx";
import { Parts } from "../../ui/parts.tsx";
import { PinButton } from "../../ui/pin-button.tsx";
import type { ViewProps } from "../../components/view-props.ts";
import { AnnexEBadges } from "./annex-e.tsx";
import { Charts } from "./charts.tsx";
import { Chromaticity } from "./chromaticity.tsx";
import { Numbers } from "./numbers.tsx";
import { Shifts } from "./shifts.tsx";
import { Toolbar } from "../../components/lamp-toolbar.tsx";

const PARTS = { Charts, Numbers, Chromaticity, Shifts };
type Part = keyof typeof PARTS;

const useStyles = makeStyles({
  // Close-set, so that the graphic is in view in a short pane.
  root: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: "6px" },
  name: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "center" },
  bar: { display: "flex", flexWrap: "wrap", alignItems: "center", justifyContent: "space-between", gap: "8px 16px" },
});

export default function Lamp(props: ViewProps): ReactElement {
  const { current, pins } = props;
  const styles = useStyles();
  const [part, setPart] = useState<Part>("Charts");
  // Held here, a long export goes on whatever is selected meanwhile.
  const action = useAction(current);
  if (!current)
    return (
      <>
        <ActionStatus action={action} />
        <EmptyState {...props} />
      </>
    );
  const Content = PARTS[part];
  return (
    <div className={styles.root}>
      <div className={styles.name}>
        <LampPicker {...props} />
        <PinButton
          name={current.name}
          isPinned={pins.has(current)}
          disabled={action.busy || !(isSound(current) || pins.has(current))}
          toggle={() => action.run("Pinning", async () => void (await pins.toggle(current)))}
        />
      </div>
      {isSound(current) ? (
        <Headline
          spectrum={current.spectrum}
          notes={current.notes}
          suggestion={(caution) => <Suggestions {...props} of={caution} lamp={current} />}
        >
          <AnnexEBadges spectrum={current.spectrum} />
        </Headline>
      ) : (
        <Unreadable {...props} lamp={current} />
      )}
      <div className={styles.bar}>
        <Toolbar {...props} lamp={current} action={action} />
        {isSound(current) && <Parts label="About the lamp" parts={Object.keys(PARTS) as Part[]} part={part} onChange={setPart} />}
      </div>
      <ActionStatus action={action} />
      {isSound(current) && <Content {...props} lamp={current} />}
    </div>
  );
}
