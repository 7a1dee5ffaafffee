import { type ReactElement, useState } from "react";
import { lampJudge, measuresOf, reasonsFor } from "../../../src/measures/compliance.ts";
import type { Specification } from "../../../src/measures/specifications.ts";
import { cautionsAbout } from "../../../src/report/cautions-about.ts";
import { isSound, type SelectedLamp } from "../../selection/lamp.ts";
import { Unreadable } from "../../components/suggestions.tsx";
import { Columns, Section, Stack } from "../../ui/layout.tsx";
import { Remark, Remarks } from "../../ui/remarks.tsx";
import type { ViewProps } from "../../components/view-props.ts";
import { BatchVerdicts } from "./batch-verdicts.tsx";
import { VerdictCard } from "./verdict-card.tsx";

/** With more, the matrix takes the whole width. */
const COLUMNS_BESIDE_CARDS = 3;

interface Props extends Pick<ViewProps, "workbook" | "lamps" | "current" | "setCurrent" | "show"> {
  /** At least one. */
  readonly specifications: readonly Specification[];
  readonly edit: (name: string) => void;
}

/** The verdicts of a batch at a glance, and those of the current lamp in full. */
export function Verdicts({ workbook, lamps, current = lamps[0], setCurrent, show, specifications, edit }: Props): ReactElement {
  const [opened, setOpened] = useState<string>();
  const reasons = specifications.flatMap((specification) => reasonsFor(lampJudge(specification)(current.spectrum)));
  const all = isSound(current) ? cautionsAbout(current.spectrum, specifications.flatMap(measuresOf)) : [];
  const cautions = all.filter((caution) => !reasons.includes(caution));

  function open(lamp: SelectedLamp): void {
    setCurrent(lamp);
    setOpened(undefined);
  }

  const Layout = specifications.length > COLUMNS_BESIDE_CARDS ? Stack : Columns;
  return (
    <Layout>
      {lamps.length > 1 && <BatchVerdicts lamps={lamps} specifications={specifications} current={current} open={open} />}
      <Section title={current.name}>
        <Unreadable workbook={workbook} show={show} lamp={current} />
        {(isSound(current) ? specifications : []).map((specification) => (
          <VerdictCard
            key={specification.name}
            lamp={current}
            specification={specification}
            isOpen={opened === specification.name}
            toggle={() => setOpened(opened === specification.name ? undefined : specification.name)}
            edit={() => edit(specification.name)}
          />
        ))}
        {cautions.length + current.notes.length > 0 && (
          <Remarks>
            {[...cautions, ...current.notes].map((text, i) => (
              <Remark key={i} isCaution={i < cautions.length}>
                {text}
              </Remark>
            ))}
          </Remarks>
        )}
      </Section>
    </Layout>
  );
}
