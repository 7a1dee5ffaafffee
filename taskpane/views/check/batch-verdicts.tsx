import { makeStyles, ProgressBar, Select, Spinner, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo, useState } from "react";
import { batchYield, lampJudge, overall } from "../../../src/measures/compliance.ts";
import type { Specification } from "../../../src/measures/specifications.ts";
import type { SelectedLamp } from "../../selection/lamp.ts";
import { Estimates } from "../../ui/estimates.tsx";
import { Hint, Section } from "../../ui/layout.tsx";
import { counted } from "../../message.ts";
import { Pager, usePage } from "../../ui/pager.tsx";
import { useMapped } from "../../ui/use-mapped.ts";
import { type JudgedLamp, Matrix } from "./matrix.tsx";

const passesAll = ({ verdicts }: JudgedLamp): boolean => overall(verdicts).meets === true;

const FILTERS: Readonly<Record<string, (row: JudgedLamp) => boolean>> = {
  "All lamps": () => true,
  "Passing all": passesAll,
  "Not passing all": (row) => !passesAll(row),
  "Close calls": ({ verdicts }) => verdicts.some(({ findings }) => findings.some(({ caution }) => caution)),
};

const useStyles = makeStyles({ yield: { ...typographyStyles.caption1, margin: "0 0 4px" } });

interface Props {
  readonly lamps: readonly SelectedLamp[];
  readonly specifications: readonly Specification[];
  readonly current: SelectedLamp;
  readonly open: (lamp: SelectedLamp) => void;
}

/** The yield of several lamps, and the matrix of their verdicts. */
export function BatchVerdicts({ lamps, specifications, current, open }: Props): ReactElement {
  const styles = useStyles();
  const [filter, setFilter] = useState("All lamps");
  const judges = useMemo(() => specifications.map(lampJudge), [specifications]);
  const all = useMapped(
    lamps,
    useCallback((lamp: SelectedLamp): JudgedLamp => ({ lamp, verdicts: judges.map((judge) => judge(lamp.spectrum)) }), [judges]),
  );
  const page = usePage(all?.filter(FILTERS[filter]) ?? [], 50);
  if (!all) return <Spinner size="small" label={`Judging ${counted(lamps.length, "lamp")}…`} />;

  const { passed, total, text } = batchYield(all.map(({ verdicts }) => overall(verdicts)));
  const filterList = (
    <Select size="small" aria-label="Lamps shown" value={filter} onChange={(_, { value }) => setFilter(value)}>
      {Object.keys(FILTERS).map((name) => (
        <option key={name}>{name}</option>
      ))}
    </Select>
  );
  return (
    <Section title="Yield" aside={filterList}>
      <div>
        <p className={styles.yield}>
          {specifications.length > 1 && `All ${specifications.length} together: `}
          <strong>{text}</strong>
        </p>
        <ProgressBar aria-hidden thickness="large" color="success" value={passed / total} />
      </div>
      <Estimates lamps={lamps} />
      <Matrix key={page.first} columns={specifications} {...{ lamps, all, current, open }} rows={page.items} />
      <Pager page={page} noun="lamps" />
      <Hint>{page.total ? "Click a verdict for that lamp's reasons." : "No lamp fits this filter."}</Hint>
    </Section>
  );
}
