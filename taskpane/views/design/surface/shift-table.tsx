import { makeStyles, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { shiftVerdict } from "../../../../src/colorimetry/surface.ts";
import { fixed } from "../../../../src/measures/format.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import { Hint, Section } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import { Fold } from "../../../ui/remarks.tsx";
import { LightSwatch } from "../../../ui/swatch.tsx";
import { RowName, Table } from "../../../ui/table.tsx";
import { meanOf, type Seen } from "./appearance.ts";
import type { Lights } from "./use-lights.ts";

const useStyles = makeStyles({ reference: { maxWidth: "60%", "& select": { minWidth: 0, textOverflow: "ellipsis" } } });

const shown = (value: number | undefined): string => (value === undefined ? "–" : fixed(value, 2));

/** For each light, the means over all the surfaces. */
export function ShiftTable({
  all,
  lights: { usable, reference, setReference },
}: {
  readonly all: readonly Seen[];
  readonly lights: Lights;
}): ReactElement {
  const styles = useStyles();
  const used = all.filter(({ looks }) => !(looks instanceof Refusal)).length;
  const referenceList = (
    <Select
      className={styles.reference}
      size="small"
      aria-label="Reference light"
      value={reference?.key}
      onChange={(_, { value }) => setReference(value)}
    >
      {usable.map(({ key, name }) => (
        <option key={key} value={key}>
          from {name}
        </option>
      ))}
    </Select>
  );
  return (
    <Section title="Colour shift" aside={referenceList}>
      <Table label="Colour shift by light" headings={["Light", "Shift", "Verdict"]}>
        {usable.map((light, i) => {
          const shift = light === reference ? undefined : meanOf(all, i, "difference");
          const verdict = shift === undefined ? "–" : shiftVerdict(shift);
          return (
            <tr key={light.key}>
              <RowName name={light.name} icon={<LightSwatch spectrum={light.spectrum} />} />
              <td>
                <strong>{shown(shift)}</strong>
              </td>
              <td>{light === reference ? "reference" : verdict}</td>
            </tr>
          );
        })}
      </Table>
      <Hint>
        The mean colour difference (CIEDE2000) over {counted(used, "surface")}. Under 0.5 is very low, to 2 moderate, to 4 high,
        and above that severe.
      </Hint>
      <Fold summary="For colour management">
        <Table label="Difference left after adaptation" headings={["Light", "Left after adaptation"]}>
          {usable.map((light, i) => (
            <tr key={light.key}>
              <RowName name={light.name} />
              <td>{shown(meanOf(all, i, "adaptationError"))}</td>
            </tr>
          ))}
        </Table>
        <Hint>
          An ICC profile converts colours from each light to D50 by the Bradford transform. This is the mean CIEDE2000 between
          that and the surfaces truly lit by D50.
        </Hint>
      </Fold>
    </Section>
  );
}
