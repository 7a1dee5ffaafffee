import type { ComponentType } from "react";
import type { ViewName, ViewProps } from "../components/view-props.ts";

/** How each view's code is fetched, when it is first opened. */
export const VIEWS: Readonly<Record<ViewName, () => Promise<{ default: ComponentType<ViewProps> }>>> = {
  Lamp: () => import("../views/lamp/index.tsx"),
  Compare: () => import("../views/compare/index.tsx"),
  Check: () => import("../views/check/index.tsx"),
  Design: () => import("../views/design/index.tsx"),
  Reports: () => import("../views/publish/reports/index.tsx"),
  "Live table": () => import("../views/publish/live-table/index.tsx"),
  Datasheets: () => import("../views/publish/datasheets/index.tsx"),
  "TM-27": () => import("../views/publish/tm27/index.tsx"),
  Import: () => import("../views/add-lamps/import/index.tsx"),
  "From a picture": () => import("../views/add-lamps/picture/index.tsx"),
  "Typical LEDs": () => import("../views/add-lamps/illuminants/typical-leds.tsx"),
  Illuminants: () => import("../views/add-lamps/illuminants/index.tsx"),
  Samples: () => import("../views/add-lamps/samples/index.tsx"),
  Functions: () => import("../views/help/functions/index.tsx"),
  "Check this Excel": () => import("../views/help/check-excel/index.tsx"),
};
