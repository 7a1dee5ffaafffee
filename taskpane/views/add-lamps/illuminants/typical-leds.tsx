import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo, useState } from "react";
import type { Light } from "../../../../src/colorimetry/illuminants.ts";
import { codeOf, RA_OF_CODE, targetOfCode, whiteLed, type WhiteLedTarget } from "../../../../src/rendition/white-led.ts";
import { spectrumPicture } from "../../../../src/report/charts/spectra.ts";
import { attempt, Refusal } from "../../../../src/spectrum/refusal.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Choice } from "../../../ui/choice.tsx";
import { Headline } from "../../../ui/headline.tsx";
import { Columns, Hint, Notice, Row, Section } from "../../../ui/layout.tsx";
import { NumberField } from "../../../ui/number-field.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import { ChannelSet } from "./channel-set.tsx";
import { lightActions, LightButtons } from "../../../components/light-buttons.tsx";

const USUAL_CCTS = [1800, 2200, 2700, 3000, 3500, 4000, 5000, 5700, 6500];
const CODES = Object.keys(RA_OF_CODE).flatMap((digit) => USUAL_CCTS.map((cct) => `${digit}${cct / 100}`));
const NO_CODE = "none";

const useStyles = makeStyles({
  fields: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 7fr) minmax(0, 8fr) minmax(0, 5fr) minmax(0, 6fr)",
    alignItems: "start",
    gap: tokens.spacingHorizontalXS,
    "& select": { minWidth: 0 },
  },
});

type Target = Required<Pick<WhiteLedTarget, "cct" | "ra">> & Pick<WhiteLedTarget, "r9">;

interface FieldsProps {
  readonly target: Target;
  readonly onChange: (target: Target) => void;
}

const decimalsOf = (value: number = 0): number => (Number.isInteger(value) ? 0 : 1);
const toTenths = (value: number): number => Math.round(10 * value) / 10;

function TargetFields({ target, onChange }: FieldsProps): ReactElement {
  const code = codeOf(target) ?? NO_CODE;
  const choices = Object.fromEntries([...CODES, code].map((each) => [each, { title: each === NO_CODE ? "–" : each }]));
  const set = (change: Partial<Target>): void => onChange({ ...target, ...change });
  return (
    <div className={useStyles().fields}>
      <Choice label="Code" choices={choices} value={code} onChange={(chosen) => onChange(targetOfCode(chosen) ?? target)} />
      <NumberField
        label="CCT"
        unit="K"
        min={1000}
        max={20_000}
        decimals={0}
        value={target.cct}
        onChange={(cct) => set({ cct: Math.round(cct) })}
      />
      <NumberField
        label="Ra"
        min={50}
        max={100}
        decimals={decimalsOf(target.ra)}
        value={target.ra}
        onChange={(ra) => set({ ra: toTenths(ra) })}
      />
      <NumberField
        label="R9"
        min={-100}
        max={100}
        decimals={decimalsOf(target.r9)}
        value={target.r9}
        empty={{ text: "Any", choose: () => set({ r9: undefined }) }}
        onChange={(r9) => set({ r9: toTenths(r9) })}
      />
    </div>
  );
}

function SpectrumChart({ light }: { readonly light: Light }): ReactElement {
  const draw = useCallback<Draw>(
    (options) => spectrumPicture(light.spectrum, { ...options, untitled: true, height: 0.42 * options.width }),
    [light],
  );
  return <Chart draw={draw} maxWidth={680} />;
}

function inAFormula(target: Target): string {
  const code = codeOf(target);
  if (code) return `"Typical ${code}"`;
  return `CIE.WHITELED(${[target.cct, target.ra, target.r9].filter((value) => value !== undefined).join(", ")})`;
}

/** Models for those who have no spectrum: a white by its code or its figures, and colours to mix with it. */
export default function TypicalLeds(props: ViewProps): ReactElement {
  const [target, setTarget] = useState<Target>({ cct: 3000, ra: RA_OF_CODE[8] });
  const white = useMemo(() => attempt(() => whiteLed(target)), [target]);
  const action = useAction();
  function change(next: Target): void {
    setTarget(next);
    action.clear();
  }
  return (
    <Columns>
      <Section title="A white LED">
        <TargetFields target={target} onChange={change} />
        {white instanceof Refusal ? (
          <Notice intent="warning">{white.message}</Notice>
        ) : (
          <>
            <SpectrumChart light={white} />
            <Headline spectrum={white.spectrum} />
            <Row>
              <LightButtons light={white} actions={lightActions(props, action)} />
            </Row>
            <ActionStatus action={action} />
            <Hint>
              This models a blue chip under broad phosphors, not a narrow-red (KSF) or violet-pumped LED. In a formula, it is{" "}
              {inAFormula(target)}.
            </Hint>
          </>
        )}
      </Section>
      <ChannelSet workbook={props.workbook} show={props.show} white={white instanceof Refusal ? undefined : white} />
    </Columns>
  );
}
