import { Button, makeStyles, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { fixed } from "../../../../src/measures/format.ts";
import { MOST_DEVIATION, type ToleranceResult } from "../../../../src/measures/optimiser/tolerances.ts";
import { ActionStatus } from "../../../ui/action.tsx";
import { Row, Stack } from "../../../ui/layout.tsx";
import { NumberField } from "../../../ui/number-field.tsx";
import { useShortNames } from "../../../ui/use-short-names.ts";
import { runJob } from "../../../work/run.ts";
import { KeepButtons } from "../common/keep-buttons.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import { keepMix } from "./keep-mix.ts";
import type { PartProps } from "./part-props.ts";
import { setTolerance, tolerancesOf } from "../../../state/mixer.ts";
import { Spread } from "./tolerance-result.tsx";
import { useSteady } from "./use-channels.ts";
import { useSearch } from "./use-search.ts";
import { objectiveOf } from "./use-settings.ts";

const NAME_WIDTH = 78;

const useStyles = makeStyles({
  row: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: `${NAME_WIDTH}px repeat(2, minmax(0, 1fr)) 44px`,
    alignItems: "center",
    columnGap: "6px",
    minHeight: "26px",
    "& > span": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  },
  effect: { textAlign: "right", fontVariantNumeric: "tabular-nums" },
});

/** How far the mix moves with LEDs that are off by as much as their bins allow. */
export function Tolerances(props: ViewProps & PartProps): ReactElement {
  const styles = useStyles();
  const { workbook, channels, settings, mix } = props;
  const { lamps, spectra } = channels;
  const { limits } = settings;
  const { weights } = mix;
  const short = useShortNames(lamps, NAME_WIDTH);
  const tolerances = useSteady(tolerancesOf(settings));
  const question = useMemo(() => ({ spectra, weights, tolerances, limits }), [spectra, weights, tolerances, limits]);
  const { action, answer: result, start } = useSearch<ToleranceResult>(question);

  const search = (): Promise<void> =>
    start("Trying the extremes", (task) =>
      runJob("tolerances", { channels: spectra, weights, tolerances, limits: objectiveOf(settings).limits }, task),
    );

  return (
    <Stack tight>
      <div role="group" aria-label="Each channel's tolerances">
        <div className={styles.row} aria-hidden>
          <span />
          <span>± Peak</span>
          <span>± Flux</span>
          <span className={styles.effect}>{result && "Δu′v′"}</span>
        </div>
        {lamps.map(({ key, name }, i) => (
          <div key={key} className={styles.row}>
            <span title={name}>{short(name)}</span>
            <NumberField
              hideLabel
              label={`${name}, wavelength tolerance`}
              unit="nm"
              min={0}
              max={MOST_DEVIATION.nm}
              decimals={1}
              value={tolerances[i].nm}
              onChange={(nm) => setTolerance(settings, i, { ...tolerances[i], nm })}
            />
            <NumberField
              hideLabel
              label={`${name}, flux tolerance`}
              unit="%"
              min={0}
              max={100 * MOST_DEVIATION.flux}
              decimals={1}
              value={100 * tolerances[i].flux}
              onChange={(percent) => setTolerance(settings, i, { ...tolerances[i], flux: percent / 100 })}
            />
            <span className={styles.effect} title={`The largest Δu′v′ that ${name} causes alone`}>
              {result && fixed(result.effects[i], 4)}
            </span>
          </div>
        ))}
      </div>
      <Row>
        <Button disabledFocusable={action.busy} onClick={search}>
          Find the worst case
        </Button>
      </Row>
      <ActionStatus action={action} />
      {result && <Spread {...props} result={result} />}
      {result && (
        <KeepButtons
          {...props}
          title="Write with the worst case"
          subject={result}
          write={() => keepMix(workbook, props, result.worstCase)}
        />
      )}
    </Stack>
  );
}
