import { Button, Link, ToggleButton, Tooltip } from "@fluentui/react-components";
import { Checkmark20Regular, DataLine20Regular, TableAdd20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Light } from "../../src/colorimetry/illuminants.ts";
import { a1 } from "../address.ts";
import type { Action, Outcome } from "../ui/action.tsx";
import { within } from "../write/free-area.ts";
import { insertSpectrum } from "../write/spectrum.ts";
import type { ViewProps } from "./view-props.ts";

export const addedToComparison = (name: string, show: ViewProps["show"]): Outcome => ({
  intent: "success",
  message: (
    <>
      {name} is in the comparison.{" "}
      <Link inline onClick={() => show("Compare")}>
        Show it
      </Link>
    </>
  ),
});

/** What can be done with a light. */
export interface LightActions {
  readonly busy: boolean;
  readonly insert: (light: Light) => void;
  readonly isCompared: (light: Light) => boolean;
  readonly toggleCompared: (light: Light) => void;
}

export function lightActions(
  { workbook, added, addToComparison, removeFromComparison, show }: ViewProps,
  action: Action,
): LightActions {
  const isCompared = (light: Light): boolean => added.some(({ name }) => name === light.name);

  return {
    busy: action.busy,
    isCompared,
    insert: (light) =>
      action.run(`Inserting ${light.name}`, async () => {
        const area = await insertSpectrum(workbook, light);
        await workbook.select(within(area, 0, 0, 1, area.columns));
        return `${light.name} is in ${area.sheet}!${a1(area)}.`;
      }),
    toggleCompared(light) {
      if (isCompared(light)) {
        removeFromComparison(light);
        return action.clear();
      }
      addToComparison(light);
      void action.run("Adding", async () => addedToComparison(light.name, show));
    },
  };
}

interface Props {
  readonly light: Light;
  readonly actions: LightActions;
}

const compareIcon = (isCompared: boolean): ReactElement => (isCompared ? <Checkmark20Regular /> : <DataLine20Regular />);

export function LightButtons({ light, actions }: Props): ReactElement {
  const isCompared = actions.isCompared(light);
  return (
    <>
      <Button
        appearance="primary"
        icon={<TableAdd20Regular />}
        disabledFocusable={actions.busy}
        onClick={() => actions.insert(light)}
      >
        Insert in sheet
      </Button>
      <ToggleButton icon={compareIcon(isCompared)} checked={isCompared} onClick={() => actions.toggleCompared(light)}>
        Compare
      </ToggleButton>
    </>
  );
}

/** The same two as icons, for a list. */
export function SmallLightButtons({ light, actions }: Props): ReactElement {
  const isCompared = actions.isCompared(light);
  return (
    <>
      <Tooltip content={`Insert ${light.name} in the sheet`} relationship="label">
        <Button
          size="small"
          appearance="subtle"
          icon={<TableAdd20Regular />}
          disabledFocusable={actions.busy}
          onClick={() => actions.insert(light)}
        />
      </Tooltip>
      <Tooltip content={`Compare ${light.name}`} relationship="label">
        <ToggleButton
          size="small"
          appearance="subtle"
          icon={compareIcon(isCompared)}
          checked={isCompared}
          onClick={() => actions.toggleCompared(light)}
        />
      </Tooltip>
    </>
  );
}
