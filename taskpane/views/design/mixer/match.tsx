import { Button, Field, Input } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useCallback, useMemo, useState } from "react";
import { deltaUvPrime } from "../../../../src/colorimetry/chromaticity.ts";
import type { Light } from "../../../../src/colorimetry/illuminants.ts";
import { xyz } from "../../../../src/colorimetry/observer.ts";
import { fixed } from "../../../../src/measures/format.ts";
import { matchSpectrum, misfit } from "../../../../src/measures/optimiser/match.ts";
import { namedLight } from "../../../../src/rendition/named-lights.ts";
import { spectrumChart } from "../../../../src/report/charts/spectra.ts";
import { attempt, orThrow, Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import type { SelectedLamp } from "../../../selection/lamp.ts";
import { type LampRef, repairRef } from "../../../state/lamp-ref.ts";
import { type RefSetting, useRefs } from "../../../state/ref-store.ts";
import { membersOf } from "../../../state/setting.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Hint, Notice, Row, Stack } from "../../../ui/layout.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import type { PartProps } from "./part-props.ts";

/** A lamp on a sheet, or the name of a light. */
interface Target {
  readonly lamp?: LampRef;
  readonly name?: string;
}

const MATCH_TARGET: RefSetting<Target> = {
  key: "spectrasheet.matchTarget",
  version: 1,
  repair(data) {
    const { lamp, name } = membersOf(data);
    return { lamp: repairRef(lamp), name: typeof name === "string" ? name : undefined };
  },
  mapRefs: (target, change) => ({ ...target, lamp: target.lamp && change(target.lamp) }),
  followsCells: true,
};

/** The mix over the target, and how near it comes. */
function Likeness({ mixed, target }: { readonly mixed: Spectrum; readonly target: Light }): ReactElement {
  const draw = useCallback<Draw>(
    (options) => spectrumChart(mixed, { ...options, reference: target, names: ["Mix", target.name] }),
    [mixed, target],
  );
  const distance = attempt(() => deltaUvPrime(xyz(mixed), xyz(target.spectrum)));
  return (
    <>
      <Chart draw={draw} />
      <Hint>
        The mix differs from {target.name} by {fixed(100 * misfit(mixed, target.spectrum), 1)}% RMS
        {distance instanceof Refusal ? "" : `, and in colour by Δu′v′ ${fixed(distance, 4)}`}.
      </Hint>
    </>
  );
}

/** Sets the sliders to the mix that is nearest to a spectrum. */
export function Match({ workbook, current, channels, mix }: ViewProps & PartProps): ReactElement {
  const saved = useRefs(workbook, MATCH_TARGET);
  const { lamp: ref, name } = saved.value;
  const [typed, setTyped] = useState<string>();
  const action = useAction(channels);
  const lamp = ref && saved.lampOf(ref);
  const target = useMemo(() => {
    if (lamp) return attempt((): Light => ({ name: lamp.name, spectrum: orThrow(lamp.spectrum) }));
    return name ? attempt(() => namedLight(name)) : undefined;
  }, [lamp, name]);
  const text = typed ?? name ?? "";

  /** The lock would pull the mix back to its own white point. */
  const match = (find: () => Spectrum, chosen: () => Target): Promise<void> =>
    action.run("Matching", async () => {
      mix.set(matchSpectrum(channels.spectra, find()), { isLocked: false });
      const now = chosen();
      saved.update(() => now);
      setTyped(undefined);
      return undefined;
    });

  function matchNamed(event: FormEvent): void {
    event.preventDefault();
    const wanted = text.trim() || "D65";
    void match(
      () => namedLight(wanted).spectrum,
      () => ({ name: wanted }),
    );
  }
  const matchLamp = (one: SelectedLamp): Promise<void> =>
    match(
      () => orThrow(one.spectrum),
      () => ({ lamp: saved.refTo(one) }),
    );
  const selected = channels.lamps.some(({ key }) => key === current?.key) ? undefined : current;

  return (
    <Stack tight>
      <form onSubmit={matchNamed}>
        <Row atEnd>
          <Field label="A light by its name" style={{ flex: "1 1 0", minWidth: 0 }}>
            <Input value={text} placeholder="D65" autoComplete="off" onChange={(_, { value }) => setTyped(value)} />
          </Field>
          <Button type="submit">Match</Button>
        </Row>
      </form>
      {selected ? (
        <Button onClick={() => matchLamp(selected)}>Match {selected.name}</Button>
      ) : (
        <Hint>Or select a spectrum on a sheet. It need not be white.</Hint>
      )}
      <ActionStatus action={action} />
      {saved.problem && <Notice intent="warning">{saved.problem}</Notice>}
      {target instanceof Refusal && <Notice intent="warning">{`${lamp?.name ?? name}: ${target.message}`}</Notice>}
      {target && !(target instanceof Refusal) && <Likeness mixed={mix.spectrum} target={target} />}
    </Stack>
  );
}
