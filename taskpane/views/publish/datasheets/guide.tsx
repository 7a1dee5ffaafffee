import { Button, makeStyles, SearchBox, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { FAMILY_TITLE, TEXTS } from "../../../../src/datasheet/fillers.ts";
import { FAMILY_PICTURE_LABELS, PICTURE_LABELS } from "../../../../src/datasheet/pictures.ts";
import { labelKey } from "../../../../src/measures/labels.ts";
import { MEASURES } from "../../../../src/measures/table.ts";
import { ActionStatus, type Outcome, useAction } from "../../../ui/action.tsx";
import { Hint } from "../../../ui/layout.tsx";

const USUAL = ["CCT", "Duv", "x", "y", "Ra", "R9", "Rf", "Rg", "Rcs,h1", "M-DER"];
const MOST_FOUND = 30;

const useStyles = makeStyles({
  root: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS, paddingTop: tokens.spacingVerticalS },
  summary: { ...typographyStyles.body1Strong, cursor: "pointer" },
  title: { ...typographyStyles.caption1Strong, margin: `${tokens.spacingVerticalXS} 0 0` },
  labels: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalXS },
  label: { fontFamily: tokens.fontFamilyMonospace, minWidth: 0, padding: "2px 4px", overflowWrap: "anywhere" },
  // In sight wherever the click was.
  status: { position: "sticky", bottom: 0 },
});

function measuresLike(query: string): string[] {
  const key = labelKey(query);
  const found = MEASURES.filter(({ name, description, aliases = [] }) =>
    [name, description, ...aliases].some((text) => labelKey(text).includes(key)),
  );
  const rank = (name: string): number => Number(!labelKey(name).startsWith(key));
  return found
    .map(({ name }) => name)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_FOUND);
}

interface Props {
  readonly headers: readonly string[];
  readonly isWord: boolean;
  /** Inserts or copies a placeholder. */
  readonly take: (placeholder: string) => Promise<Outcome>;
}

/** What can be typed into a template. */
export function Guide({ headers, isWord, take }: Props): ReactElement {
  const styles = useStyles();
  const action = useAction();
  const [query, setQuery] = useState("");
  const measures = query.trim() ? measuresLike(query) : USUAL;
  const title = (text: string): ReactElement => <h3 className={styles.title}>{text}</h3>;
  const buttons = (labels: readonly string[]): ReactElement => (
    <div className={styles.labels}>
      {labels.map((label) => (
        <Button
          key={label}
          size="small"
          className={styles.label}
          onClick={() => action.run("One moment", () => take(`{{${label}}}`))}
        >
          {`{{${label}}}`}
        </Button>
      ))}
    </div>
  );
  return (
    <details>
      <summary className={styles.summary}>Placeholders</summary>
      <div className={styles.root}>
        <Hint>
          {isWord
            ? "Click one to copy it, and paste it into your document."
            : "Select a cell of the template, and click one to insert it."}
        </Hint>
        {title("Measures")}
        <SearchBox
          size="small"
          aria-label="Find a measure"
          placeholder="Find any other measure"
          value={query}
          onChange={(_, { value }) => setQuery(value)}
        />
        {measures.length ? buttons(measures) : <Hint>No measure has that in its name.</Hint>}
        {title("Rounding")}
        {buttons(["x | 3", "CCT | -2", "Ra | 0 down"])}
        <Hint>The decimals, as in ROUND: −2 is to the nearest hundred.</Hint>
        {title("Texts")}
        {buttons(Object.keys(TEXTS))}
        {title("Pictures")}
        {buttons([...PICTURE_LABELS, "CVG | 6 cm"])}
        <Hint>
          Unless you give its size, a picture fills{" "}
          {isWord ? "its table cell or text box." : "its cell: merge cells to the size that you want."}
        </Hint>
        {title("Families")}
        {buttons(["Each lamp", "End", FAMILY_TITLE, "Ra | min", "CCT | range", ...FAMILY_PICTURE_LABELS, "CVG | caption"])}
        <Hint>
          {"{{Each lamp}}"} repeats its {isWord ? "table row" : "row"} for each lamp, or all up to {"{{End}}"}. Outside a repeat,
          ask for a measure’s min, max, mean or range.
        </Hint>
        {title("Your header rows and fields")}
        {buttons(headers)}
        <Hint>Labelled rows over the spectra, such as Power or Order code, go by their labels.</Hint>
        <div className={styles.status}>
          <ActionStatus action={action} />
        </div>
      </div>
    </details>
  );
}
