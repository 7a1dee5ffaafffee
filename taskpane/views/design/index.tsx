import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import { listed } from "../../selection/describe.ts";
import { OPEN_PART, type Part, PARTS } from "../../state/design-part.ts";
import { useSetting } from "../../state/use-setting.ts";
import { EmptyState } from "../../components/empty-state.tsx";
import { Hint, Notice } from "../../ui/layout.tsx";
import { Parts } from "../../ui/parts.tsx";
import { Filter } from "./filter/index.tsx";
import { ChannelChoice } from "./mixer/channel-choice.tsx";
import { Mixer } from "./mixer/index.tsx";
import { useChannels } from "./mixer/use-channels.ts";
import { Surface } from "./surface/index.tsx";
import { Tuning } from "./tuning/index.tsx";
import type { ViewProps } from "../../components/view-props.ts";

const useStyles = makeStyles({ root: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS } });

/** The two parts that work on channels. */
function Mixing({ part, ...props }: ViewProps & { readonly part: Part }): ReactElement {
  const channels = useChannels(props);
  const isReady = channels !== undefined && !(channels instanceof Refusal);
  const Content = part === "Mixer" ? Mixer : Tuning;
  return (
    <>
      {channels instanceof Refusal && <Notice intent="warning">{channels.message}</Notice>}
      {part === "Tuning" && isReady && <Hint>Channels: {listed(channels.lamps.map(({ name }) => name))}</Hint>}
      <ChannelChoice {...props} />
      {isReady && <Content {...props} channels={channels} />}
      {!channels && (
        <EmptyState {...props} title="Select the channels to mix" samples="channels">
          Select two spectra or more, such as a warm and a cool white, each of one channel at full output.
        </EmptyState>
      )}
    </>
  );
}

export default function Design(props: ViewProps): ReactElement {
  const { value: part, update } = useSetting(props.workbook, OPEN_PART);
  return (
    <div className={useStyles().root}>
      <Parts label="Design" parts={PARTS} part={part} onChange={(chosen) => update(() => chosen)} />
      {(part === "Mixer" || part === "Tuning") && <Mixing {...props} part={part} />}
      {part === "Filter" && <Filter {...props} />}
      {part === "Surface" && <Surface {...props} />}
    </div>
  );
}
