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
import type { Specification } from "../../../src/measures/specifications.ts";
import { isNamed } from "../../../src/measures/compliance.ts";

const ANNEX_E = "TM-30 Annex E";
const GROUPS = ["Your own", "Programmes and screens", ANNEX_E];

function groupOf(specification: Specification): string {
  if (!isNamed(specification)) return GROUPS[0];
  return specification.title.startsWith(ANNEX_E) ? ANNEX_E : GROUPS[1];
}

/** "P1: preference level 1" */
export const choiceLabel = (specification: Specification): string =>
  isNamed(specification) && groupOf(specification) === ANNEX_E
    ? `${specification.name}:${specification.title.slice(ANNEX_E.length + 1)}`
    : specification.name;

export const inGroups = (specifications: readonly Specification[]): { title: string; members: Specification[] }[] =>
  GROUPS.map((title) => ({ title, members: specifications.filter((member) => groupOf(member) === title) })).filter(
    ({ members }) => members.length,
  );

interface Props {
  readonly specifications: readonly Specification[];
  readonly chosen: readonly string[];
  readonly choose: (names: readonly string[]) => void;
}

/** A menu that stays open while several specifications are ticked. */
export function Chooser({ specifications, chosen, choose }: Props): ReactElement {
  return (
    <Menu
      persistOnItemClick
      positioning={{ autoSize: "height", overflowBoundaryPadding: 8 }}
      checkedValues={{ chosen: [...chosen] }}
      onCheckedValueChange={(_, { checkedItems }) => choose(checkedItems)}
    >
      <MenuTrigger disableButtonEnhancement>
        <MenuButton size="small">Specifications</MenuButton>
      </MenuTrigger>
      <MenuPopover>
        <MenuList>
          {inGroups(specifications).map(({ title, members }) => (
            <MenuGroup key={title}>
              <MenuGroupHeader>{title}</MenuGroupHeader>
              {members.map((member) => (
                <MenuItemCheckbox key={member.name} name="chosen" value={member.name}>
                  {choiceLabel(member)}
                </MenuItemCheckbox>
              ))}
            </MenuGroup>
          ))}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
