import { Button, makeStyles, Select } from "@fluentui/react-components";
import { Add20Regular, Edit20Regular } from "@fluentui/react-icons";
import { type ReactElement, useRef, useState } from "react";
import { isNamed } from "../../../../src/measures/compliance.ts";
import type { Workbook } from "../../../workbook.ts";
import { choiceLabel, inGroups } from "../../../components/limits/chooser.tsx";
import { LimitsEditor } from "../../../components/limits/limits-editor.tsx";
import { GOALS } from "../../../state/mixer-goals.ts";
import type { OpenSettings } from "./use-settings.ts";

const useStyles = makeStyles({
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 4fr) minmax(0, 3fr) auto",
    gap: "6px",
    "& select": { minWidth: 0, fontSize: "12px", textOverflow: "ellipsis" },
  },
});

/** What makes one mix better than another: the goal, and the limits. */
export function Objective({
  workbook,
  settings,
}: {
  readonly workbook: Workbook;
  readonly settings: OpenSettings;
}): ReactElement {
  const styles = useStyles();
  const opener = useRef<HTMLButtonElement>(null);
  const [isEditing, setEditing] = useState(false);
  const { goal, limits, specifications, set } = settings;
  const editing = limits && !isNamed(limits) ? limits.name : undefined;
  const openerName = editing ? "Edit limits" : "Own limits";

  function closeEditor(saved?: string): void {
    setEditing(false);
    if (saved) set({ limits: saved });
    opener.current?.focus();
  }

  return (
    <>
      <div className={styles.row}>
        <Select aria-label="Goal" value={goal.goal} onChange={(_, { value }) => set({ goal: value })}>
          {GOALS.map((choice) => (
            <option key={choice.goal} value={choice.goal}>
              {choice.title}
            </option>
          ))}
        </Select>
        <Select aria-label="Limits" value={limits?.name ?? ""} onChange={(_, { value }) => set({ limits: value })}>
          <option value="">No limits</option>
          {inGroups(specifications).map(({ title, members }) => (
            <optgroup key={title} label={title}>
              {members.map((member) => (
                <option key={member.name} value={member.name}>
                  {choiceLabel(member)}
                </option>
              ))}
            </optgroup>
          ))}
        </Select>
        <Button
          ref={opener}
          appearance="subtle"
          icon={editing ? <Edit20Regular /> : <Add20Regular />}
          aria-label={openerName}
          title={openerName}
          onClick={() => setEditing(true)}
        />
      </div>
      {isEditing && <LimitsEditor key={editing} workbook={workbook} editing={editing} close={closeEditor} />}
    </>
  );
}
