import { Button, makeStyles } from "@fluentui/react-components";
import { ArrowUndo20Regular, Sparkle20Regular } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import { fixed } from "../../../../src/measures/format.ts";
import { mix as mixOf } from "../../../../src/spectrum/combine.ts";
import { ActionStatus } from "../../../ui/action.tsx";
import { Hint } from "../../../ui/layout.tsx";
import { runJob } from "../../../work/run.ts";
import type { PartProps } from "./part-props.ts";
import { closeValue } from "./trade-off-chart.ts";
import { objectiveOf, objectiveText } from "./use-settings.ts";
import { useSearch } from "./use-search.ts";

const useStyles = makeStyles({
  row: { display: "grid", gridTemplateColumns: "auto auto minmax(0, 1fr)", alignItems: "center", gap: "4px" },
  // No higher than the button, since it comes and goes above the sliders.
  said: { maxHeight: "32px", overflow: "hidden" },
});

interface Optimum {
  readonly before: readonly number[];
  readonly weights: readonly number[];
  readonly text: string;
}

/** Finds the best weights at the target. */
export function Optimiser({ channels: { spectra }, settings, mix }: PartProps): ReactElement {
  const styles = useStyles();
  const { goal, limits } = settings;
  const { cct, duv } = settings.value;
  const question = useMemo(() => ({ spectra, cct, duv, goal, limits }), [spectra, cct, duv, goal, limits]);
  const { action, answer, start } = useSearch<Optimum>(question);
  const optimum = answer?.weights.every((weight, i) => weight === mix.weights[i]) ? answer : undefined;

  const optimise = (): Promise<void> =>
    start("Optimising", async (task) => {
      const weights = await runJob("optimise", { channels: spectra, cct, duv, ...objectiveOf(settings) }, task);
      const { measure } = goal;
      const value = closeValue(measure, measure.compute(mixOf(spectra, weights)));
      mix.set(weights);
      return { before: mix.weights, weights, text: `${objectiveText(settings)} at ${fixed(cct, 0)} K: ${value}.` };
    });

  return (
    <>
      <div className={styles.row}>
        <Button appearance="primary" icon={<Sparkle20Regular />} disabledFocusable={action.busy} onClick={optimise}>
          Optimise
        </Button>
        <Button
          appearance="subtle"
          icon={<ArrowUndo20Regular />}
          aria-label="Undo optimising"
          title="Undo optimising"
          disabledFocusable={!optimum}
          onClick={() => optimum && mix.set(optimum.before)}
        />
        <div role="status" className={styles.said} title={optimum?.text}>
          {optimum && <Hint>{optimum.text}</Hint>}
        </div>
      </div>
      <ActionStatus action={action} />
    </>
  );
}
