import { Button, makeStyles, Switch, typographyStyles } from "@fluentui/react-components";
import { Eyedropper20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { CCT_RANGE, colourTemperature, MAX_DUV } from "../../../../src/colorimetry/cct.ts";
import { fixed } from "../../../../src/measures/format.ts";
import { attempt, Refusal } from "../../../../src/spectrum/refusal.ts";
import { NumberField } from "../../../ui/number-field.tsx";
import type { OpenSettings } from "./use-settings.ts";
import type { Mix } from "./use-mix.ts";

const useStyles = makeStyles({
  row: { display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr)) auto auto", alignItems: "start", columnGap: "6px" },
  take: { marginTop: "22px" },
  lock: {
    "& label": { ...typographyStyles.caption1, padding: "2px 0 4px", textAlign: "center" },
    "& > div": { margin: "6px 0" },
  },
});

export const KELVIN_FIELD = { unit: "K", min: CCT_RANGE.from, max: CCT_RANGE.to, decimals: 0 } as const;

/** Left empty, it asks for the nearest to the Planckian locus that the channels allow. */
export const DuvField = ({ settings: { value, set } }: { readonly settings: OpenSettings }): ReactElement => (
  <NumberField
    label="Duv"
    min={-MAX_DUV}
    max={MAX_DUV}
    decimals={4}
    value={value.duv === "nearest" ? undefined : value.duv}
    empty={{ text: "Nearest 0", choose: () => set({ duv: "nearest" }) }}
    onChange={(duv) => set({ duv })}
  />
);

/** The white point that the lock holds, and that the optimiser aims at. */
export function Target({ settings, mix }: { readonly settings: OpenSettings; readonly mix: Mix }): ReactElement {
  const styles = useStyles();
  const { cct, isLocked } = settings.value;
  const now = attempt(() => colourTemperature(mix.spectrum));
  return (
    <div role="group" aria-label="Target white point" className={styles.row}>
      <NumberField {...KELVIN_FIELD} label="Target CCT" value={cct} onChange={(typed) => settings.set({ cct: typed })} />
      <DuvField settings={settings} />
      <Button
        className={styles.take}
        appearance="subtle"
        icon={<Eyedropper20Regular />}
        aria-label="Take the target from the mix"
        title="Take the target from the mix"
        disabledFocusable={now instanceof Refusal}
        onClick={() => now instanceof Refusal || mix.set(mix.weights, { cct: now.cct, duv: now.duv })}
      />
      <Switch
        className={styles.lock}
        label="Lock"
        labelPosition="above"
        aria-label={`Lock at ${fixed(cct, 0)} K`}
        title="Hold the target while a slider moves"
        checked={isLocked}
        onChange={(_, { checked }) => mix.set(mix.weights, { isLocked: checked })}
      />
    </div>
  );
}
