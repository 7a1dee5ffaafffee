import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo } from "react";
import { judgeBy } from "../../../../src/measures/judge.ts";
import { spectrumChart } from "../../../../src/report/charts/spectra.ts";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Columns, Hint, Notice, Section } from "../../../ui/layout.tsx";
import { Findings } from "../../../components/limits/findings.tsx";
import { KeepButtons } from "../common/keep-buttons.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import { FurtherParts } from "./further-parts.tsx";
import { keepMix } from "./keep-mix.ts";
import { Optimiser } from "./optimiser.tsx";
import { Readout } from "./readout.tsx";
import { Sliders } from "./sliders.tsx";
import { Target } from "./target.tsx";
import type { Channels } from "./use-channels.ts";
import { useMixerSettings } from "./use-settings.ts";
import { useMix } from "./use-mix.ts";
import { MissingRows } from "./missing-rows.tsx";
import { Objective } from "./objective.tsx";

const useStyles = makeStyles({
  close: { display: "flex", flexDirection: "column", gap: "6px", minWidth: 0 },
  status: { display: "grid", gap: tokens.spacingVerticalXS, ":empty": { position: "absolute" } },
});

function freeName(taken: ViewProps["added"]): string {
  let number = 1;
  while (taken.some(({ name }) => name === `Mix ${number}`)) number++;
  return `Mix ${number}`;
}

export function Mixer({ channels, ...props }: ViewProps & { readonly channels: Channels }): ReactElement {
  const styles = useStyles();
  const settings = useMixerSettings(props.workbook);
  const mix = useMix(channels, settings);
  const { limits } = settings;
  const judge = useMemo(() => limits && judgeBy(limits), [limits]);
  const drawSpectrum = useCallback<Draw>((options) => spectrumChart(mix.spectrum, options), [mix.spectrum]);

  const part = { channels, settings, mix };

  return (
    <Columns>
      {/* Nothing above the sliders may change its height while one is dragged. */}
      <div className={styles.close}>
        <Target settings={settings} mix={mix} />
        <Objective workbook={props.workbook} settings={settings} />
        <Optimiser {...part} />
        <Sliders channels={channels} mix={mix} />
        <div role="status" className={styles.status}>
          {mix.outOfReach && <Notice intent="warning">The lock does not hold. {mix.outOfReach.message}</Notice>}
          {mix.stopped !== undefined && (
            <Hint>The others cannot hold the white point with {channels.lamps[mix.stopped].name} there.</Hint>
          )}
          {settings.problem && <Notice intent="warning">{settings.problem}</Notice>}
        </div>
        <section aria-label="The mix">
          <Readout spectrum={mix.spectrum} channels={channels.spectra} />
        </section>
        <MissingRows channels={channels} />
      </div>
      <div className={styles.close}>
        <KeepButtons
          {...props}
          subject={mix.spectrum}
          write={() => keepMix(props.workbook, part)}
          light={{ name: freeName(props.added), spectrum: mix.spectrum }}
        />
        {limits && judge && (
          <Section title={`Against ${limits.name}`}>
            <Findings verdict={judge(mix.spectrum)} />
          </Section>
        )}
        <Chart draw={drawSpectrum} />
        <FurtherParts {...props} {...part} />
      </div>
    </Columns>
  );
}
