import { type ReactElement, useCallback } from "react";
import { xyOf } from "../../../../src/colorimetry/chromaticity.ts";
import { ellipseAround } from "../../../../src/colorimetry/macadam.ts";
import { xyz } from "../../../../src/colorimetry/observer.ts";
import { fixed } from "../../../../src/measures/format.ts";
import { labelWithUnit } from "../../../../src/measures/measure.ts";
import type { ToleranceResult } from "../../../../src/measures/optimiser/tolerances.ts";
import { measureNamed } from "../../../../src/measures/table.ts";
import { chromaticityChart } from "../../../../src/report/charts/chromaticity.ts";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Hint, Notice } from "../../../ui/layout.tsx";
import { withMinus } from "../../../ui/measure.tsx";
import { Table } from "../../../ui/table.tsx";
import type { PartProps } from "./part-props.ts";
import { closeValue } from "./trade-off-chart.ts";

const ELLIPSE_STEPS = 3;

/** The spread on the chromaticity chart, the worst results, and what causes most of them. */
export function Spread({
  channels,
  settings: { limits },
  mix: { spectrum },
  result,
}: PartProps & { readonly result: ToleranceResult }): ReactElement {
  const { outline, deltaUv, sdcm, ranges, effects, failure, isExhaustive } = result;
  const draw = useCallback<Draw>(
    (options) =>
      chromaticityChart([{ name: "Mix", spectrum }], {
        ...options,
        space: "uv",
        region: { name: "Tolerances", outline },
        ellipses: sdcm !== undefined && [ellipseAround(xyOf(xyz(spectrum)), "around the mix")],
        steps: ELLIPSE_STEPS,
      }),
    [spectrum, outline, sdcm],
  );
  const most = Math.max(...effects);
  return (
    <>
      <Notice intent={failure ? "warning" : "info"}>
        The colour moves by up to Δu′v′ {fixed(deltaUv, 4)}
        {sdcm !== undefined && `, or ${fixed(sdcm, 1)} SDCM`}.{" "}
        {most > 0 && `${channels.lamps[effects.indexOf(most)].name} matters most. `}
        {limits &&
          (failure ? `${limits.name} does not always hold. At worst, ${withMinus(failure)}` : `${limits.name} still holds.`)}
      </Notice>
      <Table label="Results over the tolerances" headings={["Measure", "Lowest", "Nominal", "Highest"]}>
        {ranges.map(({ name, low, nominal, high }) => (
          <tr key={name}>
            <th scope="row">{labelWithUnit(measureNamed(name))}</th>
            {[low, nominal, high].map((value, i) => (
              <td key={i}>{withMinus(closeValue(measureNamed(name), value))}</td>
            ))}
          </tr>
        ))}
      </Table>
      <Chart draw={draw} />
      <Hint>
        {sdcm !== undefined && `The ellipse is ${ELLIPSE_STEPS} MacAdam steps around the mix. `}
        {isExhaustive
          ? "Every combination of the extremes was tried."
          : "The combinations are too many to try them all, so the worst were searched for."}
      </Hint>
    </>
  );
}
