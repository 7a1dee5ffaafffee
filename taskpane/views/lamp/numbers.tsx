import { useArrowNavigationGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Measure, valueOf } from "../../../src/measures/measure.ts";
import { sampleShifts } from "../../../src/rendition/tm30.ts";
import { isPower } from "../../../src/spectrum/quantity.ts";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../../src/spectrum/spectrum.ts";
import { Explained } from "../../ui/explained.tsx";
import { Columns, Section, Stack } from "../../ui/layout.tsx";
import { MeasureList } from "../../ui/measure-list.tsx";
import { Shown } from "../../ui/measure.tsx";
import { Table } from "../../ui/table.tsx";
import { hasReport, type LampProps } from "../../components/lamp-props.ts";
import { ELECTRICAL_MEASURES, GENERAL_MEASURES, LOCAL_MEASURES } from "../../components/lamp-measures.ts";
import { ScaleForm } from "./scale.tsx";

const SAMPLE_COUNT = {
  description: "Samples in the hue bin",
  meaning: "How many of the 99 colour samples fall into this bin under the reference; the bin's values are their means.",
};

function HueBins({ spectrum }: { readonly spectrum: Spectrum }): ReactElement {
  const samples = sampleShifts(spectrum);
  const arrows = useArrowNavigationGroup({ axis: "grid", memorizeCurrent: true });
  return (
    <Section title="TM-30 by hue bin">
      <Table
        label="Local values"
        nameShare={0.1}
        headings={["Bin", "Samples", "Chroma shift", "Hue shift", "Fidelity"]}
        body={arrows}
      >
        {LOCAL_MEASURES.map((measures, i) => (
          <tr key={i}>
            <th scope="row">{i + 1}</th>
            <Explained measure={SAMPLE_COUNT}>
              <td>{samples.filter(({ bin }) => bin === i + 1).length}</td>
            </Explained>
            {measures.map((measure) => (
              <Explained key={measure.name} measure={measure}>
                <td>
                  <Shown measure={measure} value={valueOf(measure, spectrum)} />
                </td>
              </Explained>
            ))}
          </tr>
        ))}
      </Table>
    </Section>
  );
}

/** Every measure that is defined for the lamp. Those that depend on its level stand apart, and wait until that is known. */
export function Numbers(props: LampProps): ReactElement {
  const { lamp } = props;
  const { spectrum } = lamp;
  const defined = (measures: readonly Measure[]): Measure[] =>
    measures.filter((measure) => !(valueOf(measure, spectrum) instanceof Refusal));
  const relative = defined(GENERAL_MEASURES.filter(({ absolute, electrical }) => !absolute && !electrical));
  const absolute = isPower(spectrum.quantity)
    ? defined(GENERAL_MEASURES.filter(({ absolute, electrical }) => absolute && !electrical))
    : [];
  return (
    <Columns>
      <Stack tight>
        <ScaleForm key={lamp.key} {...props} />
        {absolute.length > 0 && <MeasureList measures={absolute} spectrum={spectrum} />}
      </Stack>
      {spectrum.rating && (
        <Section title="Power and efficacy">
          <MeasureList measures={ELECTRICAL_MEASURES} spectrum={spectrum} />
        </Section>
      )}
      {[...new Set(relative.map(({ group }) => group))].map((title) => (
        <Section key={title} title={title}>
          <MeasureList measures={relative.filter(({ group }) => group === title)} spectrum={spectrum} />
        </Section>
      ))}
      {hasReport(lamp) && <HueBins spectrum={spectrum} />}
    </Columns>
  );
}
