import { type ReactElement, useCallback, useMemo } from "react";
import { fixed } from "../../../../src/measures/format.ts";
import { type Value, valueOf } from "../../../../src/measures/measure.ts";
import { measuresNamed } from "../../../../src/measures/table.ts";
import { shortNames } from "../../../../src/report/short-names.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Estimates } from "../../../ui/estimates.tsx";
import { Explained } from "../../../ui/explained.tsx";
import { Hint, Notice } from "../../../ui/layout.tsx";
import { Shown } from "../../../ui/measure.tsx";
import { Table } from "../../../ui/table.tsx";
import { useMapped } from "../../../ui/use-mapped.ts";
import { statedMeasures } from "../../../write/channel-formulas.ts";
import { KeepButtons } from "../common/keep-buttons.tsx";
import { MissingRows } from "../mixer/missing-rows.tsx";
import type { Channels } from "../mixer/use-channels.ts";
import { type OpenSettings, objectiveText } from "../mixer/use-settings.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { levelsChart } from "./chart.ts";
import { causeOf, heldShare, lightOfRow, type TunedRow, whyMissed } from "./table.ts";
import { writeTuningTable } from "./write-table.ts";

const SHOWN = measuresNamed(["Duv", "Rf", "Ra"]);
const WRITTEN = measuresNamed(["CCT", "Duv", "x", "y", "Rf", "Rg", "Ra", "R9", "LER", "Melanopic DER"]);
/** The sheet takes them all. */
const MOST_ROWS_SHOWN = 50;

interface Props extends ViewProps {
  readonly channels: Channels;
  readonly settings: OpenSettings;
  /** At least one is within reach. */
  readonly rows: readonly TunedRow[];
}

function Levels({ channels: { lamps, spectra }, settings: { goal }, rows }: Props): ReactElement {
  const names = lamps.map(({ name }) => name);
  const measures = useMemo(() => [...new Set([...SHOWN, goal.measure, ...statedMeasures(spectra)])], [goal, spectra]);
  const shown = useMemo(() => rows.slice(0, MOST_ROWS_SHOWN), [rows]);
  const rate = useCallback(
    (row: TunedRow): Value[] => {
      const light = lightOfRow(spectra, row);
      return measures.map((measure) => valueOf(measure, light));
    },
    [spectra, measures],
  );
  const values = useMapped(shown, rate);
  const headings = [
    "CCT",
    ...shortNames(names, 10).map((short, i) => (
      <span key={i} title={names[i]}>
        {short}
      </span>
    )),
    ...measures.map((measure) => (
      <Explained key={measure.name} measure={measure}>
        <span>{measure.absolute || measure.electrical ? measure.unit : measure.name}</span>
      </Explained>
    )),
  ];
  return (
    <>
      <Table label="Tuning table" headings={headings} maxHeight={420}>
        {shown.map(({ cct, weights }, row) => (
          <tr key={cct}>
            <th scope="row">{fixed(cct, 0)}&nbsp;K</th>
            {weights instanceof Refusal ? (
              <td colSpan={headings.length - 1} title={weights.message} style={{ textAlign: "left" }}>
                {causeOf(weights).cell}
              </td>
            ) : (
              <>
                {weights.map((weight, i) => (
                  <td key={i}>{fixed(100 * weight, 1)}%</td>
                ))}
                {measures.map((measure, i) => (
                  <td key={measure.name}>{values && <Shown measure={measure} value={values[row][i]} />}</td>
                ))}
              </>
            )}
          </tr>
        ))}
      </Table>
      {shown.length < rows.length && <Hint>These are the first {shown.length} rows. The sheet gets them all.</Hint>}
    </>
  );
}

export function Result(props: Props): ReactElement {
  const { workbook, channels, settings, rows } = props;
  const { lamps, spectra } = channels;
  const draw = useCallback<Draw>(
    (options) =>
      levelsChart(
        lamps.map(({ name }, i) => ({ name, spectrum: spectra[i] })),
        rows,
        options,
      ),
    [lamps, spectra, rows],
  );
  const { warmLevel } = settings.value;
  const share = `${fixed(100 * heldShare(spectra, rows), 0)}% of all the channels at full output`;
  const held =
    warmLevel === undefined
      ? `Every row gives the same light: ${share}.`
      : `The coolest CCT gets ${share}, and the warmest ${fixed(100 * warmLevel, 1)}% of that.`;

  async function write(): Promise<string> {
    const { duv } = settings.value;
    const summary = `${objectiveText(settings)}, at ${duv === "nearest" ? "the Duv nearest to 0" : `Duv ${fixed(duv, 4)}`}. ${held}`;
    const measures = [...new Set([...WRITTEN, settings.goal.measure])];
    const place = await writeTuningTable(workbook, { ...channels, rows, measures, summary });
    await workbook.select(place);
    return `The table is on the sheet "${place.sheet}". Its levels are fixed values.`;
  }

  return (
    <>
      <Chart draw={draw} maxWidth={560} />
      <Hint>{held}</Hint>
      <Estimates lamps={props.channels.lamps} />
      <KeepButtons {...props} subject={rows} write={write} />
      {whyMissed(rows).map((text) => (
        <Notice key={text} intent="warning">
          {text}
        </Notice>
      ))}
      <Levels {...props} />
      <MissingRows channels={channels} />
    </>
  );
}
