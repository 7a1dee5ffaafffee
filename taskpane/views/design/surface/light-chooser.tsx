import { Button, Combobox, makeStyles, Option, Tag, TagGroup, tokens } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import type { Light } from "../../../../src/colorimetry/illuminants.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import { Hint, Notice, Row, Section } from "../../../ui/layout.tsx";
import { LightSwatch } from "../../../ui/swatch.tsx";
import { searchIlluminants } from "../../../components/illuminant-search.ts";
import { MOST_LIGHTS } from "./saved.ts";
import type { Lights } from "./use-lights.ts";

const useStyles = makeStyles({
  tags: { flexWrap: "wrap", gap: tokens.spacingHorizontalXS },
  name: { display: "block", maxWidth: "180px", overflow: "hidden", textOverflow: "ellipsis" },
  search: { flex: "1 1 120px", minWidth: 0, "& input": { minWidth: 0 } },
  options: { maxHeight: "280px !important" },
});

interface Props {
  readonly lights: Lights;
  /** Those of the comparison, such as a mix. */
  readonly added: readonly Light[];
  /** Absent while no lamp is selected. */
  readonly addSelected?: () => void;
}

export function LightChooser({ lights, added, addSelected }: Props): ReactElement {
  const styles = useStyles();
  const search = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const isFull = lights.all.length >= MOST_LIGHTS;
  const offered = [
    ...added.filter(({ name }) => name.toLowerCase().includes(text.toLowerCase())),
    ...searchIlluminants(text, "").found,
  ];
  const options = [...new Map(offered.map((light) => [light.name, light])).values()].filter(
    ({ name }) => !isFull && !lights.all.some(({ key }) => key === name),
  );

  function add(name: string | undefined): void {
    const light = options.find((option) => option.name === name);
    if (!light) return;
    lights.add(light);
    setText("");
  }

  function remove(key: string): void {
    lights.remove([key]);
    if (lights.all.length === 1) search.current?.focus();
  }

  return (
    <Section title="Lights">
      {lights.all.length > 0 && (
        <TagGroup className={styles.tags} size="small" aria-label="Chosen lights" onDismiss={(_, { value }) => remove(value)}>
          {lights.all.map(({ key, name, spectrum }) => (
            <Tag
              key={key}
              value={key}
              dismissible
              dismissIcon={{ "aria-label": "remove" }}
              icon={spectrum instanceof Refusal ? undefined : <LightSwatch spectrum={spectrum} />}
            >
              <span className={styles.name}>{name}</span>
            </Tag>
          ))}
        </TagGroup>
      )}
      <Row>
        <Combobox
          ref={search}
          className={styles.search}
          listbox={{ className: styles.options }}
          aria-label="Add an illuminant"
          placeholder="Add illuminant"
          maxLength={40}
          value={text}
          selectedOptions={[]}
          onChange={({ target }) => setText(target.value)}
          onBlur={() => setText("")}
          onOptionSelect={(_, { optionValue }) => add(optionValue)}
        >
          {options.map(({ name }) => (
            <Option key={name} checkIcon={null}>
              {name}
            </Option>
          ))}
          {options.length === 0 && (
            <Option disabled checkIcon={null}>
              {isFull ? "Remove a light first" : "Try FL11 or D93"}
            </Option>
          )}
        </Combobox>
        <Button aria-label="Add selected cells as lights" disabledFocusable={!addSelected} onClick={addSelected}>
          Add selected
        </Button>
      </Row>
      {isFull && <Hint>That is the most: {MOST_LIGHTS} lights at a time.</Hint>}
      {lights.all.map(
        ({ key, name, spectrum }) =>
          spectrum instanceof Refusal && (
            <Notice key={key} intent="warning">
              {name} is left out. {spectrum.message}
            </Notice>
          ),
      )}
    </Section>
  );
}
