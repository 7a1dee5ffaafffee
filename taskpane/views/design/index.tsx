import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Refusal } from "../../../src/spectrum/refusal.ts";
import { OPEN_PART, type Part, PARTS } from "../../state/design-part.ts";
import { useSetting } from "../../state/use-setting.ts";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Hint, Notice } from "../../ui/layout.tsx";
import { Parts } from "../../ui/parts.tsx";
import { Filter } from "../filter/index.tsx";
import { Mixer } from "../mixer/index.tsx";
import { type Channels, useChannels } from "../mixer/use-channels.ts";
import { Surface } from "../surface/index.tsx";
import { Tuning } from "../tuning/index.tsx";
import type { ViewProps } from "../view.ts";

const useStyles = makeStyles({ root: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS } });

interface Props extends ViewProps {
  readonly part: Part;
  readonly channels: Channels | Refusal | undefined;
}

function OpenPart({ part, channels, ...props }: Props): ReactElement {
  if (part === "Filter") return <Filter {...props} />;
  if (part === "Surface") return <Surface {...props} />;
  if (channels instanceof Refusal) return <Notice intent="warning">{channels.message}</Notice>;
  if (!channels)
    return (
      <EmptyState {...props} title="Select the channels to mix" samples="channels">
        Select two spectra or more, such as a warm and a cool white, each of one channel at full output.
      </EmptyState>
    );
  return (
    <>
      {part === "Mixer" ? <Mixer {...props} channels={channels} /> : <Tuning {...props} channels={channels} />}
      {props.lamps.length < 2 && <Hint>These are the channels as they were when last selected.</Hint>}
    </>
  );
}

export default function Design(props: ViewProps): ReactElement {
  const { value: part, update } = useSetting(props.workbook, OPEN_PART);
  const channels = useChannels(props.lamps);
  return (
    <div className={useStyles().root}>
      <Parts label="Design" parts={PARTS} part={part} onChange={(chosen) => update(() => chosen)} />
      <OpenPart {...props} part={part} channels={channels} />
    </div>
  );
}
