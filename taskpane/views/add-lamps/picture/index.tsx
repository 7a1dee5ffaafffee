import { type ReactElement, useCallback, useEffect, useState } from "react";
import { MOST_PIXELS } from "../../../../src/trace/marks.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Hint, Section, Stack } from "../../../ui/layout.tsx";
import { DropZone } from "../import/drop-zone.tsx";
import type { ImportedLamp } from "../../../work/read-files.ts";
import { writeLamps } from "../import/sheet.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { MOST_MEGABYTES, type OpenPicture, openPicture } from "./open-picture.ts";
import { Tracing } from "./tracing.tsx";

export default function PictureView({ workbook, droppedPictures: dropped, show }: ViewProps): ReactElement {
  const action = useAction();
  const { run, busy } = action;
  const [picture, setPicture] = useState<OpenPicture>();
  useEffect(() => () => picture && URL.revokeObjectURL(picture.url), [picture]);

  const take = useCallback(
    ([file, ...others]: readonly File[]) => {
      if (!file) return;
      void run("Opening the picture", async () => {
        setPicture(await openPicture(file));
        return others.length
          ? { intent: "info", message: `Pictures are traced one at a time. This is ${file.name}.` }
          : undefined;
      });
    },
    [run],
  );
  useEffect(() => {
    if (!dropped || busy) return;
    dropped.taken();
    take(dropped.files);
  }, [dropped, busy, take]);

  // The picture stays open, for another of its curves or another try.
  const add = (lamps: readonly ImportedLamp[]): Promise<void> =>
    run("Writing lamps", async ({ progress }) => {
      await workbook.select(await writeLamps(workbook, lamps, progress));
      show(lamps.length > 1 ? "Compare" : "Lamp");
      return undefined;
    });

  return (
    <Stack tight>
      <ActionStatus action={action} />
      {picture ? (
        <Tracing key={picture.url} picture={picture} busy={busy} add={add} close={() => setPicture(undefined)} />
      ) : (
        <Section title="Trace a spectrum from its chart">
          <DropZone take={take} busy={busy} primary label="Choose a picture" accept="image/png,image/jpeg">
            or paste a screenshot with Ctrl+V (⌘V on a Mac), or drop a PNG or JPEG anywhere on the pane. It stays on this
            computer.
          </DropZone>
          <Hint>
            From a PDF, zoom in on the chart before you take the screenshot. Both axes must be linear. A picture may have{" "}
            {MOST_MEGABYTES} MB and {MOST_PIXELS / 1e6} megapixels.
          </Hint>
        </Section>
      )}
    </Stack>
  );
}
