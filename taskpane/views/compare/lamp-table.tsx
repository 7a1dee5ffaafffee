import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Info12Regular, Warning12Filled } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { type Measure, type Value, valueOf } from "../../../src/measures/measure.ts";
import { DELTA_UV } from "../../../src/report/series.ts";
import { seriesColour } from "../../../src/report/colours.ts";
import { deltaUvText } from "../../../src/report/compared-set.ts";
import { differenceText } from "../../../src/report/readings.ts";
import { usePalette } from "../../ui/chart.tsx";
import { Explained } from "../../ui/explained.tsx";
import { Shown } from "../../ui/measure.tsx";
import { PinButton } from "../../ui/pin-button.tsx";
import { ShortName, Table } from "../../ui/table.tsx";
import { type ComparedLamp, isLight } from "../../components/comparison/entries.ts";
import { columnKey, nextOrder, type Order, type Rated, remarksOn } from "./rows.ts";
import type { Comparison } from "../../components/comparison/use-comparison.ts";

/** In pixels: the pin, the dot and the warning sign. */
const BESIDE_THE_NAME = 48;

const useStyles = makeStyles({
  plain: {
    font: "inherit",
    color: "inherit",
    background: "none",
    border: "none",
    padding: "4px 0",
    textAlign: "inherit",
    whiteSpace: "nowrap",
    cursor: "pointer",
    ":hover": { textDecorationLine: "underline" },
  },
  lamp: { display: "flex", alignItems: "center", gap: "3px", margin: "-4px -4px -4px -5px" },
  name: { flexGrow: 1, width: 0, minWidth: "76px", overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  dot: { flex: "none", width: "8px", height: "8px", marginLeft: "-3px", borderRadius: "50%", forcedColorAdjust: "none" },
  sign: { display: "flex", flex: "none", color: tokens.colorNeutralForeground3 },
  warning: { color: tokens.colorStatusWarningForeground1 },
  baseline: { "&&& > *": { backgroundColor: tokens.colorBrandBackground2 } },
  over: { color: tokens.colorStatusDangerForeground1, fontWeight: tokens.fontWeightSemibold, "& span": { color: "inherit" } },
  difference: { display: "block", fontSize: "11px", lineHeight: "13px", color: tokens.colorNeutralForeground3 },
});

function Difference({
  measure,
  value,
  from,
}: {
  readonly measure: Measure;
  readonly value: Value;
  readonly from: ComparedLamp;
}): ReactElement | null {
  const styles = useStyles();
  if (measure.text || measure.name === DELTA_UV) return null;
  const base = valueOf(measure, from.spectrum, from);
  if (typeof value !== "number" || typeof base !== "number") return null;
  return <span className={styles.difference}>{differenceText(measure, value, base).replace("-", "−")}</span>;
}

function AgainstLimit({ value, limit }: { readonly value: number; readonly limit: number }): ReactElement {
  const styles = useStyles();
  return (
    <span className={value > limit ? styles.over : undefined}>
      {deltaUvText(value, limit)}
      {value > limit && <span className={styles.difference}>Fail</span>}
    </span>
  );
}

interface Props extends Pick<Comparison, "entries" | "baseline" | "measures" | "setOptions"> {
  readonly rows: readonly Rated[];
  readonly order?: Order;
  readonly setOrder: (order: Order | undefined) => void;
  /** How to show an entry under Lamp, if it can be. */
  readonly opener: (entry: ComparedLamp) => (() => void) | undefined;
  readonly togglePin: (entry: ComparedLamp) => void;
}

/** One page of lamps. A heading sorts, and a lamp's name opens it. */
export function LampTable({
  entries,
  baseline,
  measures,
  setOptions,
  rows,
  order,
  setOrder,
  opener,
  togglePin,
}: Props): ReactElement {
  const limit = setOptions.deltaUv?.limit;
  const styles = useStyles();
  const palette = usePalette();
  function heading(measure?: Measure): ReactElement {
    const name = measure?.name ?? "Lamp";
    const key = measure && columnKey(measure);
    const sortOrder = order?.descending ? "descending" : "ascending";
    const direction = order && order.by === key ? sortOrder : undefined;
    const button = (
      <button
        type="button"
        className={styles.plain}
        aria-label={direction && `${name}, ${direction}`}
        onClick={() => setOrder(nextOrder(order, measure && columnKey(measure)))}
      >
        {name}
        {direction && (order?.descending ? "↓" : "↑")}
      </button>
    );
    if (!measure) return button;
    const unit = measure.unit && measure.unit !== "%" ? `In ${measure.unit}. ` : "";
    return (
      <Explained measure={measure} remark={`${unit}Click to sort.`}>
        {button}
      </Explained>
    );
  }
  function nameOf(entry: ComparedLamp): ReactElement {
    const open = opener(entry);
    const name = <ShortName name={entry.name} />;
    if (!open)
      return (
        <span className={styles.name} title={entry.name}>
          {name}
        </span>
      );
    return (
      <button
        type="button"
        className={mergeClasses(styles.plain, styles.name)}
        title={entry.name}
        aria-label={entry.name}
        onClick={open}
      >
        {name}
      </button>
    );
  }
  return (
    <Table
      label="Measures of the lamps"
      named={entries}
      besideName={BESIDE_THE_NAME}
      headings={[heading(), ...measures.map(heading)]}
    >
      {rows.map(({ entry, values }, i) => {
        const remarks = remarksOn(entry, measures);
        return (
          <tr key={entry.key} className={entry === baseline ? styles.baseline : undefined}>
            <th scope="row">
              <div className={styles.lamp}>
                <PinButton
                  name={entry.name}
                  isPinned={entry.isPinned}
                  disabled={!entry.isPinned && !isLight(entry)}
                  toggle={() => togglePin(entry)}
                />
                <span className={styles.dot} style={{ background: isLight(entry) ? seriesColour(i, palette) : undefined }} />
                {nameOf(entry)}
                {remarks.text && (
                  <span className={styles.sign} role="img" aria-label={remarks.text} title={remarks.text}>
                    {remarks.isCaution ? <Warning12Filled className={styles.warning} /> : <Info12Regular />}
                  </span>
                )}
              </div>
            </th>
            {measures.map((measure, column) => (
              <td key={columnKey(measure)}>
                {measure.name === DELTA_UV && limit !== undefined && typeof values[column] === "number" ? (
                  <AgainstLimit value={values[column]} limit={limit} />
                ) : (
                  <Shown measure={measure} value={values[column]} />
                )}
                {baseline && entry !== baseline && <Difference measure={measure} value={values[column]} from={baseline} />}
              </td>
            ))}
          </tr>
        );
      })}
    </Table>
  );
}
