import { oneOf, type Setting } from "./setting.ts";

export const PARTS = ["Mixer", "Tuning", "Filter", "Surface"] as const;
export type Part = (typeof PARTS)[number];

/** The part of Design that is open. */
export const OPEN_PART: Setting<Part> = {
  key: "spectrasheet.designPart",
  version: 1,
  isLocal: true,
  repair: (data) => oneOf(data, PARTS, "Mixer"),
};
