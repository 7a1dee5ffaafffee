import { Button, Field, Input } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { ratingRowOf } from "../../../../src/cells/rating-rows.ts";
import { FAMILY_TITLE } from "../../../../src/datasheet/fillers.ts";
import type { CommonFields } from "../../../../src/datasheet/lamp.ts";
import { LONGEST_FIELD } from "../../../state/report-fields.ts";
import type { Saved } from "../../../state/use-setting.ts";
import { Hint, Notice } from "../../../ui/layout.tsx";

interface Props {
  /** The fields that the template prints. */
  readonly labels: readonly string[];
  readonly common: Saved<CommonFields>;
}

/** An empty field is still a label that a template may use, and would stand in the way of these. */
const isBuiltIn = (label: string): boolean => label === FAMILY_TITLE || ratingRowOf(label) !== undefined;

/** A box for each field, whose text then stands on every lamp's datasheet. */
export function CommonFieldsForm({ labels, common: { value: fields, update, problem } }: Props): ReactElement {
  const remove = (label: string): void =>
    update((old) => Object.fromEntries(Object.entries(old).filter(([other]) => other !== label)));
  // A text that is set stays in sight, whichever template is chosen.
  const shown = [...new Set([...labels, ...Object.keys(fields)])];
  return (
    <>
      <Hint>What you type here stands on every datasheet, in place of the lamp’s own.</Hint>
      {shown.map((label) => {
        const isSet = Object.hasOwn(fields, label);
        const clear = (
          <Button
            size="small"
            appearance="transparent"
            icon={<Dismiss16Regular />}
            aria-label={`Clear ${label}`}
            onClick={() => remove(label)}
          />
        );
        return (
          <Field
            key={label}
            size="small"
            orientation="horizontal"
            label={{ children: label, style: { overflowWrap: "anywhere" } }}
          >
            <Input
              style={{ minWidth: 0 }}
              value={isSet ? fields[label] : ""}
              placeholder="Each lamp’s own"
              maxLength={LONGEST_FIELD}
              contentAfter={isSet ? clear : undefined}
              onChange={(_, { value }) =>
                value || !isBuiltIn(label) ? update((old) => ({ ...old, [label]: value })) : remove(label)
              }
            />
          </Field>
        );
      })}
      {problem && <Notice intent="warning">{problem}</Notice>}
    </>
  );
}
