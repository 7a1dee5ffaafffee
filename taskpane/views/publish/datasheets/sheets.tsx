import { Field, Link, Select } from "@fluentui/react-components";
import { type ReactElement, useRef } from "react";
import type { BatchSettings } from "../../../../src/datasheet/fill.ts";
import type { Starter } from "../../../../src/datasheet/starters.ts";
import { cellAt } from "../../../address.ts";
import { outputTrackerOf } from "../../../outputs/tracker.ts";
import { makeDatasheets } from "../../../outputs/make.ts";
import type { Setting } from "../../../state/setting.ts";
import { useSetting } from "../../../state/use-setting.ts";
import { ActionStatus, type Outcome, type Task, useAction } from "../../../ui/action.tsx";
import { Notice } from "../../../ui/layout.tsx";
import { counted, messageOf } from "../../../message.ts";
import type { Area } from "../../../workbook.ts";
import { Guide } from "./guide.tsx";
import { insertPlaceholder } from "./insert.ts";
import { MakeAgain } from "./make-again.tsx";
import { FindingsList, TemplateNotice } from "./notices.tsx";
import { PdfSteps } from "./pdf-steps.tsx";
import { writeStarter } from "./starters.ts";
import { type KindProps, StarterButtons, Steps } from "./steps.tsx";
import { readTemplate } from "../../../write/sheet-template.ts";
import { useTemplate } from "./use-template.ts";

export const TEMPLATE_SHEET: Setting<string> = {
  key: "spectrasheet.templateSheet",
  version: 1,
  repair: (data) => (typeof data === "string" ? data : ""),
};

const firstCell = (sheet: string): Area => cellAt({ sheet, row: 0, column: 0 });

/** Datasheets as copies of a sheet. */
export function SheetDatasheets(props: KindProps): ReactElement {
  const { workbook, lamps, datasheetLamps, headers, common, addField, reports } = props;
  const view = useRef<HTMLDivElement>(null);
  const preparing = useAction();
  const { value: sheet, update } = useSetting(workbook, TEMPLATE_SHEET);
  const { sheets, template, failure } = useTemplate(workbook, sheet, headers, view);

  const goTo = (cell: Area): Promise<void> => preparing.run("Going there", async () => void (await workbook.select(cell)));
  const addStarter = (starter: Starter): Promise<void> =>
    preparing.run("Adding the template", async () => {
      const name = await writeStarter(workbook, starter, reports.language, datasheetLamps);
      update(() => name);
      await workbook.select(firstCell(name));
      return `“${name}” was added. Change it as you like.`;
    });
  async function insert(placeholder: string): Promise<Outcome> {
    if (!sheets.includes(sheet)) return { intent: "info", message: "Choose the template sheet first." };
    return insertPlaceholder(workbook, sheet, placeholder);
  }

  async function make({ signal }: Task, options: BatchSettings): Promise<Outcome> {
    preparing.clear();
    const latest = await readTemplate(workbook, sheet, headers);
    const { made, skipped, remarks, stop } = await outputTrackerOf(workbook).run((context) =>
      makeDatasheets(context, latest, lamps, common.value, options),
    );
    const renewed = made.filter(({ how }) => how === "renewed").length;
    const message = (
      <>
        {stop && (signal.aborted ? "Cancelled." : messageOf(stop.error))}{" "}
        {made.length ? `Made ${counted(made.length, "datasheet")}.` : "No datasheet was made."}{" "}
        {renewed > 0 && `${counted(renewed, "older one")} ${renewed > 1 ? "were" : "was"} replaced. `}
        {made.length > 0 && (
          <Link inline onClick={() => goTo(firstCell(made[0].sheet))}>
            {made.length > 1 ? "Show the first" : "Show"}
          </Link>
        )}
        <FindingsList skipped={skipped} remarks={remarks} total={lamps.length} isPast />
      </>
    );
    if (!made.length) return { intent: "error", message };
    return { intent: stop || skipped.length || remarks.length ? "warning" : "success", message };
  }

  return (
    <div ref={view}>
      <Steps
        {...props}
        template={template}
        hint={`Each ${template?.isFamily ? "family" : "lamp"} gets a sheet, named after it. One that was made before is renewed.`}
        make={make}
        footer={
          <>
            <MakeAgain workbook={workbook} template={sheet} />
            <PdfSteps steps={workbook.pdfSteps} />
          </>
        }
      >
        <Field
          label="Template sheet"
          hint={template ? undefined : "A sheet of your own design, with placeholders such as {{CCT}}."}
        >
          <Select value={sheets.includes(sheet) ? sheet : ""} onChange={(_, { value }) => update(() => value)}>
            <option value="">Choose a sheet…</option>
            {sheets.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
        {template && <TemplateNotice template={template} goTo={goTo} addField={addField} />}
        {failure && <Notice intent="warning">{failure}</Notice>}
        <StarterButtons take={addStarter} />
        <ActionStatus action={preparing} />
        <Guide headers={headers} isWord={false} take={insert} />
      </Steps>
    </div>
  );
}
