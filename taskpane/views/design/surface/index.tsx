import { Button, makeStyles, Select } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { grouped } from "../../../../src/spectrum/refusal.ts";
import { listed } from "../../../selection/describe.ts";
import { useRefs } from "../../../state/ref-store.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Columns, Hint, Notice, Row, Section, Stack } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { LightChooser } from "./light-chooser.tsx";
import { Results } from "./results.tsx";
import { ownSamples, STANDARD_SETS } from "./samples.ts";
import { MOST_SAMPLES, type SavedSurface, SURFACE } from "./saved.ts";
import { useLights } from "./use-lights.ts";

type SampleSet = SavedSurface["set"];

const useStyles = makeStyles({ set: { flex: "1 1 120px", minWidth: 0, "& select": { minWidth: 0, textOverflow: "ellipsis" } } });

/** The sheet cannot say whether a column is a lamp or a surface, so the selection becomes either only at the user's word. */
export function Surface({ workbook, lamps, spectra, added }: ViewProps): ReactElement {
  const styles = useStyles();
  const action = useAction();
  const saved = useRefs(workbook, SURFACE);
  const lights = useLights(saved);
  const reflectances = useMemo(() => saved.value.samples.flatMap((ref) => saved.lampOf(ref) ?? []), [saved]);
  const set = saved.value.set === "own" && !saved.value.samples.length ? "TCS" : saved.value.set;
  const samples = useMemo(() => (set === "own" ? ownSamples(reflectances) : STANDARD_SETS[set].samples()), [set, reflectances]);
  const doubtful = samples.filter(({ isDoubtful }) => isDoubtful).map(({ name }) => name);
  const setSet = (chosen: SampleSet): void => saved.update((now) => ({ ...now, set: chosen }));

  const takeAsSurfaces = (): Promise<void> =>
    action.run("Taking the surfaces", async () => {
      if (spectra.length > MOST_SAMPLES)
        throw new Error(`${grouped(spectra.length)} surfaces are selected; the limit is ${grouped(MOST_SAMPLES)}. Select fewer.`);
      lights.remove(lights.keysOf(spectra.filter(({ named }) => !named)));
      const refs = spectra.map(saved.refTo);
      saved.update((now) => ({ ...now, samples: refs, set: "own" }));
      return undefined;
    });

  const takeAsLights = (): Promise<void> => action.run("Adding the lights", async () => void lights.addLamps(lamps));

  return (
    <Stack>
      <Columns>
        <Section title="Surfaces">
          <Row>
            <Select
              className={styles.set}
              aria-label="Set of surfaces"
              value={set}
              onChange={(_, { value }) => setSet(value as SampleSet)}
            >
              {Object.entries(STANDARD_SETS).map(([name, { title }]) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
              {reflectances.length > 0 && <option value="own">Your {counted(reflectances.length, "surface")}</option>}
            </Select>
            <Button aria-label="Use selected cells as surfaces" disabledFocusable={!lamps.length} onClick={takeAsSurfaces}>
              Use selected
            </Button>
          </Row>
          {set !== "own" && <Hint>For your own, select reflectances in the sheet, as fractions or in percent.</Hint>}
          {doubtful.length > 0 && (
            <Notice intent="warning">
              {listed(doubtful)} may be the spectrum of a lamp, not a reflectance. To use a lamp, add it under Lights.
            </Notice>
          )}
        </Section>
        <LightChooser lights={lights} added={added} addSelected={lamps.length ? takeAsLights : undefined} />
      </Columns>
      <ActionStatus action={action} />
      {lights.problem && <Notice intent="warning">{lights.problem}</Notice>}
      {lights.usable.length < 2 && <Notice>Choose two lights or more to see how the colours shift.</Notice>}
      {lights.reference && <Results workbook={workbook} samples={samples} lights={lights} reference={lights.reference} />}
    </Stack>
  );
}
