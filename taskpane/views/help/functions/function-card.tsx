import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Add20Regular, Copy20Regular } from "@fluentui/react-icons";
import { Fragment, type ReactElement } from "react";
import { signature, type WorksheetFunction } from "../../../../functions/definition.ts";
import { copyText } from "../../../export/clipboard.tsx";
import { listed } from "../../../selection/describe.ts";
import { originalOf } from "../../../state/lamp-ref.ts";
import { scaleOf } from "../../../state/scales.ts";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Hint, Row } from "../../../ui/layout.tsx";
import { lampParameter, writeFunction } from "../../../write/function-call.ts";
import { type Prefix, withPrefix } from "../../../write/prefix.ts";
import type { ViewProps } from "../../../components/view-props.ts";
import { destinationOf, type Place, writtenAt } from "../../../components/formulas/destination.tsx";

export const useCardStyles = makeStyles({
  root: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    padding: `0 0 ${tokens.spacingVerticalM}`,
  },
  code: {
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    overflowWrap: "anywhere",
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  parameters: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    margin: 0,
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { margin: 0, color: tokens.colorNeutralForeground2 },
  },
});

export interface CardProps extends Pick<ViewProps, "workbook" | "lamps" | "current"> {
  readonly definition: WorksheetFunction;
  readonly place: Place;
  readonly prefix: Prefix;
}

/** One function's help, and the ways to use it. */
export function FunctionCard({ workbook, lamps, current, definition, place, prefix }: CardProps): ReactElement {
  const styles = useCardStyles();
  const action = useAction();
  const example = withPrefix(definition.example, prefix);
  const takesLamps = lampParameter(definition) >= 0;

  const insert = (): Promise<void> =>
    action.run("Writing the formula", async () => {
      const destination = await destinationOf(workbook, place, lamps, definition.id);
      const inCells = { lamps: lamps.map(originalOf), current: current && originalOf(current) };
      const written = await writeFunction(workbook, definition, inCells, destination);
      const isPartial = takesLamps && written.lamps.length < lamps.length;
      const caution = [
        isPartial && `It is for ${listed(written.lamps.map(({ name }) => name))} alone.`,
        takesLamps && lamps.some(scaleOf) && "It reads the cells, without the scale that is set in the pane.",
      ]
        .filter(Boolean)
        .join(" ");
      return writtenAt(workbook, action, written.area, "The result is", caution);
    });

  return (
    <div className={styles.root}>
      <code className={styles.code}>{withPrefix(signature(definition), prefix)}</code>
      {definition.details && <Hint>{definition.details}</Hint>}
      {definition.parameters.length > 0 && (
        <dl className={styles.parameters}>
          {definition.parameters.map(({ name, description }) => (
            <Fragment key={name}>
              <dt>{name}</dt>
              <dd>{description}</dd>
            </Fragment>
          ))}
        </dl>
      )}
      <code className={styles.code}>{example}</code>
      <Row>
        <Button
          size="small"
          icon={<Add20Regular />}
          disabledFocusable={action.busy || (takesLamps && !lamps.length)}
          onClick={insert}
        >
          {takesLamps ? "Insert for the selection" : "Insert"}
        </Button>
        <Button size="small" icon={<Copy20Regular />} onClick={() => action.run("Copying", () => copyText(example))}>
          Copy
        </Button>
      </Row>
      <ActionStatus action={action} />
    </div>
  );
}
