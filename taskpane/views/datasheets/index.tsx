import { Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { oneOf, type Setting } from "../../state/setting.ts";
import { useSetting } from "../../state/use-setting.ts";
import { Stack } from "../../ui/layout.tsx";
import type { ViewProps } from "../view.ts";
import { COMMON_FIELDS, headersOf } from "../../state/datasheet-fields.ts";
import { SheetDatasheets } from "./sheets.tsx";
import type { KindProps } from "./steps.tsx";
import { type TemplateFile, WordDatasheets } from "./word.tsx";

const KIND: Setting<"sheet" | "word"> = {
  key: "spectrasheet.datasheetKind",
  version: 1,
  isLocal: true,
  repair: (data) => oneOf(data, ["sheet", "word"] as const, "sheet"),
};

export default function Datasheets(view: ViewProps): ReactElement {
  const kind = useSetting(view.workbook, KIND);
  const common = useSetting(view.workbook, COMMON_FIELDS);
  const [file, setFile] = useState<TemplateFile>();
  // The template is read again only when the labels change, not with every letter of a field.
  const labels = JSON.stringify(useMemo(() => headersOf(view.lamps, common.value), [view.lamps, common.value]));
  const headers = useMemo((): string[] => JSON.parse(labels), [labels]);

  const kindChoice = (
    <RadioGroup
      layout="horizontal"
      aria-label="Kind of datasheet"
      value={kind.value}
      onChange={(_, { value }) => kind.update(() => KIND.repair(value))}
    >
      <Radio value="sheet" label="Excel sheet" />
      <Radio value="word" label="Word document" />
    </RadioGroup>
  );
  const addField = (label: string): void => common.update((old) => ({ [label]: "", ...old }));
  const props: KindProps = { ...view, headers, common, addField };
  return (
    <Stack>
      {kindChoice}
      {kind.value === "word" ? <WordDatasheets {...props} file={file} setFile={setFile} /> : <SheetDatasheets {...props} />}
    </Stack>
  );
}
