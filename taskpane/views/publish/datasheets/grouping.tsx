// Which of the selected lamps share a datasheet.
import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { familiesOf, type Family } from "../../../../src/datasheet/family.ts";
import { faultsOf } from "../../../../src/datasheet/fill.ts";
import { type DatasheetLamp, titleOf } from "../../../../src/datasheet/lamp.ts";
import type { Template } from "../../../../src/datasheet/template.ts";
import { attempt, Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Setting } from "../../../state/setting.ts";

/** The label of a header row, or "" for one datasheet of all the lamps. */
export const GROUP_BY: Setting<string> = {
  key: "spectrasheet.datasheetGroupBy",
  version: 1,
  repair: (data) => (typeof data === "string" ? data : ""),
};

export interface Grouping {
  /** One for each datasheet. Under a template of one lamp, each lamp is a family of its own. */
  readonly families: readonly Family[];
  /** Nothing is made while there are any. */
  readonly faults: readonly string[];
}

export function groupingOf(template: Template | undefined, lamps: readonly DatasheetLamp[], groupBy?: string): Grouping {
  if (!template?.isFamily) return { families: lamps.map((lamp) => ({ title: titleOf(lamp), lamps: [lamp] })), faults: [] };
  const families = attempt(() => familiesOf(lamps, groupBy));
  if (families instanceof Refusal) return { families: [], faults: [families.message] };
  return { families, faults: faultsOf(template, families) };
}

interface Props {
  /** The labels of the lamps' own header rows. */
  readonly labels: readonly string[];
  readonly groupBy: string | undefined;
  readonly onChange: (label: string) => void;
}

export const GroupChoice = ({ labels, groupBy = "", onChange }: Props): ReactElement => (
  <Field label="One datasheet for">
    <Select style={{ minWidth: 0 }} value={groupBy} onChange={(_, { value }) => onChange(value)}>
      <option value="">All the selected lamps</option>
      {labels.map((label) => (
        <option key={label} value={label}>
          Each value of “{label}”
        </option>
      ))}
    </Select>
  </Field>
);
