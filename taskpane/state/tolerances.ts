import { useMemo } from "react";
import { QUADRANGLES } from "../../src/colorimetry/ansi.ts";
import { type Bin, makeBin } from "../../src/colorimetry/bins.ts";
import type { Point } from "../../src/colorimetry/chromaticity.ts";
import { type Ellipse, ellipseAround, IEC_ELLIPSES, namedEllipse } from "../../src/colorimetry/macadam.ts";
import { DEFAULT_STEPS, type Tolerances } from "../../src/measures/tolerances.ts";
import { readBinRows } from "../../src/read/bin-rows.ts";
import { attempt, InvalidInput, Refusal } from "../../src/spectrum/refusal.ts";
import { intersection } from "../address.ts";
import { membersOf, oneOf, type Setting } from "./setting.ts";
import { useSetting } from "./use-setting.ts";
import type { Workbook } from "../workbook.ts";

const NEAREST = "Nearest IEC centre";
export const OWN = "Your own centre";
export const CENTRES = [
  NEAREST,
  ...IEC_ELLIPSES.map(({ name }) => `IEC ${name}`),
  ...QUADRANGLES.map(({ nominal }) => `ANSI ${nominal}`),
  OWN,
];
export const STEPS = [1, 2, 3, 4, 5, 6, 7];
/** Where a centre of the user's own may lie, in x and in y. */
export const CENTRE_RANGES = [
  { min: 0.2, max: 0.6 },
  { min: 0.2, max: 0.5 },
] as const;

interface SavedTolerances {
  readonly centre: string;
  readonly own: Point;
  readonly steps: number;
  /** The maker's own. With none, ANSI's are used. */
  readonly bins: readonly Bin[];
}

const isPoint = (data: unknown): data is Point => Array.isArray(data) && data.length === 2 && data.every(Number.isFinite);

const isCentre = (data: unknown): data is Point =>
  isPoint(data) && CENTRE_RANGES.every(({ min, max }, axis) => data[axis] >= min && data[axis] <= max);

/** One damaged bin takes them all out of use: without it, its lamps could fall into the next. */
function repairBins(data: unknown): Bin[] {
  const bins = (Array.isArray(data) ? data : []).map(membersOf).flatMap(({ name, corners }) => {
    const isWhole = (typeof name === "string" || typeof name === "number") && Array.isArray(corners) && corners.every(isPoint);
    const bin = isWhole && attempt(() => makeBin(name, corners));
    return bin && !(bin instanceof Refusal) ? [bin] : [];
  });
  return Array.isArray(data) && bins.length === data.length ? bins : [];
}

export const TOLERANCES: Setting<SavedTolerances> = {
  key: "spectrasheet.tolerances",
  version: 1,
  repair(data) {
    const { centre, own, steps, bins } = membersOf(data);
    return {
      centre: oneOf(centre, CENTRES, NEAREST),
      own: isCentre(own) ? own : [0.38, 0.38],
      steps: oneOf(steps, STEPS, DEFAULT_STEPS),
      bins: repairBins(bins),
    };
  },
};

function declaredCentre(centre: string, own: Point): Ellipse | undefined {
  if (centre === NEAREST) return undefined;
  return centre === OWN ? ellipseAround(own) : namedEllipse(centre);
}

/** The centre and the bins that are declared in the Check tab. */
export function useTolerances(workbook: Workbook): Tolerances {
  const { centre: name, own, steps, bins } = useSetting(workbook, TOLERANCES).value;
  const centre = useMemo(() => declaredCentre(name, own), [name, own]);
  return useMemo(() => ({ centre, steps, bins }), [centre, steps, bins]);
}

/** More than any table of bins has. */
const MOST_CELLS = 100_000;

/** The selected cells as bins, read as `CIE.XY2BIN` reads them. */
export async function selectedBins(workbook: Workbook): Promise<Bin[]> {
  const { areas, used } = await workbook.selection();
  const area = used && areas.length === 1 ? intersection(areas[0], used) : null;
  if (!area || area.columns < 7 || area.rows * area.columns > MOST_CELLS)
    throw new InvalidInput("Select one range with a bin a row: its name, then x1, y1, x2, y2 and so on.");
  return readBinRows(await workbook.read(area));
}
