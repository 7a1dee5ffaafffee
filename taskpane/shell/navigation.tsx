import { Link, makeStyles, Tab, TabList, ToggleButton, tokens, typographyStyles } from "@fluentui/react-components";
import { Add16Regular, Open12Regular, QuestionCircle20Regular } from "@fluentui/react-icons";
import { memo, type ReactElement } from "react";
import { Parts } from "../ui/parts.tsx";
import { type Heading, headingOf, TABS, type ViewName, viewsUnder } from "../components/view-props.ts";

const MANUAL = "manual/index.html";

const SHORT_NAMES: Partial<Record<ViewName, string>> = { "From a picture": "Picture", "Typical LEDs": "LEDs" };

const useStyles = makeStyles({
  root: { display: "flex", alignItems: "center", padding: "2px 6px 0 4px" },
  tabs: { flex: "1 1 0", minWidth: 0, maxWidth: "420px", marginRight: "auto", whiteSpace: "nowrap" },
  tab: { flex: "1 1 auto", justifyContent: "center", padding: "8px 2px" },
  add: { minWidth: 0, padding: "2px 6px 2px 4px", "& .fui-Button__icon": { width: "16px", height: "16px" } },
  views: {
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    padding: "8px 12px 4px",
    containerType: "inline-size",
  },
  manual: { ...typographyStyles.caption1, display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXXS },
});

interface Props {
  readonly heading: Heading;
  readonly show: (heading: Heading) => void;
}

/** A tab for each job, and Help. */
export const Navigation = memo(function Navigation({ heading, show }: Props): ReactElement {
  const styles = useStyles();
  return (
    <nav className={styles.root} aria-label="Jobs">
      <TabList
        className={styles.tabs}
        size="small"
        selectedValue={heading}
        onTabSelect={(_, { value }) => show(value as Heading)}
      >
        {TABS.map((name) => (
          <Tab key={name} className={styles.tab} value={name}>
            {name}
          </Tab>
        ))}
      </TabList>
      <ToggleButton
        appearance="subtle"
        size="small"
        icon={<QuestionCircle20Regular />}
        aria-label="Help"
        title="Help"
        checked={heading === "Help"}
        onClick={() => show("Help")}
      />
    </nav>
  );
});

export const AddLamps = ({ heading, show }: Props): ReactElement => (
  <ToggleButton
    className={useStyles().add}
    size="small"
    icon={<Add16Regular />}
    checked={heading === "Add lamps"}
    onClick={() => show("Add lamps")}
  >
    Add lamps
  </ToggleButton>
);

/** The views under the heading in front, where it has several. */
export function ViewsUnder({
  view,
  show,
  siteRoot = "",
}: {
  readonly siteRoot?: string;
  readonly view: ViewName;
  readonly show: (view: ViewName) => void;
}): ReactElement | null {
  const styles = useStyles();
  const heading = headingOf(view);
  if (viewsUnder(heading).length < 2) return null;
  return (
    <div className={styles.views}>
      <Parts
        label={heading}
        parts={viewsUnder(heading)}
        shortNames={heading === "Add lamps" ? SHORT_NAMES : undefined}
        part={view}
        onChange={show}
      />
      {heading === "Help" && (
        <Link className={styles.manual} href={siteRoot + MANUAL} target="_blank" rel="noopener">
          Manual <Open12Regular />
        </Link>
      )}
    </div>
  );
}
