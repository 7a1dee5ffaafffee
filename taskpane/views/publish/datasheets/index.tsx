import { Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { oneOf, type Setting } from "../../../state/setting.ts";
import { useSetting } from "../../../state/use-setting.ts";
import { Stack } from "../../../ui/layout.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import { COMMON_FIELDS, datasheetLamp, headersOf } from "../../../state/datasheet-fields.ts";
import { SheetDatasheets } from "./sheets.tsx";
import type { KindProps } from "./steps.tsx";
import { type WordChoice, WordDatasheets } from "./word.tsx";

const KIND: Setting<"sheet" | "word"> = {
  key: "spectrasheet.datasheetKind",
  version: 1,
  isLocal: true,
  repair: (data) => oneOf(data, ["sheet", "word"] as const, "sheet"),
};

export default function Datasheets(view: ViewProps): ReactElement {
  const kind = useSetting(view.workbook, KIND);
  const common = useSetting(view.workbook, COMMON_FIELDS);
  const [choice, setChoice] = useState<WordChoice>();
  // The template is read again only when the labels change, not with every letter of a field.
  const labels = JSON.stringify(useMemo(() => headersOf(view.lamps, common.value), [view.lamps, common.value]));
  const headers = useMemo((): string[] => JSON.parse(labels), [labels]);
  const { fieldsOf } = view.reports;
  const datasheetLamps = useMemo(
    () => view.lamps.map((lamp) => datasheetLamp(lamp, fieldsOf(lamp), common.value, headers)),
    [view.lamps, fieldsOf, common.value, headers],
  );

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
  const props: KindProps = { ...view, datasheetLamps, headers, common, addField };
  return (
    <Stack>
      {kindChoice}
      {kind.value === "word" ? (
        <WordDatasheets {...props} choice={choice} setChoice={setChoice} />
      ) : (
        <SheetDatasheets {...props} />
      )}
    </Stack>
  );
}
