import { type ReactElement, useCallback, useDeferredValue } from "react";
import { reportOf } from "../../../export/reports.ts";
import { isSound, type SelectedLamp } from "../../../selection/lamp.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Unreadable } from "../../../components/suggestions.tsx";
import { LampPicker } from "../../../components/lamp-picker.tsx";
import { Columns, Stack } from "../../../ui/layout.tsx";
import { Toolbar } from "../../../components/lamp-toolbar.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import { FieldsForm } from "./fields-form.tsx";
import { LogoPicker } from "../common/logo-picker.tsx";
import { Options } from "./options.tsx";
import { Preview } from "./preview.tsx";

/** One lamp's report, and all that can be set on it. */
export function LampReport(props: ViewProps & { readonly lamp: SelectedLamp }): ReactElement {
  const { lamp, reports } = props;
  const report = useCallback(() => reportOf(lamp, reports), [lamp, reports]);
  const draw = useDeferredValue(report);
  const action = useAction(report);
  return (
    <Columns>
      <Stack tight>
        <LampPicker {...props} />
        <div>
          <Toolbar {...props} action={action} />
        </div>
        <ActionStatus action={action} />
        {isSound(lamp) ? <Preview draw={draw} /> : <Unreadable {...props} />}
      </Stack>
      <Stack>
        {isSound(lamp) && <FieldsForm lamp={lamp} reports={reports} />}
        <Options layout={reports.layout} reports={reports} />
        <LogoPicker reports={reports} />
      </Stack>
    </Columns>
  );
}
