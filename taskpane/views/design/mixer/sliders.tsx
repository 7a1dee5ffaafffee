import { makeStyles, Slider, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { fixed } from "../../../../src/measures/format.ts";
import { NumberField } from "../../../ui/number-field.tsx";
import { LightSwatch } from "../../../ui/swatch.tsx";
import { useShortNames } from "../../../ui/use-short-names.ts";
import type { Channels } from "./use-channels.ts";
import type { Mix } from "./use-mix.ts";

const NAME_WIDTH = 78;

const useStyles = makeStyles({
  // Many channels scroll among themselves, and leave the result in view. Half a row shows that there are more.
  list: {
    maxHeight: "max(143px, 100vh - 510px)",
    overflowY: "auto",
    overflowX: "hidden",
    scrollbarWidth: "thin",
    position: "relative",
  },
  row: {
    display: "grid",
    gridTemplateColumns: `16px ${NAME_WIDTH}px minmax(0, 1fr) 66px`,
    alignItems: "center",
    columnGap: "6px",
    minHeight: "26px",
  },
  name: { fontSize: tokens.fontSizeBase200, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  slider: { minWidth: 0 },
});

/** A slider stands on whole percents, and on 0 only when its channel is off. */
const notchOf = (weight: number): number => weight && Math.max(1, Math.round(100 * weight));

interface Props {
  readonly channels: Channels;
  readonly mix: Mix;
}

/** One slider for each channel, in percent of its selected spectrum. */
export function Sliders({ channels: { lamps, spectra }, mix: { weights, move } }: Props): ReactElement {
  const styles = useStyles();
  const short = useShortNames(lamps, NAME_WIDTH);
  return (
    <div role="group" aria-label="Channels" className={styles.list}>
      {lamps.map(({ key, name }, i) => (
        <div key={key} className={styles.row}>
          <LightSwatch spectrum={spectra[i]} />
          <span className={styles.name} title={name}>
            {short(name)}
          </span>
          <Slider
            className={styles.slider}
            size="small"
            aria-label={name}
            aria-valuetext={`${fixed(100 * weights[i], 1)}%`}
            min={0}
            max={100}
            value={notchOf(weights[i])}
            onChange={(_, { value }) => move(i, value / 100)}
          />
          <NumberField
            hideLabel
            label={`${name} in percent`}
            unit="%"
            min={0}
            max={100}
            decimals={1}
            value={100 * weights[i]}
            onChange={(percent) => move(i, percent / 100)}
          />
        </div>
      ))}
    </div>
  );
}
