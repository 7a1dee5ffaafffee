import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import { WAVELENGTH_LIMITS } from "../../../../src/trace/marks.ts";
import { NumberField } from "../../../ui/number-field.tsx";
import type { Draft } from "./draft.ts";

export const SIDE_BY_SIDE = { display: "grid", gridTemplateColumns: "1fr 1fr", alignItems: "start", gap: 8 };

interface Props {
  readonly draft: Draft;
  readonly change: (draft: Draft) => void;
}

/** The one thing that must be typed, and so where the keyboard starts. */
export function Wavelengths({ draft, change }: Props): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => root.current?.querySelector("input")?.focus({ preventScroll: true }), []);
  const field = (key: keyof Draft["nm"], letter: string): ReactElement => (
    <NumberField
      label={`Wavelength at ${letter} (nm)`}
      {...WAVELENGTH_LIMITS}
      decimals={Number.isInteger(draft.nm[key]) ? 0 : 1}
      value={draft.nm[key]}
      onChange={(nm) => change({ ...draft, nm: { ...draft.nm, [key]: nm } })}
    />
  );
  return (
    <div ref={root} style={SIDE_BY_SIDE}>
      {field("first", "A")}
      {field("second", "B")}
    </div>
  );
}

export const PhotonsQuestion = ({ draft, change }: Props): ReactElement => (
  <Field label="Is the chart in photons (µmol), as growers' often are?">
    <RadioGroup
      layout="horizontal"
      value={draft.photons ? "photons" : "power"}
      onChange={(_, { value }) => change({ ...draft, photons: value === "photons" })}
    >
      <Radio value="power" label="No, in power" />
      <Radio value="photons" label="Yes, in photons" />
    </RadioGroup>
  </Field>
);
