import { Button, Select } from "@fluentui/react-components";
import { DocumentMultiple20Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { ratingRowOf } from "../../../../src/cells/rating-rows.ts";
import type { Family } from "../../../../src/datasheet/family.ts";
import type { BatchSettings } from "../../../../src/datasheet/fill.ts";
import type { CommonFields, DatasheetLamp } from "../../../../src/datasheet/lamp.ts";
import { type Starter, STARTER_TITLES } from "../../../../src/datasheet/starters.ts";
import { fieldsIn, fillersOf, placeholderCount, type Template } from "../../../../src/datasheet/template.ts";
import { RATING_ROWS } from "../../../../src/spectrum/rating.ts";
import { headersOf } from "../../../state/datasheet-fields.ts";
import { keysOf } from "../../../state/setting.ts";
import { type Saved, useSetting } from "../../../state/use-setting.ts";
import { ActionStatus, type Outcome, type Task, useAction } from "../../../ui/action.tsx";
import { LampPicker } from "../../../components/lamp-picker.tsx";
import { LanguageChoice } from "../../../components/language-choice.tsx";
import { Columns, Hint, Row, Section, Stack } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import { LogoPicker } from "../common/logo-picker.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import { CommonFieldsForm } from "./common-fields.tsx";
import { GROUP_BY, GroupChoice, groupingOf } from "./grouping.tsx";
import { FaultsNotice } from "./notices.tsx";
import { Preview } from "./preview.tsx";
import { Review } from "./review.tsx";

/** What both kinds of datasheet are given. */
export interface KindProps extends ViewProps {
  /** `lamps`, with their fields and those for all lamps. */
  readonly datasheetLamps: readonly DatasheetLamp[];
  readonly headers: readonly string[];
  readonly common: Saved<CommonFields>;
  readonly addField: (label: string) => void;
}

interface Props extends KindProps {
  readonly template: Template | undefined;
  /** How the template is chosen. */
  readonly children: ReactNode;
  /** What the button will make. */
  readonly hint: string;
  readonly make: (task: Task, options: BatchSettings) => Promise<Outcome>;
  readonly footer?: ReactNode;
}

export const StarterButtons = ({ take }: { readonly take: (starter: Starter) => void }): ReactElement => (
  <>
    <Hint>Or take a starter template, in the language above:</Hint>
    <Row>
      {keysOf(STARTER_TITLES).map((starter) => (
        <Button key={starter} size="small" onClick={() => take(starter)}>
          {STARTER_TITLES[starter]}
        </Button>
      ))}
    </Row>
  </>
);

/** The fields that the template prints and, for an energy class, the type of light source, which a family mostly shares. */
function fieldsToOffer(template: Template, headers: readonly string[]): string[] {
  const needsType = fillersOf(template).some(({ measure }) => measure?.name === "Energy class");
  const type = headers.find((label) => ratingRowOf(label) === "type") ?? RATING_ROWS.type;
  return [...fieldsIn(template), ...(needsType ? [type] : [])];
}

interface FamilyPickerProps {
  readonly families: readonly Family[];
  readonly shown: Family;
  readonly show: (family: Family) => void;
}

const FamilyPicker = ({ families, shown, show }: FamilyPickerProps): ReactElement => (
  <Select
    aria-label="Family"
    style={{ minWidth: 0 }}
    value={families.indexOf(shown)}
    onChange={(_, { value }) => show(families[Number(value)])}
  >
    {families.map(({ title, lamps }, i) => (
      <option key={i} value={i}>
        {title} ({counted(lamps.length, "lamp")})
      </option>
    ))}
  </Select>
);

/** From a template to its datasheets, for sheets and documents alike. */
export function Steps(props: Props): ReactElement {
  const { template, children, hint, make, footer, workbook, lamps, datasheetLamps, current, setCurrent, reports, common } = props;
  const making = useAction(template?.name);
  const { logo, language } = reports;
  const options = useMemo(() => ({ logo, language }), [logo, language]);
  const sound = template && !template.problems.length && placeholderCount(template) > 0 ? template : undefined;

  const saved = useSetting(workbook, GROUP_BY);
  const ownRows = useMemo(() => headersOf(lamps, {}), [lamps]);
  const groupBy = ownRows.includes(saved.value) ? saved.value : undefined;
  const { families, faults } = useMemo(() => groupingOf(sound, datasheetLamps, groupBy), [sound, datasheetLamps, groupBy]);
  const currentLamp = current && datasheetLamps[lamps.indexOf(current)];
  const shown = families.find((family) => currentLamp && family.lamps.includes(currentLamp));
  const showFamily = (family: Family): void => setCurrent(lamps[datasheetLamps.indexOf(family.lamps[0])]);
  const fields = template ? fieldsToOffer(template, props.headers) : [];

  return (
    <Columns>
      <Stack>
        <Section title="1. Choose a template">
          <LanguageChoice reports={reports} />
          {children}
        </Section>
        {template && (fields.length > 0 || Object.keys(common.value).length > 0) && (
          <Section title="For all lamps">
            <CommonFieldsForm labels={fields} common={common} />
          </Section>
        )}
        {template?.pictures.some(({ picture }) => picture.isLogo) && <LogoPicker reports={reports} />}
      </Stack>
      <Stack>
        <Section title="2. Check">
          {!sound && <Hint>With a template, you see here what each datasheet will hold.</Hint>}
          {!lamps.length && <Hint>Select the lamps’ columns or rows in their sheet.</Hint>}
          {sound?.isFamily && ownRows.length > 0 && (
            <GroupChoice labels={ownRows} groupBy={groupBy} onChange={(label) => saved.update(() => label)} />
          )}
          {faults.length > 0 && <FaultsNotice faults={faults} />}
          {sound && shown && !faults.length && (
            <>
              {!sound.isFamily && <LampPicker lamps={lamps} current={current} setCurrent={setCurrent} />}
              {sound.isFamily && families.length > 1 && <FamilyPicker families={families} shown={shown} show={showFamily} />}
              <Preview template={sound} family={shown} options={options} />
              <Review template={sound} families={families} options={options} />
            </>
          )}
        </Section>
        <Section title="3. Make the datasheets">
          <Button
            appearance="primary"
            icon={<DocumentMultiple20Regular />}
            disabledFocusable={making.busy || !sound || !families.length || faults.length > 0}
            onClick={() =>
              making.run("Making datasheets", (task) => make(task, { ...options, groupBy, progress: task.progress }))
            }
          >
            {families.length ? `Make ${counted(families.length, "datasheet")}` : "Make datasheets"}
          </Button>
          <Hint>{hint}</Hint>
          <ActionStatus action={making} />
          {footer}
        </Section>
      </Stack>
    </Columns>
  );
}
