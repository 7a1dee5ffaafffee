import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { type Findings, lampsByText, type Remark } from "../../../../src/datasheet/fill.ts";
import { cautionsOn, placeholderCount, type Template } from "../../../../src/datasheet/template.ts";
import { listed } from "../../../selection/describe.ts";
import { Hint, Notice } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";

const MOST_LISTED = 50;

const useStyles = makeStyles({
  list: {
    display: "grid",
    gap: tokens.spacingVerticalXS,
    margin: `${tokens.spacingVerticalXS} 0`,
    paddingLeft: tokens.spacingHorizontalL,
  },
});

function List({ items }: { readonly items: readonly ReactNode[] }): ReactElement {
  return (
    <ul className={useStyles().list}>
      {items.slice(0, MOST_LISTED).map((item, i) => (
        <li key={i}>{item}</li>
      ))}
      {items.length > MOST_LISTED && <li>And {items.length - MOST_LISTED} more.</li>}
    </ul>
  );
}

interface TemplateProps<At> {
  readonly template: Template<At>;
  readonly goTo?: (at: At) => void;
  readonly addField: (label: string) => void;
}

/** What was found in a template. */
export function TemplateNotice<At>({ template, goTo, addField }: TemplateProps<At>): ReactElement {
  const { problems, pictures } = template;
  const count = placeholderCount(template);
  const cautions = cautionsOn(template);
  if (problems.length) {
    const items = problems.map(({ at, where, placeholder, message, unknownLabel }) => (
      <>
        <b>{placeholder}</b> in{" "}
        {goTo ? (
          <Link inline onClick={() => goTo(at)}>
            {where}
          </Link>
        ) : (
          where
        )}
        : {message}{" "}
        {unknownLabel && (
          <Link inline onClick={() => addField(unknownLabel)}>
            Make it a field of my own
          </Link>
        )}
      </>
    ));
    return (
      <Notice intent="error">
        Correct {counted(problems.length, "placeholder")} first.
        <List items={items} />
      </Notice>
    );
  }
  if (!count) return <Notice>This template has no placeholders yet. Type one, such as {"{{CCT}}"}, into it.</Notice>;
  return (
    <>
      <Hint>
        Found {counted(count - pictures.length, "value")} and {counted(pictures.length, "picture")} to fill in.
        {template.isFamily && " The lamps share one datasheet."}
      </Hint>
      {cautions.length > 0 && <Notice>{cautions.join(" ")}</Notice>}
    </>
  );
}

/** What keeps a family from its datasheet. */
export const FaultsNotice = ({ faults }: { readonly faults: readonly string[] }): ReactElement => (
  <Notice intent="error">
    Nothing is made until this is corrected, or the lamps concerned are left out of the selection.
    <List items={faults} />
  </Notice>
);

interface FindingsProps extends Findings {
  readonly total: number;
  /** Whether the datasheets have been made. */
  readonly isPast?: boolean;
}

/** The lamps without a datasheet, and each remark once, after the lamps that it concerns. */
export function FindingsList({ skipped, remarks, total, isPast }: FindingsProps): ReactElement {
  const byText = (some: readonly Remark[]): ReactElement[] =>
    [...lampsByText(some)].map(([text, names]) => (
      <>
        <b>{total > 1 && names.length === total ? "All lamps" : listed(names)}</b>: {text}
      </>
    ));
  return (
    <>
      {skipped.length > 0 && (
        <div>
          {counted(skipped.length, "lamp")} {isPast ? "got none" : "will get no datasheet"}:
          <List items={byText(skipped)} />
        </div>
      )}
      {remarks.length > 0 && (
        <div>
          Look at these before you publish:
          <List items={byText(remarks)} />
        </div>
      )}
    </>
  );
}
