import { Button, Field, Select, Textarea } from "@fluentui/react-components";
import { TableAdd20Regular } from "@fluentui/react-icons";
import { type ReactElement, useMemo, useState } from "react";
import type { Orientation } from "../../../src/cells/lines.ts";
import { findMeasure } from "../../../src/measures/labels.ts";
import type { Measure } from "../../../src/measures/measure.ts";
import { attempt, orThrow, Refusal } from "../../../src/spectrum/refusal.ts";
import { originalOf } from "../../state/lamp-ref.ts";
import { type Action, ActionStatus, type Outcome, useAction } from "../../ui/action.tsx";
import { Hint, Section } from "../../ui/layout.tsx";
import { counted } from "../../message.ts";
import { orientationOf, writeMeasureBlock } from "../../write/measure-block.ts";
import { lampsForFormulas, plainCaution } from "../../write/scaled-lamps.ts";
import type { ViewProps } from "../view-props.ts";
import { destinationOf, type Place, PLACES, writtenAt } from "./destination.tsx";
import { MEASURE_SETS, measuresIn } from "./measure-sets.ts";

const OWN = "Your own list…";
const MOST_NAMED = 20;

function summary(measures: readonly Measure[]): string {
  const names = measures.map(({ name }) => name);
  return (names.length > MOST_NAMED ? [...names.slice(0, 4), "…", `${names.at(-1)} (${names.length} in all)`] : names).join(
    " · ",
  );
}

/** Writes a table of live formulas, and says where it is. */
export async function insertMeasures(
  workbook: ViewProps["workbook"],
  action: Action,
  lamps: ViewProps["lamps"],
  measures: readonly Measure[],
  place: Place,
  layout?: Orientation,
): Promise<Outcome> {
  const destination = await destinationOf(workbook, place, lamps, "Measures");
  const sources = lampsForFormulas(lamps, measures);
  const { area, plain } = await writeMeasureBlock(workbook, sources, measures, destination, layout);
  return writtenAt(workbook, action, area, "The table is", plainCaution(plain, sources));
}

export function MeasureTable({ workbook, lamps }: Pick<ViewProps, "workbook" | "lamps">): ReactElement {
  const [place, setPlace] = useState<Place>(PLACES[0]);
  const action = useAction(lamps);
  const [set, setSet] = useState(Object.keys(MEASURE_SETS)[0]);
  const [own, setOwn] = useState("CCT, Ra, R9, Rf, Rg");
  const measures = useMemo(() => attempt(() => (set === OWN ? measuresIn(own) : MEASURE_SETS[set].map(findMeasure))), [set, own]);
  const [chosenLayout, setLayout] = useState<Orientation>();
  const layout = chosenLayout ?? orientationOf(lamps.map(originalOf));
  const isWrong = measures instanceof Refusal;

  const insert = (): Promise<void> =>
    action.run("Writing formulas", async () => insertMeasures(workbook, action, lamps, orThrow(measures), place, layout));

  return (
    <Section title="A table of live formulas">
      <Field label="Measures" hint={set === OWN || isWrong ? undefined : summary(measures)}>
        <Select value={set} onChange={(_, { value }) => setSet(value)}>
          {[...Object.keys(MEASURE_SETS), OWN].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </Field>
      {set === OWN && (
        <Field
          label="Labels, as your datasheet has them"
          hint={isWrong ? undefined : summary(measures)}
          validationMessage={isWrong ? measures.message : undefined}
        >
          <Textarea value={own} maxLength={5000} resize="vertical" onChange={(_, { value }) => setOwn(value)} />
        </Field>
      )}
      <Field label="Layout">
        <Select value={layout} onChange={(_, { value }) => setLayout(value as Orientation)}>
          <option value="columns">One lamp a column</option>
          <option value="rows">One lamp a row</option>
        </Select>
      </Field>
      <Field
        label="Where"
        hint={place === "At the selected cell" ? "Select the lamps first, then click an empty cell." : undefined}
      >
        <Select value={place} onChange={(_, { value }) => setPlace(value as Place)}>
          {PLACES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </Field>
      <Button
        appearance="primary"
        icon={<TableAdd20Regular />}
        disabledFocusable={action.busy || isWrong || !lamps.length}
        onClick={insert}
      >
        {lamps.length ? `Insert for ${counted(lamps.length, "lamp")}` : "Insert"}
      </Button>
      <Hint>{lamps.length ? "Only empty cells are written to." : "Select one or more lamps in the sheet first."}</Hint>
      <ActionStatus action={action} />
    </Section>
  );
}
