import type { Channels } from "./use-channels.ts";
import type { Mix } from "./use-mix.ts";
import type { OpenSettings } from "./use-settings.ts";

/** What each part of the mixer works on. */
export interface PartProps {
  readonly channels: Channels;
  readonly settings: OpenSettings;
  readonly mix: Mix;
}
