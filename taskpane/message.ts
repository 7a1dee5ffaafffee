import { grouped } from "../src/spectrum/refusal.ts";

/** What to tell the user about a failure. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const isNetwork = error.name === "ChunkLoadError" || /^(Failed to fetch|Load failed)$/.test(error.message);
  return isNetwork ? "A part of the add-in could not be loaded. Check the network connection, then try again." : error.message;
}

/** "1 lamp", "1,000 lamps" */
export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
