import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Trace } from "../../../../src/trace/trace.ts";
import { Headline } from "../../../ui/headline.tsx";
import { NumberField } from "../../../ui/number-field.tsx";
import { Remark, Remarks } from "../../../ui/remarks.tsx";
import { agreementsOf, type Stated } from "./agreement.ts";
import { SIDE_BY_SIDE } from "./axes.tsx";

/** What the user typed about one curve. */
export interface Typed extends Stated {
  readonly name?: string;
}

interface Props {
  readonly typed: Typed;
  readonly usualName: string;
  readonly trace: Trace;
  readonly change: (typed: Typed) => void;
}

/** The doubts come first: the numbers of a wrong trace look right. */
export function Numbers({ trace }: Pick<Props, "trace">): ReactElement {
  return (
    <>
      {trace.notes.length > 0 && (
        <Remarks>
          {trace.notes.map((note) => (
            <Remark key={note} isCaution>
              {note}
            </Remark>
          ))}
        </Remarks>
      )}
      <Headline spectrum={trace.spectrum} />
    </>
  );
}

/** A curve's name, and its check against the datasheet. */
export function CurveFields({ typed, usualName, trace, change }: Props): ReactElement {
  const stated = (key: keyof Stated): Pick<Parameters<typeof NumberField>[0], "value" | "empty" | "onChange"> => ({
    value: typed[key],
    empty: { text: "Optional", choose: () => change({ ...typed, [key]: undefined }) },
    onChange: (value) => change({ ...typed, [key]: value }),
  });
  const agreements = agreementsOf(trace.spectrum, typed);
  return (
    <>
      <div style={SIDE_BY_SIDE}>
        <NumberField label="Datasheet's CCT" unit="K" min={1000} max={25000} decimals={0} {...stated("cct")} />
        <NumberField label="Datasheet's Ra" min={0} max={100} decimals={Number.isInteger(typed.ra) ? 0 : 1} {...stated("ra")} />
      </div>
      {agreements.length > 0 && (
        <Remarks>
          {agreements.map(({ agrees, text }) => (
            <Remark key={text} isCaution={!agrees}>
              {text}
            </Remark>
          ))}
        </Remarks>
      )}
      <Field label="Name">
        <Input value={typed.name ?? ""} placeholder={usualName} onChange={(_, { value }) => change({ ...typed, name: value })} />
      </Field>
    </>
  );
}
