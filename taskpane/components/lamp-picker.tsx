import { Button, makeStyles, Select, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronLeft20Regular, ChevronRight20Regular } from "@fluentui/react-icons";
import { type ReactElement, useMemo, useRef } from "react";
import type { ViewProps } from "./view-props.ts";
import { useShortNames } from "../ui/use-short-names.ts";
import { useWidth } from "../ui/use-width.ts";

/** In pixels: the two arrows, and the list's own arrow and padding. */
const BESIDE_THE_NAME = 92;

const useStyles = makeStyles({
  root: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXXS },
  list: {
    flexGrow: 1,
    minWidth: 0,
    "& select": { minWidth: 0, height: "28px", textOverflow: "ellipsis", fontWeight: tokens.fontWeightSemibold },
  },
  name: { ...typographyStyles.subtitle2, margin: 0, overflowWrap: "anywhere" },
});

type Props = Pick<ViewProps, "lamps" | "current" | "setCurrent">;

function LampList({ lamps, current = lamps[0], setCurrent }: Props): ReactElement {
  const styles = useStyles();
  const root = useRef<HTMLDivElement>(null);
  const shorten = useShortNames(lamps, useWidth(root) - BESIDE_THE_NAME, 14);
  const options = useMemo(
    () =>
      lamps.map(({ key, name }, i) => (
        <option key={key} value={i} title={name}>
          {shorten(name)}
        </option>
      )),
    [lamps, shorten],
  );
  const index = lamps.indexOf(current);
  const step = (by: number): void => setCurrent(lamps[(index + by + lamps.length) % lamps.length]);
  return (
    <div ref={root} className={styles.root}>
      <Select
        className={styles.list}
        aria-label="Lamp"
        title={current.name}
        value={index}
        onChange={(_, { value }) => setCurrent(lamps[Number(value)])}
      >
        {options}
      </Select>
      <Button
        appearance="subtle"
        size="small"
        icon={<ChevronLeft20Regular />}
        aria-label="Previous lamp"
        onClick={() => step(-1)}
      />
      <Button appearance="subtle" size="small" icon={<ChevronRight20Regular />} aria-label="Next lamp" onClick={() => step(1)} />
    </div>
  );
}

/** Chooses the current lamp; with only one, names it. */
export function LampPicker(props: Props): ReactElement {
  const styles = useStyles();
  return props.lamps.length < 2 ? <h2 className={styles.name}>{props.current?.name}</h2> : <LampList {...props} />;
}
