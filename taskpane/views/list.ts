import type { ComponentType } from "react";
import type { ViewName, ViewProps } from "./view.ts";

/** How each view's code is fetched, when it is first opened. */
export const VIEWS: Readonly<Record<ViewName, () => Promise<{ default: ComponentType<ViewProps> }>>> = {
  Lamp: () => import("./lamp/index.tsx"),
  Compare: () => import("./compare/index.tsx"),
  Check: () => import("./check/index.tsx"),
  Design: () => import("./design/index.tsx"),
  Reports: () => import("./publish/reports.tsx"),
  "Live table": () => import("./formulas/index.tsx"),
  Datasheets: () => import("./datasheets/index.tsx"),
  "TM-27": () => import("./publish/tm27.tsx"),
  Import: () => import("./import/index.tsx"),
  "From a picture": () => import("./picture/index.tsx"),
  "Typical LEDs": () => import("./illuminants/typical-leds.tsx"),
  Illuminants: () => import("./illuminants/index.tsx"),
  Samples: () => import("./samples/index.tsx"),
  Functions: () => import("./help/functions.tsx"),
  "Check this Excel": () => import("./check-excel/index.tsx"),
};
