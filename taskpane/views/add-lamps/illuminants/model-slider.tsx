import { makeStyles, Slider, tokens } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo } from "react";
import { wienPeak } from "../../../../src/colorimetry/planck.ts";
import { spectraChart } from "../../../../src/report/charts/spectra.ts";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Headline } from "../../../ui/headline.tsx";
import { Hint, Row, Stack } from "../../../ui/layout.tsx";
import { NumberField } from "../../../ui/number-field.tsx";
import { LightSwatch } from "../../../ui/swatch.tsx";
import { type LightActions, LightButtons } from "../../../components/light-buttons.tsx";
import { describePeak, formulaName, type Model, modelLight, MODELS, sliderStops } from "./models.ts";

const useStyles = makeStyles({
  controls: {
    display: "grid",
    gridTemplateColumns: "32px minmax(0, 1fr) 80px",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalXS,
  },
});

interface Props {
  readonly model: Model;
  readonly kelvin: number;
  readonly setKelvin: (kelvin: number) => void;
  readonly actions: LightActions;
}

/** A Planckian radiator or daylight at any temperature. Daylight is drawn over the radiator of its temperature. */
export function ModelSlider({ model, kelvin, setKelvin, actions }: Props): ReactElement {
  const styles = useStyles();
  const { from, to } = MODELS[model].range;
  const stops = useMemo(() => sliderStops(model), [model]);
  const light = useMemo(() => modelLight(model, kelvin), [model, kelvin]);
  const draw = useCallback<Draw>(
    (options) =>
      spectraChart(model === "Planck" ? [light] : [light, modelLight("Planck", kelvin)], {
        ...options,
        range: [300, 830],
        marker: { nm: wienPeak(kelvin), label: "Wien's peak" },
      }),
    [model, light, kelvin],
  );
  return (
    <Stack>
      <div className={styles.controls}>
        <LightSwatch spectrum={light.spectrum} width={32} height={32} />
        <Slider
          aria-label="Temperature"
          aria-valuetext={`${kelvin} K`}
          min={0}
          max={stops.length - 1}
          value={stops.findIndex((stop) => stop >= kelvin)}
          onChange={(_, { value }) => setKelvin(stops[value])}
        />
        <NumberField
          hideLabel
          label="Temperature in kelvin"
          unit="K"
          min={from}
          max={to}
          decimals={0}
          value={kelvin}
          onChange={(typed) => setKelvin(Math.round(typed))}
        />
      </div>
      <Chart draw={draw} maxWidth={680} />
      <Row>
        <LightButtons light={light} actions={actions} />
      </Row>
      <Hint>
        Wien's peak of a Planckian radiator at {kelvin} K:{" "}
        <strong style={{ whiteSpace: "nowrap" }}>{describePeak(kelvin)}</strong>. In a formula, this light is "
        {formulaName(model, kelvin)}".
      </Hint>
      <Headline spectrum={light.spectrum} />
    </Stack>
  );
}
