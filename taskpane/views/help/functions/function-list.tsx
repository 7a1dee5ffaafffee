import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  SearchBox,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { Hint, Section } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import { type CardProps, FunctionCard } from "./function-card.tsx";
import { MeasureCard } from "./measure-card.tsx";
import { formulaFor, searchFunctions, searchMeasures } from "./search.ts";

/** A word such as "fidelity" fits the measures of all 99 colour samples. */
const MOST_MEASURES_LISTED = 12;

const useStyles = makeStyles({
  search: { maxWidth: "none" },
  count: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  group: {
    ...typographyStyles.caption1Strong,
    color: tokens.colorNeutralForeground3,
    margin: `${tokens.spacingVerticalM} 0 ${tokens.spacingVerticalXS}`,
  },
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  button: { padding: `${tokens.spacingVerticalSNudge} 0`, textAlign: "left" },
  name: { display: "block", fontWeight: tokens.fontWeightSemibold, color: tokens.colorBrandForeground1 },
  description: { ...typographyStyles.caption1, display: "block", color: tokens.colorNeutralForeground2 },
  formula: { display: "block", fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200 },
  panel: { margin: 0 },
});

interface EntryProps {
  readonly name: string;
  readonly description: string;
  readonly formula?: string;
  readonly children: ReactElement;
}

function Entry({ name, description, formula, children }: EntryProps): ReactElement {
  const styles = useStyles();
  return (
    <AccordionItem value={name} className={styles.item}>
      <AccordionHeader expandIconPosition="end" button={{ className: styles.button }}>
        <span>
          <span className={styles.name}>{name}</span>
          <span className={styles.description}>{description}</span>
          {formula && <code className={styles.formula}>{formula}</code>}
        </span>
      </AccordionHeader>
      <AccordionPanel className={styles.panel}>{children}</AccordionPanel>
    </AccordionItem>
  );
}

export function FunctionList(props: Omit<CardProps, "definition">): ReactElement {
  const styles = useStyles();
  const [query, setQuery] = useState("");
  const groups = useMemo(() => searchFunctions(query), [query]);
  const measures = useMemo(() => searchMeasures(query), [query]);
  const unlisted = measures.length - MOST_MEASURES_LISTED;
  const count = groups.reduce((sum, [, functions]) => sum + functions.length, 0);
  const aside = (
    <span className={styles.count} aria-live="polite">
      {measures.length > 0 && `${counted(measures.length, "measure")}, `}
      {counted(count, "function")}
    </span>
  );
  return (
    <Section title="Functions" aside={aside}>
      <SearchBox
        className={styles.search}
        aria-label="Search the functions and measures"
        placeholder="Search, such as TLCI"
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      {!count && !measures.length && <Hint>No function or measure matches.</Hint>}
      <Accordion collapsible>
        {measures.length > 0 && <h3 className={styles.group}>Measures</h3>}
        {measures.slice(0, MOST_MEASURES_LISTED).map((measure) => (
          <Entry key={measure.name} name={measure.name} description={measure.description} formula={formulaFor(measure)}>
            <MeasureCard {...props} measure={measure} />
          </Entry>
        ))}
        {unlisted > 0 && <Hint>Add a word or a number to find the other {unlisted}.</Hint>}
        {groups.map(([group, functions]) => (
          <div key={group}>
            <h3 className={styles.group}>{group}</h3>
            {functions.map((definition) => (
              <Entry key={definition.id} name={definition.id} description={definition.description}>
                <FunctionCard {...props} definition={definition} />
              </Entry>
            ))}
          </div>
        ))}
      </Accordion>
    </Section>
  );
}
