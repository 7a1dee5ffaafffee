import { type ReactElement, useCallback } from "react";
import { fixed } from "../../../../src/measures/format.ts";
import { spectraChart } from "../../../../src/report/charts/spectra.ts";
import { orThrow, Refusal } from "../../../../src/spectrum/refusal.ts";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Hint, Notice, Section } from "../../../ui/layout.tsx";
import { Swatch } from "../../../ui/swatch.tsx";
import { RowName, Table } from "../../../ui/table.tsx";
import type { Seen } from "./appearance.ts";
import type { Lights } from "./use-lights.ts";

/** One surface under each light, and its reflectance. */
export function SampleDetails({
  seen: { sample, looks },
  lights,
}: {
  readonly seen: Seen;
  readonly lights: Lights;
}): ReactElement {
  const draw = useCallback<Draw>(
    (options) => spectraChart([{ name: sample.name, spectrum: orThrow(sample.spectrum) }], { ...options, kind: "reflectance" }),
    [sample],
  );
  if (looks instanceof Refusal)
    return (
      <Section title={sample.name}>
        <Notice intent="warning">{looks.message}</Notice>
      </Section>
    );
  return (
    <Section title={sample.name}>
      <Swatch colours={looks.map(({ hex }) => hex)} width="100%" height={44} />
      <Table label={`${sample.name} by light`} headings={["Light", "L*", "a*", "b*", "ΔE00"]}>
        {lights.usable.map((light, i) => (
          <tr key={light.key}>
            <RowName name={light.name} icon={<Swatch colours={[looks[i].hex]} />} />
            {looks[i].lab.map((value, axis) => (
              <td key={axis}>{fixed(value, 1).replace("-", "−")}</td>
            ))}
            <td>
              <strong>{light === lights.reference ? "–" : fixed(looks[i].difference, 2)}</strong>
            </td>
          </tr>
        ))}
      </Table>
      <Hint>{["CIELAB is against each light's own white, for the 2° observer.", ...sample.notes].join(" ")}</Hint>
      <Chart draw={draw} />
    </Section>
  );
}
