import { makeStyles, mergeClasses, Tab, TabList } from "@fluentui/react-components";
import type { ReactElement } from "react";

// The narrowest pane has room for five short names. The element around them must be a CSS container.
const NARROW = "@container (max-width: 400px)";

const useStyles = makeStyles({
  list: { flexShrink: 1, flexWrap: "wrap", gap: "2px" },
  tab: { padding: "1px 6px", "& .fui-Tab__content": { fontSize: "13px" } },
  tight: { [NARROW]: { padding: "1px 2px" } },
  long: { [NARROW]: { display: "none" } },
  short: { display: "none", [NARROW]: { display: "inline" } },
});

interface Props<T extends string> {
  readonly label: string;
  readonly parts: readonly T[];
  /** For a narrow pane, where the parts would not fit in one row. */
  readonly shortNames?: Readonly<Partial<Record<T, string>>>;
  readonly part: T;
  readonly onChange: (part: T) => void;
}

/** Small tabs for the parts of one job. */
export function Parts<T extends string>({ label, parts, shortNames, part, onChange }: Props<T>): ReactElement {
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
        <Tab
          key={name}
          value={name}
          className={mergeClasses(styles.tab, shortNames && styles.tight)}
          aria-label={shortNames && name}
        >
          {shortNames?.[name] ? (
            <>
              <span className={styles.long}>{name}</span>
              <span className={styles.short}>{shortNames[name]}</span>
            </>
          ) : (
            name
          )}
        </Tab>
      ))}
    </TabList>
  );
}
