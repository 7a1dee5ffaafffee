import { Button, Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Light } from "../../../../src/colorimetry/illuminants.ts";
import { LED_COLOURS } from "../../../../src/colorimetry/typical-leds.ts";
import { MAX_CHANNELS } from "../../../../src/measures/optimiser/task.ts";
import { namedLight } from "../../../../src/rendition/named-lights.ts";
import { readSelection } from "../../../selection/read.ts";
import { OPEN_PART } from "../../../state/design-part.ts";
import { MIXER, withChannels } from "../../../state/mixer.ts";
import { useRefs } from "../../../state/ref-store.ts";
import { useSetting } from "../../../state/use-setting.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Hint, Row, Section } from "../../../ui/layout.tsx";
import { LightSwatch } from "../../../ui/swatch.tsx";
import { insertSpectra } from "../../../write/spectrum.ts";
import type { ViewProps } from "../../../components/view-props.ts";

const COLOURS: readonly Light[] = Object.keys(LED_COLOURS).map((colour) => namedLight(`Typical ${colour}`));

const useStyles = makeStyles({
  list: { display: "grid", gridTemplateColumns: "repeat(auto-fill, minmax(136px, 1fr))", marginLeft: "-8px" },
  white: { gridColumn: "1 / -1" },
  label: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalSNudge },
});

interface Props extends Pick<ViewProps, "workbook" | "show"> {
  /** The white that is being set. Once it is ticked it stays in the list, so that a set can hold several. */
  readonly white: Light | undefined;
}

/** "Royal blue", "White 830" */
function titleOf(light: Light): string {
  const kind = light.name.replace("Typical ", "");
  return COLOURS.includes(light) ? kind[0].toUpperCase() + kind.slice(1) : `White ${kind}`;
}

/** Typical LEDs to tick, which then go to a new sheet and to the mixer. */
export function ChannelSet({ workbook, show, white }: Props): ReactElement {
  const styles = useStyles();
  const action = useAction();
  const designPart = useSetting(workbook, OPEN_PART);
  const mixer = useRefs(workbook, MIXER);
  const [ticked, setTicked] = useState<readonly Light[]>([]);
  const isTicked = ({ name }: Light): boolean => ticked.some((light) => light.name === name);
  const tickedWhites = ticked.filter((light) => !COLOURS.includes(light));
  const whites = white && !isTicked(white) ? [...tickedWhites, white] : tickedWhites;
  const channels = [...COLOURS, ...whites].filter(isTicked);

  const toggle = (light: Light): void =>
    setTicked(isTicked(light) ? ticked.filter(({ name }) => name !== light.name) : [...ticked, light]);
  const insert = (): Promise<void> =>
    action.run("Inserting the channels", async () => {
      const area = await insertSpectra(workbook, channels, "Typical LEDs");
      await workbook.select(area);
      if (channels.length === 1) return `${channels[0].name} is on the new sheet "${area.sheet}".`;
      const { lamps } = await readSelection(workbook, { sheet: area.sheet, areas: [area], used: area });
      const refs = lamps.map(mixer.refTo);
      mixer.update((now) => withChannels(now, refs));
      designPart.update(() => "Mixer");
      show("Design");
      return undefined;
    });

  return (
    <Section title="Channels for the mixer">
      <div className={styles.list}>
        {[...COLOURS, ...whites].map((light) => (
          <Checkbox
            key={light.name}
            className={COLOURS.includes(light) ? undefined : styles.white}
            checked={isTicked(light)}
            disabled={!isTicked(light) && channels.length >= MAX_CHANNELS}
            onChange={() => toggle(light)}
            label={
              <span className={styles.label}>
                <LightSwatch spectrum={light.spectrum} />
                {titleOf(light)}
              </span>
            }
          />
        ))}
      </div>
      <Row>
        <Button appearance="primary" disabledFocusable={action.busy || !channels.length} onClick={insert}>
          {channels.length === 1 ? "Insert in a new sheet" : "Insert and mix"}
        </Button>
      </Row>
      <ActionStatus action={action} />
      <Hint>
        For a second white, tick the first and then set another. Each model has a peak of 1. To give them real outputs, add the
        header rows "Luminous flux (lm)" and "Power (W)" on their sheet.
      </Hint>
    </Section>
  );
}
