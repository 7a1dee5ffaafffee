import { Button } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo, useState } from "react";
import type { Compromise } from "../../../../src/measures/optimiser/trade-off.ts";
import { statesEfficacy } from "../../../../src/measures/rows/electrical.ts";
import { measureNamed } from "../../../../src/measures/table.ts";
import { ActionStatus } from "../../../ui/action.tsx";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Choice } from "../../../ui/choice.tsx";
import { Hint, Row, Stack } from "../../../ui/layout.tsx";
import { runJob } from "../../../work/run.ts";
import { GOALS } from "../../../state/mixer-goals.ts";
import type { PartProps } from "./part-props.ts";
import { tradeOffChart } from "./trade-off-chart.ts";
import { objectiveOf } from "./use-settings.ts";
import { useSearch } from "./use-search.ts";

const QUALITIES = Object.fromEntries(
  GOALS.filter(({ measure }) => !measure.electrical && measure.name !== "LER").map((choice) => [choice.goal, choice]),
);

/** What colour quality costs in efficacy, at the target and within the limits. */
export function TradeOff({ channels: { spectra }, settings, mix }: PartProps): ReactElement {
  const [chosen, choose] = useState("Rf");
  const efficiency = settings.goal.measure.electrical ? settings.goal.measure : measureNamed("Efficacy");
  const goal = statesEfficacy(spectra) ? efficiency : measureNamed("LER");
  const against = QUALITIES[chosen].measure;
  const { cct, duv } = settings.value;
  const { limits } = settings;
  const question = useMemo(() => ({ spectra, cct, duv, limits, goal, chosen }), [spectra, cct, duv, limits, goal, chosen]);
  const { action, answer: mixes, start } = useSearch<Compromise[]>(question);
  const taken = mixes?.findIndex(({ weights }) => weights.every((weight, i) => weight === mix.weights[i])) ?? -1;
  const draw = useCallback<Draw>(
    (options) => tradeOffChart({ goal, against, mixes: mixes ?? [], taken }, options),
    [goal, against, mixes, taken],
  );

  const search = (): Promise<void> =>
    start("Searching", (task) =>
      runJob("tradeOff", { channels: spectra, cct, duv, ...objectiveOf(settings), goal: goal.name, against: chosen }, task),
    );

  return (
    <Stack tight>
      <Row atEnd>
        <Choice label={`${goal.name} against`} choices={QUALITIES} value={chosen} onChange={choose} />
        <Button style={{ minWidth: 0 }} disabledFocusable={action.busy} onClick={search}>
          Draw
        </Button>
      </Row>
      <ActionStatus action={action} />
      {mixes && <Chart draw={draw} onPick={(index) => mix.set(mixes[index].weights)} />}
      {mixes && (
        <Hint>
          {mixes.length > 1 ? `Each dot is the best mix that reaches its ${against.name}` : "One mix is the best in both"}
          {limits && `, within ${limits.name}`}. Click a dot to take that mix.
        </Hint>
      )}
    </Stack>
  );
}
