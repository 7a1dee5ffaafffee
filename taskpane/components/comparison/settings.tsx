import { Checkbox, Field, Link, makeStyles, Select } from "@fluentui/react-components";
import { type ReactElement, useMemo, useRef } from "react";
import { listed } from "../../selection/describe.ts";
import { Hint } from "../../ui/layout.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { useShortNames } from "../../ui/use-short-names.ts";
import { useWidth } from "../../ui/use-width.ts";
import type { ViewProps } from "../view-props.ts";
import { isLight } from "./entries.ts";
import { DELTA_UV_LIMITS } from "../../state/compared-columns.ts";
import type { Comparison } from "./use-comparison.ts";

/** In pixels: the list's arrow and padding. */
const BESIDE_THE_NAME = 32;

const useStyles = makeStyles({
  baseline: { gridTemplateColumns: "auto minmax(0, 1fr)", maxWidth: "420px", "& select": { minWidth: 0, width: "100%" } },
  limit: {
    display: "grid",
    gridTemplateColumns: "auto 96px",
    justifyContent: "start",
    alignItems: "center",
    gap: "0 12px",
    fontSize: "12px",
  },
  verdicts: {
    margin: "-6px 0 -6px -8px",
    "& label": { fontSize: "12px", lineHeight: "16px", marginTop: 0, marginBottom: 0, overflowWrap: "anywhere" },
  },
});

interface Props {
  readonly comparison: Comparison;
}

export function BaselinePicker({ comparison: { entries, baseline, goneBaseline, setBaseline } }: Props): ReactElement {
  const styles = useStyles();
  const list = useRef<HTMLSelectElement>(null);
  const lights = useMemo(() => entries.filter(isLight), [entries]);
  const shorten = useShortNames(lights, useWidth(list) - BESIDE_THE_NAME);
  const pick = (key: string): void => setBaseline(lights.find((light) => light.key === key));
  return (
    <Field className={styles.baseline} orientation="horizontal" size="small" label="Differences from">
      <Select ref={list} value={baseline?.key ?? (goneBaseline ? "gone" : "")} onChange={(_, { value }) => pick(value)}>
        <option value="">No baseline</option>
        {goneBaseline && <option value="gone">{goneBaseline} is gone</option>}
        {lights.map(({ key, name }) => (
          <option key={key} value={key} title={name}>
            {shorten(name)}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function DeltaUvLimit({ comparison: { choices, setChoices } }: Props): ReactElement {
  const label = "Δu′v′ at most";
  return (
    <div className={useStyles().limit}>
      <span aria-hidden>{label}</span>
      <NumberField
        label={label}
        hideLabel
        {...DELTA_UV_LIMITS}
        decimals={4}
        value={choices.mostDeltaUv ?? undefined}
        empty={{ text: "No limit", choose: () => setChoices({ mostDeltaUv: null }) }}
        onChange={(mostDeltaUv) => setChoices({ mostDeltaUv })}
      />
    </div>
  );
}

/** Names the specifications that a page will judge by, before it goes to a client. */
export function VerdictsChoice({
  comparison: { specifications, page, setPage },
  show,
}: Props & Pick<ViewProps, "show">): ReactElement {
  const styles = useStyles();
  if (!specifications.length)
    return (
      <Hint>
        For verdicts on the page,{" "}
        <Link inline onClick={() => show("Check")}>
          choose specifications
        </Link>
        .
      </Hint>
    );
  return (
    <Checkbox
      className={styles.verdicts}
      label={`Verdicts: ${listed(specifications.map(({ name }) => name))}`}
      title="The specifications are those chosen under Check"
      checked={page.withVerdicts}
      onChange={(_, { checked }) => setPage({ withVerdicts: checked === true })}
    />
  );
}
