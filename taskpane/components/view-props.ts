import type { Light } from "../../src/colorimetry/illuminants.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Pins } from "../state/use-pins.ts";
import type { Reports } from "../state/use-reports.ts";
import type { Scales } from "../state/use-scales.ts";
import type { Workbook } from "../workbook.ts";

/** The views that each heading of the pane holds. The first five are its tabs. */
export const VIEWS_UNDER = {
  Lamp: ["Lamp"],
  Compare: ["Compare"],
  Check: ["Check"],
  Design: ["Design"],
  Publish: ["Reports", "Live table", "Datasheets", "TM-27"],
  "Add lamps": ["Import", "From a picture", "Typical LEDs", "Illuminants", "Samples"],
  Help: ["Functions", "Check this Excel"],
} as const;

export type Heading = keyof typeof VIEWS_UNDER;
export type ViewName = (typeof VIEWS_UNDER)[Heading][number];

export const TABS: readonly Heading[] = ["Lamp", "Compare", "Check", "Design", "Publish"];

export const viewsUnder = (heading: Heading): readonly ViewName[] => VIEWS_UNDER[heading];

export const headingOf = (view: ViewName): Heading =>
  (Object.keys(VIEWS_UNDER) as Heading[]).find((heading) => viewsUnder(heading).includes(view)) as Heading;

/** What every view is given. A view stays mounted once it has been opened, and gets new props only while it is in front. */
export interface ViewProps {
  readonly workbook: Workbook;
  /** The selected lamps, bad ones included; the last ones while an empty cell is selected. The same array until they change. */
  readonly lamps: readonly SelectedLamp[];
  /** `lamps`, and after them the reflectances and transmittances that are selected beside them. */
  readonly spectra: readonly SelectedLamp[];
  /** The lamp that the views of one lamp show. */
  readonly current: SelectedLamp | undefined;
  readonly setCurrent: (lamp: SelectedLamp) => void;
  readonly pins: Pins;
  /** The pinned lights that have no cells. One that is added again under its name takes the old one's place. */
  readonly added: readonly Light[];
  readonly addToComparison: (light: Light) => void;
  readonly removeFromComparison: (light: Light) => void;
  /** `lamps` and `pins.lamps` are already scaled. */
  readonly scales: Scales;
  /** Files that were dropped on the pane and wait to be read, with the way to say that they were. */
  readonly dropped?: { readonly files: readonly File[]; readonly taken: () => void };
  /** The same for pictures and PDFs, which are traced and not imported. */
  readonly droppedPictures?: ViewProps["dropped"];
  readonly reports: Reports;
  readonly show: (view: ViewName) => void;
}
