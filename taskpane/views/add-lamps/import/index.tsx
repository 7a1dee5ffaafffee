import { Button } from "@fluentui/react-components";
import { type ReactElement, startTransition, useCallback, useEffect, useMemo, useState } from "react";
import type { Corrections } from "../../../../src/read/corrections.ts";
import { ActionStatus, type Outcome, type Task, useAction, withWarnings } from "../../../ui/action.tsx";
import { Columns, Row, Section, Stack } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import { Pager, usePage } from "../../../ui/pager.tsx";
import { runJob } from "../../../work/run.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { DropZone } from "./drop-zone.tsx";
import { Preview } from "./preview.tsx";
import { type ImportedLamp, interpolated, type ReadFile } from "../../../work/read-files.ts";
import { Readings } from "./readings.tsx";
import { joinable, joinLamps, writeLamps } from "./sheet.ts";

const LAMPS_A_PAGE = 6;
/** Handing a file to a worker holds up the pane for about a millisecond. */
const FILES_A_JOB = 20;

let filesRead = 0;

const toggled = (keys: readonly string[], key: string): string[] =>
  keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key];

function outcomeOf(files: readonly ReadFile[]): Outcome {
  const count = files.reduce((sum, { lamps }) => sum + lamps.length, 0);
  return withWarnings(
    count ? `Found ${counted(count, "lamp")}.` : "No lamp was found.",
    files.flatMap(({ problems }) => problems),
  );
}

async function readInGroups(files: readonly File[], { signal, progress }: Task): Promise<ReadFile[]> {
  const read: ReadFile[] = [];
  while (read.length < files.length) {
    const group = files.slice(read.length, read.length + FILES_A_JOB).map((file) => ({ id: ++filesRead, file, corrections: {} }));
    read.push(...(await runJob("readFiles", group, { signal, progress: (done) => progress(read.length + done, files.length) })));
  }
  return read;
}

export default function ImportView({ workbook, lamps: selected, dropped, show }: ViewProps): ReactElement {
  const action = useAction();
  const { run } = action;
  const [files, setFiles] = useState<readonly ReadFile[]>([]);
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const [estimated, setEstimated] = useState<readonly string[]>([]);
  const lamps = useMemo(
    () => files.flatMap((file) => file.lamps).map((lamp) => (estimated.includes(lamp.key) ? interpolated(lamp) : lamp)),
    [files, estimated],
  );
  const page = usePage(lamps, LAMPS_A_PAGE);
  const wanted = lamps.filter((lamp) => !leftOut.includes(lamp.key));

  const take = useCallback(
    (chosen: readonly File[]) => {
      if (!chosen.length) return;
      void run("Reading files", async (task) => {
        const read = await readInGroups(chosen, task);
        startTransition(() => setFiles((earlier) => [...earlier, ...read]));
        return outcomeOf(read);
      });
    },
    [run],
  );
  const correct = (old: ReadFile, corrections: Corrections): Promise<void> =>
    run("Reading the file again", async (task) => {
      const read = await runJob("readFiles", [{ id: old.id, file: old.file, corrections }], task);
      setFiles((now) => now.map((file) => (file === old ? read[0] : file)));
      return outcomeOf(read);
    });
  useEffect(() => {
    if (!dropped || action.busy) return;
    dropped.taken();
    take(dropped.files);
  }, [dropped, action.busy, take]);
  const toggle = useCallback(({ key }: ImportedLamp) => setLeftOut((now) => toggled(now, key)), []);
  const toggleEstimate = useCallback(({ key }: ImportedLamp) => setEstimated((now) => toggled(now, key)), []);
  const clear = (): void => {
    setFiles([]);
    setLeftOut([]);
    setEstimated([]);
    action.clear();
  };
  const neighbours = joinable(selected);
  const add = (): Promise<void> =>
    run("Writing lamps", async ({ progress }) => {
      await workbook.select(await writeLamps(workbook, wanted, progress));
      clear();
      show(wanted.length > 1 ? "Compare" : "Lamp");
      return undefined;
    });
  const join = (): Promise<void> =>
    run("Writing lamps", async ({ progress }) => {
      const area = await joinLamps(workbook, wanted, neighbours, progress);
      const first = neighbours.reduce((least, { cells }) => Math.min(least, cells?.values.column ?? least), area.column);
      await workbook.select({ ...area, column: first, columns: area.column + area.columns - first });
      clear();
      show("Compare");
      return undefined;
    });

  return (
    <Stack>
      <Section title="Import instrument files">
        <DropZone take={take} busy={action.busy} primary={!lamps.length} label="Choose files">
          or drop them anywhere on the pane: any spectrometer’s text, CSV, xlsx, xls, ods, TM-27, XML or JSON export. They stay on
          this computer.
        </DropZone>
        <ActionStatus action={action} />
        {files.length > 0 && (
          <Row>
            <Button appearance="primary" disabledFocusable={action.busy || !wanted.length} onClick={add}>
              Add {counted(wanted.length, "lamp")} to a new sheet
            </Button>
            {neighbours.length > 0 && (
              <Button disabledFocusable={action.busy || !wanted.length} onClick={join} style={{ overflowWrap: "anywhere" }}>
                Add to “{neighbours[0].sheet}”
              </Button>
            )}
            <Button disabledFocusable={action.busy} onClick={clear} style={{ minWidth: 0 }}>
              Clear
            </Button>
          </Row>
        )}
      </Section>
      <Readings files={files} busy={action.busy} correct={correct} />
      {lamps.length > 0 && (
        <Section title="Preview" aside={<Pager page={page} noun="lamps" />}>
          <Columns>
            {page.items.map((lamp, i) => (
              <Preview
                key={page.first + i}
                lamp={lamp}
                included={!leftOut.includes(lamp.key)}
                toggle={toggle}
                isEstimate={estimated.includes(lamp.key)}
                toggleEstimate={toggleEstimate}
              />
            ))}
          </Columns>
        </Section>
      )}
    </Stack>
  );
}
