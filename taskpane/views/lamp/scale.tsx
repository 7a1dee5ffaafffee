import { Button, Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useState } from "react";
import { valueOf } from "../../../src/measures/measure.ts";
import { measureNamed } from "../../../src/measures/table.ts";
import { isPower, SI_UNITS } from "../../../src/spectrum/quantity.ts";
import { attempt, Refusal } from "../../../src/spectrum/refusal.ts";
import { type Scale, SCALE_UNITS, scaleOf, scaleText } from "../../state/scales.ts";
import { Hint, Notice, Row, Section } from "../../ui/layout.tsx";
import { counted } from "../../message.ts";
import { typedNumber } from "../../ui/typed-number.ts";
import type { LampProps } from "../../components/lamp-props.ts";

const AMOUNTS = { min: 0.001, max: 10_000_000 };

const useStyles = makeStyles({
  form: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto auto", alignItems: "start", gap: tokens.spacingHorizontalS },
  amount: { display: "contents", "& input": { minWidth: 0 }, "& > div": { gridArea: "2 / 1 / auto / -1" } },
});

function standing({ lamp }: LampProps): string {
  const scale = scaleOf(lamp);
  const { quantity } = lamp.spectrum;
  if (scale) return `Scaled to ${scaleText(scale)} in the pane. The cells, and formulas that read them, stay as they are.`;
  if (isPower(quantity)) return `The values are in ${SI_UNITS[quantity]}. State another level to see the numbers at it.`;
  return "The spectrum is relative. State its lux for melanopic EDI, PPFD and circadian stimulus, or its lumens for photon flux.";
}

/** States the lamp's lux or lumens, which the absolute measures need. */
export function ScaleForm(props: LampProps): ReactElement {
  const { lamp, lamps, scales } = props;
  const styles = useStyles();
  const scale = scaleOf(lamp);
  const [text, setText] = useState(String(scale?.amount ?? ""));
  const [unit, setUnit] = useState<Scale["unit"]>(scale?.unit ?? "lx");
  const [fault, setFault] = useState<string>();
  // The level may also come or go from outside the form, as when the lamp is pasted over.
  const [shownScale, setShownScale] = useState(scale);
  if (scale !== shownScale) {
    setShownScale(scale);
    setText(String(scale?.amount ?? ""));
    if (scale) setUnit(scale.unit);
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    const amount = attempt(() => typedNumber(text, AMOUNTS));
    const chromaticity = valueOf(measureNamed("x"), lamp.spectrum);
    const refusal = [amount, chromaticity].find((value) => value instanceof Refusal);
    setFault(refusal?.message);
    if (!refusal && typeof amount === "number") scales.set([lamp], { amount, unit });
  }
  const isShared = lamps.every((other) => scaleOf(other)?.amount === scale?.amount && scaleOf(other)?.unit === scale?.unit);

  return (
    <Section title="Light level">
      <form className={styles.form} onSubmit={submit}>
        <Field className={styles.amount} validationMessage={fault}>
          <Input
            aria-label="Light level"
            inputMode="decimal"
            autoComplete="off"
            placeholder="Such as 500"
            value={text}
            onChange={(_, { value }) => setText(value)}
          />
        </Field>
        <Select aria-label="Unit" value={unit} onChange={(_, { value }) => setUnit(value as Scale["unit"])}>
          {Object.entries(SCALE_UNITS).map(([value, { title }]) => (
            <option key={value} value={value}>
              {title}
            </option>
          ))}
        </Select>
        <Button type="submit" disabledFocusable={!text.trim()} style={{ minWidth: 0 }}>
          Scale
        </Button>
      </form>
      <Hint>{standing(props)}</Hint>
      {scale && (
        <Row>
          {!isShared && (
            <Button size="small" onClick={() => scales.set(lamps, scale)}>
              Scale all {counted(lamps.length, "lamp")}
            </Button>
          )}
          <Button size="small" onClick={() => scales.set(isShared ? lamps : [lamp], null)}>
            {isShared && lamps.length > 1 ? `Stop scaling all ${counted(lamps.length, "lamp")}` : "Stop scaling"}
          </Button>
        </Row>
      )}
      {scales.problem && <Notice intent="warning">{scales.problem}</Notice>}
    </Section>
  );
}
