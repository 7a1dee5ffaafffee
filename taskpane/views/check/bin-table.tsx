import { type ReactElement, useCallback } from "react";
import { measuresNamed } from "../../../src/measures/table.ts";
import { binCounts, type Placement, placementOf, type Tolerances } from "../../../src/measures/tolerances.ts";
import { grouped, Refusal } from "../../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../../selection/lamp.ts";
import { Estimates } from "../../ui/estimates.tsx";
import { Explained } from "../../ui/explained.tsx";
import { Hint } from "../../ui/layout.tsx";
import { Shown } from "../../ui/measure.tsx";
import { Pager, usePage } from "../../ui/pager.tsx";
import { RowName, Table } from "../../ui/table.tsx";
import { useMapped } from "../../ui/use-mapped.ts";

const [ANSI_BIN, SDCM] = measuresNamed(["ANSI bin", "SDCM"]);

/** "12 in 3000 K, 17 in 4000 K, 1 in no bin" */
function tally(placed: readonly Placement[], tolerances: Tolerances): string {
  const outside = placed.filter(({ bin }) => bin instanceof Refusal).length;
  const parts = binCounts(placed, tolerances).map(([bin, count]) => `${grouped(count)} in ${bin}`);
  return [...parts, ...(outside ? [`${grouped(outside)} in no bin`] : [])].join(", ");
}

interface Props {
  readonly lamps: readonly SelectedLamp[];
  readonly tolerances: Tolerances;
}

/** Each lamp's bin and its steps from the centre, and how many lamps each bin has. */
export function BinTable({ lamps, tolerances }: Props): ReactElement {
  const placed = useMapped(
    lamps,
    useCallback((lamp: SelectedLamp) => ({ lamp, ...placementOf(lamp.spectrum, tolerances) }), [tolerances]),
  );
  const page = usePage(placed ?? [], 50);
  const headings = [
    "Lamp",
    tolerances.bins?.length ? (
      "Bin"
    ) : (
      <Explained key="bin" measure={ANSI_BIN}>
        <span>ANSI bin</span>
      </Explained>
    ),
    <Explained key="steps" measure={SDCM}>
      <span>SDCM</span>
    </Explained>,
    "Centre",
  ];
  return (
    <>
      <Table label="Bins and steps" named={lamps} headings={headings} maxHeight={260}>
        {page.items.map(({ lamp, bin, steps, centre }) => (
          <tr key={lamp.key}>
            <RowName name={lamp.name} />
            <td>
              <Shown measure={ANSI_BIN} value={typeof bin === "number" ? String(bin) : bin} />
            </td>
            <td>
              <Shown measure={SDCM} value={steps} />
            </td>
            <td>{centre}</td>
          </tr>
        ))}
      </Table>
      <Pager page={page} noun="bins" />
      <Estimates lamps={lamps} />
      {placed && placed.length > 1 && <Hint>{tally(placed, tolerances)}.</Hint>}
    </>
  );
}
