import { type ReactElement, useCallback } from "react";
import { type Bin, binHolding } from "../../../src/colorimetry/bins.ts";
import { xyOf } from "../../../src/colorimetry/chromaticity.ts";
import { type Ellipse, nearestEllipse, sdcm } from "../../../src/colorimetry/macadam.ts";
import { xyz } from "../../../src/colorimetry/observer.ts";
import { type Value, valueOf } from "../../../src/measures/measure.ts";
import { measuresNamed } from "../../../src/measures/table.ts";
import { attempt, grouped, orThrow, Refusal } from "../../../src/spectrum/refusal.ts";
import type { SelectedLamp } from "../../selection/lamp.ts";
import { Estimates } from "../../ui/estimates.tsx";
import { Explained } from "../../ui/explained.tsx";
import { Hint } from "../../ui/layout.tsx";
import { Shown } from "../../ui/measure.tsx";
import { Pager, usePage } from "../../ui/pager.tsx";
import { RowName, Table } from "../../ui/table.tsx";
import { useMapped } from "../../ui/use-mapped.ts";

const [ANSI_BIN, SDCM] = measuresNamed(["ANSI bin", "SDCM"]);

interface Placed {
  readonly lamp: SelectedLamp;
  readonly bin: Value;
  readonly steps: Value;
  readonly centre: string;
}

function place(lamp: SelectedLamp, bins: readonly Bin[], ellipse?: Ellipse): Placed {
  const xy = attempt(() => xyOf(xyz(orThrow(lamp.spectrum))));
  const steps = attempt(() => sdcm(orThrow(lamp.spectrum), ellipse));
  return {
    lamp,
    bin: bins.length ? attempt(() => String(binHolding(orThrow(xy), bins).name)) : valueOf(ANSI_BIN, lamp.spectrum),
    steps,
    centre: steps instanceof Refusal ? "" : (ellipse ?? nearestEllipse(orThrow(xy))).name,
  };
}

/** "12 in 3000 K, 17 in 4000 K, 1 in no bin" */
function tally(placed: readonly Placed[], unit: string): string {
  const counts = new Map<string, number>();
  for (const { bin } of placed)
    if (!(bin instanceof Refusal)) counts.set(`${bin}${unit}`, (counts.get(`${bin}${unit}`) ?? 0) + 1);
  const outside = placed.filter(({ bin }) => bin instanceof Refusal).length;
  const inOrder = [...counts].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  const parts = inOrder.map(([bin, count]) => `${grouped(count)} in ${bin}`);
  return [...parts, ...(outside ? [`${grouped(outside)} in no bin`] : [])].join(", ");
}

interface Props {
  readonly lamps: readonly SelectedLamp[];
  /** With none, ANSI's. */
  readonly bins: readonly Bin[];
  /** Without one, each lamp's nearest. */
  readonly ellipse?: Ellipse;
}

/** Each lamp's bin and its steps from the centre, and how many lamps each bin has. */
export function BinTable({ lamps, bins, ellipse }: Props): ReactElement {
  const placed = useMapped(
    lamps,
    useCallback((lamp: SelectedLamp) => place(lamp, bins, ellipse), [bins, ellipse]),
  );
  const page = usePage(placed ?? [], 50);
  const headings = [
    "Lamp",
    bins.length ? (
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
              <Shown measure={ANSI_BIN} value={bin} />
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
      {placed && placed.length > 1 && <Hint>{tally(placed, bins.length ? "" : " K")}.</Hint>}
    </>
  );
}
