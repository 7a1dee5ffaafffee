import { Button, Link } from "@fluentui/react-components";
import { FolderOpen20Regular } from "@fluentui/react-icons";
import { type ChangeEvent, type ReactElement, useMemo, useRef } from "react";
import type { BatchSettings } from "../../../../src/datasheet/fill.ts";
import { type Starter, STARTER_TITLES } from "../../../../src/datasheet/starters.ts";
import { checkTemplateSize, MOST_TEMPLATE_MB } from "../../../../src/datasheet/word/package.ts";
import { readWordTemplate } from "../../../../src/datasheet/word/read.ts";
import { attempt, Refusal } from "../../../../src/spectrum/refusal.ts";
import { copyText } from "../../../export/clipboard.tsx";
import { download } from "../../../export/download.ts";
import { ActionStatus, type Outcome, type Task, useAction } from "../../../ui/action.tsx";
import { Hint, Notice, Row } from "../../../ui/layout.tsx";
import { Guide } from "./guide.tsx";
import { FindingsList, TemplateNotice } from "./notices.tsx";
import { type KindProps, StarterButtons, Steps } from "./steps.tsx";
import { type TemplateFile, useWordStarter } from "./use-word-starter.ts";
import { wordFile } from "./word-files.ts";

/** The user's own document, or one of the starters. */
export type WordChoice = TemplateFile | Starter;

interface Props extends KindProps {
  readonly choice: WordChoice | undefined;
  readonly setChoice: (choice: WordChoice | undefined) => void;
}

const SHEETS_INSTEAD = "If nothing arrives, make the datasheets as sheets, or open the workbook in Excel on the web.";

/** Datasheets as Word documents. */
export function WordDatasheets({ choice, setChoice, ...props }: Props): ReactElement {
  const { workbook, headers, reports, addField, datasheetLamps: lamps } = props;
  const input = useRef<HTMLInputElement>(null);
  const preparing = useAction();
  const starter = typeof choice === "string" ? choice : undefined;
  const written = useWordStarter(starter, reports, lamps);
  const file = typeof choice === "string" ? written.file : choice;
  const read = useMemo(() => file && attempt(() => readWordTemplate(file.bytes, file.name, headers)), [file, headers]);
  const template = read instanceof Refusal ? undefined : read;

  function picked({ target }: ChangeEvent<HTMLInputElement>): void {
    const chosen = target.files?.[0];
    // The same file can then be picked again, after it has been edited.
    target.value = "";
    if (!chosen) return;
    void preparing.run("Reading the template", async () => {
      setChoice(undefined);
      checkTemplateSize(chosen.size);
      return void setChoice({ name: chosen.name, bytes: new Uint8Array(await chosen.arrayBuffer()) });
    });
  }
  const saveStarter = ({ name, bytes }: TemplateFile): Promise<void> =>
    preparing.run("Saving the template", async () => download(workbook, name, bytes, SHEETS_INSTEAD));

  async function make(_: Task, options: BatchSettings): Promise<Outcome> {
    if (!template) throw new Error("Choose a template first.");
    preparing.clear();
    const { file: made, skipped, remarks } = await wordFile(template, lamps, options);
    const sent = made ? download(workbook, made.name, made.bytes, SHEETS_INSTEAD) : "No datasheet was made.";
    if (!skipped.length && !remarks.length) return sent;
    const message = (
      <>
        {typeof sent === "string" ? sent : sent.message}
        <FindingsList skipped={skipped} remarks={remarks} total={lamps.length} isPast />
      </>
    );
    return { intent: made ? "warning" : "error", message };
  }

  return (
    <Steps
      {...props}
      template={template}
      hint={`Each ${template?.isFamily ? "family" : "lamp"} gets a Word document, named after it. Several come as a zip.`}
      make={make}
    >
      <input ref={input} hidden type="file" accept=".docx,.dotx" aria-label="Word template" onChange={picked} />
      <Row>
        <Button icon={<FolderOpen20Regular />} onClick={() => input.current?.click()}>
          Choose a document
        </Button>
      </Row>
      {!choice && <Hint>{`A .docx of your own design, up to ${MOST_TEMPLATE_MB} MB, with placeholders such as {{CCT}}.`}</Hint>}
      <StarterButtons take={setChoice} />
      {file && !starter && <Hint>The template is “{file.name}”. After you change it in Word, choose it again.</Hint>}
      {starter && (
        <Hint>
          The template is the starter “{STARTER_TITLES[starter]}”.{" "}
          {file && (
            <Link inline onClick={() => saveStarter(file)}>
              Save it, to change it in Word
            </Link>
          )}
        </Hint>
      )}
      {written.failure && <Notice intent="error">{written.failure}</Notice>}
      {template && <TemplateNotice template={template} addField={addField} />}
      {read instanceof Refusal && <Notice intent="error">{read.message}</Notice>}
      <ActionStatus action={preparing} />
      <Guide headers={headers} isWord take={copyText} />
    </Steps>
  );
}
