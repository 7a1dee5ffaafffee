import { Button, Field, Input, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { FIELD_NAMES, LONGEST_FIELD, sheetFields } from "../../../state/report-fields.ts";
import { Hint, Section } from "../../../ui/layout.tsx";
import type { LampProps } from "../../../components/lamp-props.ts";

export function FieldsForm({ lamp, reports }: Pick<LampProps, "lamp" | "reports">): ReactElement {
  const fields = reports.fieldsOf(lamp);
  const fromSheet = sheetFields(lamp);
  const isEdited = FIELD_NAMES.some((name) => fields[name] !== fromSheet[name]);
  const reset = (
    <Button size="small" appearance="subtle" disabledFocusable={!isEdited} onClick={() => reports.editFields(lamp, null)}>
      Reset to the sheet
    </Button>
  );
  return (
    <Section title="About this lamp" aside={reset}>
      {FIELD_NAMES.map((name) => {
        const control = {
          value: fields[name],
          maxLength: LONGEST_FIELD,
          onChange: (_: unknown, { value }: { value: string }) => reports.editFields(lamp, { [name]: value }),
        };
        return (
          <Field key={name} label={name[0].toUpperCase() + name.slice(1)}>
            {name === "notes" ? <Textarea {...control} resize="vertical" /> : <Input {...control} />}
          </Field>
        );
      })}
      <Hint>Lines with these labels above the spectrum fill the fields. What you type is saved in the workbook.</Hint>
    </Section>
  );
}
