import { Button } from "@fluentui/react-components";
import { Delete20Regular, Image20Regular } from "@fluentui/react-icons";
import { type ChangeEvent, type ReactElement, useRef } from "react";
import { MAX_LOGO_KB } from "../../../state/report-page.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Hint, Row, Section } from "../../../ui/layout.tsx";
import type { LampProps } from "../../../components/lamp-props.ts";

export function LogoPicker({ reports }: Pick<LampProps, "reports">): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const action = useAction();
  const setLogo = (file: File | null): Promise<void> =>
    action.run("Setting the logo", async () => void (await reports.setLogo(file)));
  function picked({ target }: ChangeEvent<HTMLInputElement>): void {
    if (target.files?.length) void setLogo(target.files[0]);
    // The same file can then be picked again.
    target.value = "";
  }
  return (
    <Section title="Company logo">
      <input ref={input} hidden type="file" accept="image/png,image/jpeg" aria-label="Logo file" onChange={picked} />
      <Row>
        <Button icon={<Image20Regular />} onClick={() => input.current?.click()}>
          {reports.logo ? "Replace logo" : "Add logo"}
        </Button>
        <Button icon={<Delete20Regular />} disabledFocusable={!reports.logo} onClick={() => setLogo(null)}>
          Remove
        </Button>
      </Row>
      <Hint>PNG or JPEG, up to {MAX_LOGO_KB} KB. It goes on every report of this workbook.</Hint>
      <ActionStatus action={action} />
    </Section>
  );
}
