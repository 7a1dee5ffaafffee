import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { MAX_CHANNELS } from "../../../../src/measures/optimiser/task.ts";
import { withoutRefs } from "../../../state/lamp-ref.ts";
import { useRefs } from "../../../state/ref-store.ts";
import { Hint, Row } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { MIXER, withChannels } from "../../../state/mixer.ts";

/** The ways to other channels: those that are selected, or those that are left when some are gone. */
export function ChannelChoice({ workbook, lamps }: ViewProps): ReactElement | null {
  const { value, update, refTo, refsAt, resolutionOf } = useRefs(workbook, MIXER);
  const { channels } = value;
  const gone = channels.filter((channel) => resolutionOf(channel) && !resolutionOf(channel)?.lamp);
  if (!channels.every(resolutionOf)) return null;
  if (lamps.length > MAX_CHANNELS && !gone.length)
    return (
      <Hint>
        {counted(lamps.length, "lamp")} are selected; the mixer takes up to {MAX_CHANNELS}.
      </Hint>
    );

  const isInUse = lamps.length === channels.length && lamps.every((lamp) => refsAt(lamp).some((ref) => channels.includes(ref)));
  const canMixSelected = channels.length > 0 && lamps.length >= 2 && lamps.length <= MAX_CHANNELS && !isInUse;
  if (!canMixSelected && !gone.length) return null;

  function mixSelected(): void {
    const refs = lamps.map(refTo);
    update((now) => withChannels(now, refs));
  }
  function mixTheRest(): void {
    const rest = withoutRefs(channels, gone);
    update((now) => (rest.length < 2 ? withChannels(now, []) : { ...now, channels: rest }));
  }
  return (
    <Row>
      {canMixSelected && (
        <Button size="small" onClick={mixSelected}>
          Mix the {lamps.length} selected instead
        </Button>
      )}
      {gone.length > 0 && (
        <Button size="small" onClick={mixTheRest}>
          Remove the {gone.length > 1 ? `${gone.length} channels that are` : "channel that is"} gone
        </Button>
      )}
    </Row>
  );
}
