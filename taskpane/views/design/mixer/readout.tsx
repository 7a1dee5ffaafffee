import { makeStyles } from "@fluentui/react-components";
import { type ReactElement, useCallback } from "react";
import { valueOf } from "../../../../src/measures/measure.ts";
import { measureNamed, measuresNamed } from "../../../../src/measures/table.ts";
import { cvgChart } from "../../../../src/report/charts/cvg.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import { statedMeasures } from "../../../write/channel-formulas.ts";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Headline } from "../../../ui/headline.tsx";
import { MeasureList } from "../../../ui/measure-list.tsx";
import { LightSwatch } from "../../../ui/swatch.tsx";

const FURTHER = measuresNamed(["Rcs,h1", "Rf,h1", "LER", "Melanopic DER"]);

interface Props {
  readonly spectrum: Spectrum;
  readonly channels: readonly Spectrum[];
}

const RF = measureNamed("Rf");

const useStyles = makeStyles({
  beside: {
    display: "grid",
    // The graphic gives way in a short pane, so that it stays whole under the sliders.
    gridTemplateColumns: "clamp(110px, 100vh - 516px, 50%) minmax(0, 1fr)",
    alignItems: "start",
    gap: "8px",
    "& dl": { display: "block" },
  },
});

/** The mix's numbers, and its colour vector graphic or, where it has none, its colour. */
export function Readout({ spectrum, channels }: Props): ReactElement {
  const styles = useStyles();
  const draw = useCallback<Draw>((options) => cvgChart(spectrum, options), [spectrum]);
  return (
    <Headline spectrum={spectrum}>
      <div className={styles.beside}>
        {valueOf(RF, spectrum) instanceof Refusal ? (
          <LightSwatch spectrum={spectrum} width="100%" height={96} />
        ) : (
          <Chart draw={draw} />
        )}
        <MeasureList measures={[...statedMeasures(channels), ...FURTHER]} spectrum={spectrum} />
      </div>
    </Headline>
  );
}
