import { Button, Checkbox, makeStyles } from "@fluentui/react-components";
import { Sparkle20Regular } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import { attempt, orThrow, Refusal } from "../../../../src/spectrum/refusal.ts";
import { ActionStatus } from "../../../ui/action.tsx";
import { Hint, Notice } from "../../../ui/layout.tsx";
import { NumberField } from "../../../ui/number-field.tsx";
import { runJob } from "../../../work/run.ts";
import { LEAST_WARM_LEVEL, STEP_RANGE } from "../../../state/mixer.ts";
import { DuvField, KELVIN_FIELD } from "../mixer/target.tsx";
import type { Channels } from "../mixer/use-channels.ts";
import { useMixerSettings, objectiveOf } from "../mixer/use-settings.ts";
import { useSearch } from "../mixer/use-search.ts";
import { Objective } from "../mixer/objective.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import { Result } from "./result.tsx";
import { cctsOver, dimmingLevels, suggestedSpan, type TunedRow, whyMissed } from "./table.ts";

const useStyles = makeStyles({
  span: { display: "grid", gridTemplateColumns: "repeat(3, minmax(0, 1fr))", alignItems: "start", gap: "6px" },
  dimming: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) 66px", alignItems: "center", marginLeft: "-8px" },
  last: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) minmax(0, 2fr)", alignItems: "end", gap: "6px" },
});

const USUAL_WARM_LEVEL = 0.05;

const ENDS = [
  { name: "from", label: "From", rule: {} },
  { name: "to", label: "To", rule: {} },
  { name: "step", label: "Step", rule: STEP_RANGE },
] as const;

/** Tunable white: the channels' levels for each CCT, at one luminous flux. */
export function Tuning(props: ViewProps & { readonly channels: Channels }): ReactElement {
  const styles = useStyles();
  const settings = useMixerSettings(props.workbook);
  const { spectra } = props.channels;
  const { goal, limits } = settings;
  const suggested = useMemo(() => suggestedSpan(spectra), [spectra]);
  const { from = suggested.from, to = suggested.to, step = suggested.step, duv, warmLevel } = settings.value;
  const span = { from, to, step };
  const ccts = useMemo(() => attempt(() => cctsOver({ from, to, step }, spectra.length)), [spectra, from, to, step]);
  const question = useMemo(
    () => ({ spectra, ccts, duv, goal, limits, warmLevel }),
    [spectra, ccts, duv, goal, limits, warmLevel],
  );
  const { action, answer: rows, start } = useSearch<TunedRow[]>(question);

  const tune = (): Promise<void> =>
    start("Tuning", async (task) => {
      settings.accept?.();
      const asked = orThrow(ccts);
      const levels = dimmingLevels(asked, warmLevel ?? 1);
      const table = await runJob("tune", { channels: spectra, ccts: asked, levels, duv, ...objectiveOf(settings) }, task);
      const tuned = table.map((weights, i) => ({ cct: asked[i], level: levels[i], weights }));
      if (table.every((weights) => weights instanceof Refusal)) throw new Error(whyMissed(tuned).join(" "));
      return tuned;
    });

  return (
    <>
      <div role="group" aria-label="CCTs" className={styles.span}>
        {ENDS.map(({ name, label, rule }) => (
          <NumberField
            key={name}
            {...KELVIN_FIELD}
            {...rule}
            label={label}
            value={span[name]}
            empty={{ text: String(suggested[name]), choose: () => settings.set({ [name]: undefined }) }}
            onChange={(kelvin) => settings.set({ [name]: kelvin })}
          />
        ))}
      </div>
      <Objective workbook={props.workbook} settings={settings} />
      <div className={styles.dimming}>
        <Checkbox
          label={warmLevel === undefined ? "Dim to warm" : `Dim to warm: flux at ${Math.min(from, to)} K`}
          checked={warmLevel !== undefined}
          onChange={(_, { checked }) => settings.set({ warmLevel: checked ? USUAL_WARM_LEVEL : undefined })}
        />
        {warmLevel !== undefined && (
          <NumberField
            hideLabel
            label="Flux at the warmest CCT"
            unit="%"
            min={100 * LEAST_WARM_LEVEL}
            max={100}
            decimals={1}
            value={100 * warmLevel}
            onChange={(percent) => settings.set({ warmLevel: percent / 100 })}
          />
        )}
      </div>
      <div className={styles.last}>
        <DuvField settings={settings} />
        <Button
          appearance="primary"
          icon={<Sparkle20Regular />}
          disabledFocusable={action.busy || ccts instanceof Refusal}
          onClick={tune}
        >
          Make the table
        </Button>
      </div>
      <ActionStatus action={action} />
      {ccts instanceof Refusal && <Notice intent="warning">{ccts.message}</Notice>}
      {settings.problem && <Notice intent="warning">{settings.problem}</Notice>}
      {rows ? (
        <Result {...props} settings={settings} rows={rows} />
      ) : (
        <Hint>
          The table gives each channel's level for each CCT, with{" "}
          {warmLevel === undefined ? "the same luminous flux in every row" : "less flux in each warmer row"}.
        </Hint>
      )}
    </>
  );
}
