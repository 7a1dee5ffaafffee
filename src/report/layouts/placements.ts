// Each lamp's bin, and its steps from the centre, on a page.
import { wordingOf } from "../../language/languages.ts";
import { fixed } from "../../measures/format.ts";
import { binName, DEFAULT_STEPS, type Placement, placementOf } from "../../measures/tolerances.ts";
import { Refusal } from "../../spectrum/refusal.ts";
import { NOT_AVAILABLE } from "../readings.ts";
import { type Batch, lampColumn } from "./batch.ts";
import type { Flowing } from "./flow.ts";
import { type Cell, headingCell, sectionTitle, table, words } from "./table.ts";

/** Which bins and which centre the page uses. */
export function toleranceKey({ language, bins, centre, steps = DEFAULT_STEPS }: Batch): string {
  const { say, number } = wordingOf(language);
  const ofBins = say(bins?.length ? "The bins are the maker's own." : "The bins are the quadrangles of ANSI C78.377.");
  const ofSteps = centre
    ? say("SDCM is counted from {centre}.", { centre: number(centre.name) })
    : say("SDCM is counted from the nearest IEC 60081 centre.");
  return `${ofBins} ${ofSteps} ${say("An ellipse has {steps} steps.", { steps })}`;
}

export const stepsHeading: Cell = headingCell("SDCM", "end");

export function placementCells(batch: Batch, { bin, steps }: Placement): Cell[] {
  const { say, number } = wordingOf(batch.language);
  return [
    bin instanceof Refusal ? say("none") : binName(bin, batch),
    steps instanceof Refusal ? say(NOT_AVAILABLE) : number(fixed(steps, 1)),
  ].map((content) => words(content, { align: "end", lines: 1 }));
}

export function placementSection(batch: Batch): Flowing[] {
  const { say } = wordingOf(batch.language);
  const title = say("Bins and steps");
  const columns = [headingCell(say("Bin|of colour"), "end"), stepsHeading].map((heading) => ({ heading, width: 88 }));
  const first = lampColumn(
    batch,
    columns.reduce((left, { width }) => left - width, batch.box.width),
  );
  const rows = batch.lamps.map(({ spectrum }, i) => ({
    cells: [first.cells[i], ...placementCells(batch, placementOf(spectrum, batch))],
  }));
  return [sectionTitle(title, batch.box.width, toleranceKey(batch)), ...table(title, [first, ...columns], rows, batch)];
}
