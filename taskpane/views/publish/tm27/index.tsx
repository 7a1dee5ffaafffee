import { Button } from "@fluentui/react-components";
import { ArrowDownload20Regular } from "@fluentui/react-icons";
import { strToU8, zipSync } from "fflate";
import type { ReactElement } from "react";
import { writeTm27 } from "../../../../src/formats/write-tm27.ts";
import { inSi } from "../../../../src/find/index.ts";
import { safeFileName, uniqueFileNames } from "../../../../src/report/file-name.ts";
import { isPower } from "../../../../src/spectrum/quantity.ts";
import { download } from "../../../export/download.ts";
import { headerTexts, isSound, type SoundLamp } from "../../../selection/lamp.ts";
import { ActionStatus, type Outcome, type Task, useAction } from "../../../ui/action.tsx";
import { Unreadable } from "../../../components/suggestions.tsx";
import { LampPicker } from "../../../components/lamp-picker.tsx";
import { Hint, Row, Section } from "../../../ui/layout.tsx";
import { mapPaced } from "../../../../src/report/pace.ts";
import type { ViewProps } from "../../../components/view-props.ts";

/** Saves lamps of the selection as IES TM-27. */
export default function Tm27(props: ViewProps): ReactElement {
  const { workbook, lamps, current, reports } = props;
  const action = useAction(current);
  const sound = lamps.filter(isSound);

  const documentOf = (lamp: SoundLamp): string => {
    const { source, manufacturer, model, date } = reports.fieldsOf(lamp);
    const details = { ...headerTexts(lamp), Manufacturer: manufacturer, Model: model, Date: date };
    const { quantity } = lamp.spectrum;
    const unit = isPower(quantity) ? inSi({ quantity }) : undefined;
    return writeTm27({ name: source, spectrum: lamp.spectrum, unit, details });
  };
  const saveOne = async (lamp: SoundLamp): Promise<Outcome> =>
    download(workbook, `${safeFileName(lamp.name)}.spdx`, documentOf(lamp));
  const saveAll = async ({ progress }: Task): Promise<Outcome> => {
    const documents = await mapPaced(sound, (lamp) => strToU8(documentOf(lamp)), progress);
    const names = uniqueFileNames(sound.map(({ name }) => name));
    return download(
      workbook,
      "Spectra.zip",
      zipSync(Object.fromEntries(names.map((name, i) => [`${name}.spdx`, documents[i]])), { level: 1 }),
    );
  };

  return (
    <Section title="Export as IES TM-27">
      <Hint>
        {current ? "Saves the spectrum" : "Select a lamp to save its spectrum"} as a .spdx file, which lighting design programs
        read.
      </Hint>
      {current && <LampPicker {...props} />}
      {current && <Unreadable {...props} lamp={current} />}
      {current && isSound(current) && (
        <Row>
          <Button
            appearance="primary"
            icon={<ArrowDownload20Regular />}
            disabledFocusable={action.busy}
            onClick={() => action.run("Saving", () => saveOne(current))}
          >
            Save .spdx
          </Button>
          {sound.length > 1 && (
            <Button disabledFocusable={action.busy} onClick={() => action.run("Writing files", saveAll)}>
              Save all as zip
            </Button>
          )}
        </Row>
      )}
      <ActionStatus action={action} />
    </Section>
  );
}
