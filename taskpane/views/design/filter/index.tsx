import { Button, Field, Link, makeStyles, Select } from "@fluentui/react-components";
import { type ReactElement, useLayoutEffect, useMemo } from "react";
import { attempt, Refusal } from "../../../../src/spectrum/refusal.ts";
import { useRefs } from "../../../state/ref-store.ts";
import { EmptyState } from "../../../components/empty-state.tsx";
import { Hint, Notice, Row } from "../../../ui/layout.tsx";
import { useShortNames } from "../../../ui/use-short-names.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { BeforeAndAfter } from "./before-and-after.tsx";
import { effectOf } from "./effect.ts";
import { choosePart, FILTER_PAIR, proposePair } from "./pair.ts";

const PARTS = [
  { part: "lamp", label: "Lamp" },
  { part: "filter", label: "Filter" },
] as const;

/** In pixels: what a list shows in the narrowest pane. */
const NAME_WIDTH = 104;

const useStyles = makeStyles({
  fields: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    gap: "6px",
    "& > *": { gridTemplateColumns: "minmax(0, 1fr)" },
    "& select": { minWidth: 0, textOverflow: "ellipsis" },
  },
});

/** A lamp before and after a filter. */
export function Filter(props: ViewProps): ReactElement {
  const styles = useStyles();
  const { workbook, spectra, scales } = props;
  const pair = useRefs(workbook, FILTER_PAIR);
  useLayoutEffect(() => proposePair(pair, spectra), [pair, spectra]);
  const [lamp, filter] = PARTS.map(({ part }) => {
    const found = pair.value[part] && pair.lampOf(pair.value[part]);
    return found && scales.apply([found])[0];
  });
  const others = useMemo(() => spectra.filter((column) => !pair.refsAt(column).length), [spectra, pair]);
  const offered = useMemo(() => [lamp, filter, ...others].filter((each) => each !== undefined), [lamp, filter, others]);
  const shown = { lamp, filter };
  const short = useShortNames(offered, NAME_WIDTH, 14);
  const effect = useMemo(() => lamp && filter && attempt(() => effectOf(lamp, filter)), [lamp, filter]);

  if (!offered.length)
    return (
      <EmptyState {...props} title="Select a lamp and a filter">
        Select a lamp's spectrum and a filter's transmittance, together or one after the other.
      </EmptyState>
    );
  return (
    <>
      <div className={styles.fields}>
        {PARTS.map(({ part, label }) => (
          <Field key={part} label={label}>
            <Select
              title={shown[part]?.name}
              value={offered.findIndex((each) => each === shown[part])}
              onChange={(_, { value }) => choosePart(pair, part, offered[Number(value)])}
            >
              {!shown[part] && <option value={-1}>Choose…</option>}
              {offered.map(({ name }, i) => (
                <option key={i} value={i}>
                  {short(name)}
                </option>
              ))}
            </Select>
          </Field>
        ))}
      </div>
      {others.length === 1 && (
        <Row>
          <Hint>Use {short(others[0].name)} as</Hint>
          {PARTS.map(({ part }) => (
            <Button key={part} size="small" onClick={() => choosePart(pair, part, others[0])}>
              the {part}
            </Button>
          ))}
        </Row>
      )}
      {!lamp && <Hint>Select a lamp on any sheet, and choose it here.</Hint>}
      {!filter && <Hint>Select a filter's transmittance on any sheet, as fractions or in percent, and choose it here.</Hint>}
      {pair.problem && <Notice intent="warning">{pair.problem}</Notice>}
      {effect instanceof Refusal ? (
        <Notice intent="error">{effect.message}</Notice>
      ) : (
        effect && <BeforeAndAfter {...props} effect={effect} keepPair={pair.accept} />
      )}
      {effect && pair.accept && (
        <Hint>
          <Link inline onClick={pair.accept}>
            Remember this pair
          </Link>{" "}
          in the workbook.
        </Hint>
      )}
    </>
  );
}
