import type { Light } from "../../../../src/colorimetry/illuminants.ts";
import { withEstimates } from "../../../../src/measures/estimates.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import type { Area, Entry, Workbook } from "../../../workbook.ts";
import { LOOK, widthFor } from "../../../write/look.ts";
import { placeBlock, within } from "../../../write/free-area.ts";
import type { Seen } from "./appearance.ts";

const FIXED = "These are fixed values: they do not follow the surfaces or the lights.";

/** Adds a sheet of fixed values, with a row for each surface under each light. */
export function writeLooks(workbook: Workbook, all: readonly Seen[], lights: readonly Light[], reference: Light): Promise<Area> {
  const headings = [
    "Surface",
    "Light",
    "L*",
    "a*",
    "b*",
    `CIEDE2000 from ${reference.name}`,
    "CIEDE2000 left after adaptation to D50",
    "sRGB",
  ];
  const rows = all.flatMap(({ sample: { name }, looks }): Entry[][] =>
    looks instanceof Refusal
      ? [[name, looks.message]]
      : looks.map(({ lab, difference, adaptationError, hex }, i) => [
          name,
          lights[i].name,
          ...lab,
          difference,
          adaptationError,
          hex,
        ]),
  );
  const size = { rows: rows.length + 3, columns: headings.length };
  const names = [...all.map(({ sample }) => sample), ...lights].map(({ name }) => name);
  return placeBlock(workbook, { newSheet: "Surfaces" }, size, "right", async (area, put) => {
    await put(
      [headings, ...rows, [], [withEstimates(FIXED, [...new Set([...lights, reference])])]],
      [
        [within(area, 0, 0, 1, size.columns), LOOK.heading],
        [within(area, 0, 0, 1, 2), { columnWidth: widthFor(names, 60, 200) }],
        [within(area, 0, 2, size.rows, size.columns - 2), { align: "right", columnWidth: 60 }],
        [within(area, size.rows - 1, 0), LOOK.note],
        [within(area, 1, 2, rows.length, 5), { numberFormat: "0.00" }],
        [within(area, 0, 5, 1, 2), { columnWidth: widthFor(headings.slice(5, 7), 60, 260) }],
      ],
    );
    return area;
  });
}
