import { Button, Link } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons";
import { type ReactElement, useRef, useState } from "react";
import { useSetting } from "../../state/use-setting.ts";
import { EmptyState } from "../../components/empty-state.tsx";
import { Notice, Row, Stack } from "../../ui/layout.tsx";
import type { ViewProps } from "../../components/view-props.ts";
import { useSpecifications } from "../../components/limits/choices.ts";
import { Chooser } from "../../components/limits/chooser.tsx";
import { DifferingLimits } from "./differing-limits.tsx";
import { Exports } from "./exports.tsx";
import { LimitsEditor } from "../../components/limits/limits-editor.tsx";
import { SPECIFICATIONS_SETTING } from "../../state/specifications.ts";
import { Tolerances } from "./tolerances.tsx";
import { Verdicts } from "./verdicts.tsx";

export default function Check(props: ViewProps): ReactElement {
  const { workbook, lamps } = props;
  const { value: saved, update, problem } = useSetting(workbook, SPECIFICATIONS_SETTING);
  const { specifications, faulty, chosen: columns } = useSpecifications(workbook);
  const [editor, setEditor] = useState<{ name?: string }>();
  const opener = useRef<HTMLButtonElement>(null);
  const edit = (name: string): void => setEditor({ name });

  function closeEditor(): void {
    setEditor(undefined);
    opener.current?.focus();
  }

  return (
    <Stack>
      <Stack tight>
        <Row>
          <Chooser
            specifications={specifications}
            chosen={saved.chosen}
            choose={(chosen) => update((now) => ({ ...now, chosen }))}
          />
          <Button ref={opener} size="small" icon={<Add16Regular />} onClick={() => setEditor(editor ?? {})}>
            Own limits
          </Button>
        </Row>
        {lamps.length > 0 && <Exports {...props} />}
      </Stack>
      {problem && <Notice intent="warning">{problem}</Notice>}
      {faulty.map(({ name, fault }) => (
        <Notice key={name} intent="error">
          "{name}" is not used. {fault}{" "}
          <Link inline onClick={() => edit(name)}>
            Edit it
          </Link>
        </Notice>
      ))}
      <DifferingLimits workbook={workbook} specifications={specifications} />
      {editor && <LimitsEditor key={editor.name} workbook={workbook} editing={editor.name} close={closeEditor} />}
      {lamps.length === 0 ? (
        <EmptyState {...props} title="Select lamps to check">
          Select one lamp or a thousand. Each is checked against the specifications that you choose.
        </EmptyState>
      ) : (
        <>
          {columns.length ? (
            <Verdicts {...props} specifications={columns} edit={edit} />
          ) : (
            <Notice>For verdicts and a yield, choose under Specifications, or add limits of your own.</Notice>
          )}
          <Tolerances {...props} />
        </>
      )}
    </Stack>
  );
}
