import { messageOf } from "../message.ts";
import type { Staleness } from "./check-outputs.ts";

export const WHY: Readonly<Record<Staleness, string>> = {
  changed: "The lamp, its fields or the logo have changed.",
  moved: "The lamp is in other cells now.",
  "template changed": "The template has changed.",
  "fields changed": "A field under “For all lamps” has changed.",
  undone: "The last update was undone.",
  undecided: "Another spectrum has replaced the lamp. First keep or clear what you typed for it.",
  "lamp gone": "The lamp was deleted or replaced. Select it, and make this again.",
  unreadable: "The lamp cannot be read. Correct its cells first.",
  "template gone": "What it shows has changed, and the template was deleted.",
};

export const unremembered = (error: unknown): string =>
  `The pane will not be able to tell when this is out of date. ${messageOf(error)}`;

/** "1 of 30 is out of date" */
export const countStale = (stale: number, total: number): string =>
  `${stale} of ${total} ${stale === 1 ? "is" : "are"} out of date`;
