import {
  Menu,
  MenuButton,
  MenuGroup,
  MenuGroupHeader,
  MenuItemCheckbox,
  MenuList,
  MenuPopover,
  MenuTrigger,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import { DELTA_UV } from "../../../src/report/series.ts";
import { MEASURES } from "../../../src/measures/table.ts";
import type { Setting } from "../../state/setting.ts";
import type { SetChoices } from "../../state/compared-columns.ts";

/** Of the local values, those of the red bin are the ones that specifications use. */
export const CHOICES = MEASURES.filter(({ name }) => !/,CES\d|,h(?!1$)|^Name$/.test(name));
const GROUPS = [...new Set(CHOICES.map(({ group }) => group))];

export const AT_FIRST = ["CCT", "Ra", "R9", "Rf", "Rg"];

/** The names of the measures in the table. */
export const COMPARED_MEASURES: Setting<string[]> = {
  key: "spectrasheet.comparedMeasures",
  version: 1,
  repair: (data) => (Array.isArray(data) ? [...new Set(data.filter((name) => typeof name === "string"))] : AT_FIRST),
};

interface Props {
  readonly measureNames: readonly string[];
  readonly setMeasures: (names: string[]) => void;
  readonly headerRows: readonly string[];
  readonly choices: SetChoices;
  readonly setChoices: (change: Partial<SetChoices>) => void;
}

export const MeasurePicker = ({ measureNames, setMeasures, headerRows, choices, setChoices }: Props): ReactElement => (
  <Menu
    positioning={{ autoSize: "height", overflowBoundaryPadding: 8, position: "below", align: "end" }}
    persistOnItemClick
    checkedValues={{
      measures: [...measureNames],
      headerRows: [...choices.headerRows],
      deltaUv: choices.withDeltaUv ? [DELTA_UV] : [],
    }}
    onCheckedValueChange={(_, { name, checkedItems }) => {
      if (name === "measures") setMeasures(checkedItems);
      else if (name === "headerRows") setChoices({ headerRows: checkedItems });
      else setChoices({ withDeltaUv: checkedItems.length > 0 });
    }}
  >
    <MenuTrigger disableButtonEnhancement>
      <MenuButton size="small">Measures</MenuButton>
    </MenuTrigger>
    <MenuPopover>
      <MenuList>
        {headerRows.length > 0 && (
          <MenuGroup>
            <MenuGroupHeader>Your header rows</MenuGroupHeader>
            {headerRows.map((label) => (
              <MenuItemCheckbox key={label} name="headerRows" value={label}>
                {label}
              </MenuItemCheckbox>
            ))}
          </MenuGroup>
        )}
        <MenuGroup>
          <MenuGroupHeader>From the baseline or the mean</MenuGroupHeader>
          <MenuItemCheckbox name="deltaUv" value={DELTA_UV}>
            {DELTA_UV}
          </MenuItemCheckbox>
        </MenuGroup>
        {GROUPS.map((title) => (
          <MenuGroup key={title}>
            <MenuGroupHeader>{title}</MenuGroupHeader>
            {CHOICES.filter(({ group }) => group === title).map(({ name, description }) => (
              <MenuItemCheckbox key={name} name="measures" value={name} title={description}>
                {name}
              </MenuItemCheckbox>
            ))}
          </MenuGroup>
        ))}
      </MenuList>
    </MenuPopover>
  </Menu>
);
