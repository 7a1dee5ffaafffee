import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { PassedOver } from "../selection/lamp.ts";
import { ActionStatus, useAction } from "../ui/action.tsx";
import { Row } from "../ui/layout.tsx";
import type { Workbook } from "../workbook.ts";
import { callItALamp } from "../write/role.ts";

/** The next ones get their buttons once these are lamps, or when they are selected alone. */
const MOST_BUTTONS = 2;
const LONGEST_NAME = 24;

const shortened = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);

interface Props {
  readonly workbook: Workbook;
  readonly columns: readonly PassedOver[];
}

/** A button for each column that the reader took for no lamp. */
export function PassedOverButtons({ workbook, columns }: Props): ReactElement {
  const action = useAction();
  const makeLamp = (column: PassedOver): Promise<void> =>
    action.run("Writing its role", async () => {
      await callItALamp(workbook, column);
      return undefined;
    });
  return (
    <>
      <Row>
        {columns.slice(0, MOST_BUTTONS).map((column) => (
          <Button
            key={`${column.cell.row}/${column.cell.column}`}
            size="small"
            title={column.hasRoleRow ? 'Writes "lamp" in the Role row' : 'Inserts a Role row over the values, with "lamp" in it'}
            disabledFocusable={action.busy}
            onClick={() => makeLamp(column)}
          >
            Make “{shortened(column.name)}” a lamp
          </Button>
        ))}
      </Row>
      <ActionStatus action={action} />
    </>
  );
}
