import { makeStyles, Tab, TabList } from "@fluentui/react-components";
import type { ReactElement } from "react";

// Four fit side by side in the narrowest pane, and more wrap.
const useStyles = makeStyles({
  list: { flexShrink: 1, flexWrap: "wrap", gap: "2px" },
  tab: { padding: "1px 6px", "& .fui-Tab__content": { fontSize: "13px" } },
});

interface Props<T extends string> {
  readonly label: string;
  readonly parts: readonly T[];
  readonly part: T;
  readonly onChange: (part: T) => void;
}

/** Small tabs for the parts of one job. */
export function Parts<T extends string>({ label, parts, part, onChange }: Props<T>): ReactElement {
  const styles = useStyles();
  return (
    <TabList
      className={styles.list}
      aria-label={label}
      appearance="subtle-circular"
      size="small"
      reserveSelectedTabSpace={false}
      selectedValue={part}
      onTabSelect={(_, { value }) => onChange(value as T)}
    >
      {parts.map((name) => (
        <Tab key={name} value={name} className={styles.tab}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
