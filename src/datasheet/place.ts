// A place in a template, and what is wrong there. `At` is how the template's host finds the place again.

export interface TemplatePlace<At> {
  readonly at: At;
  /** As a user would look for it: "B3", or "the header, table 1, row 2, column 1". */
  readonly where: string;
  /** Set in a row of a table or a sheet, which `{{Each lamp}}` alone can repeat. */
  readonly isInRow?: boolean;
  /** Set where the page does not show it, as in a document's title. */
  readonly isUnprinted?: boolean;
}

export interface TemplateProblem<At> extends TemplatePlace<At> {
  readonly placeholder: string;
  readonly message: string;
  /** Set where the label stands for nothing, so that a field of that name would mend it. */
  readonly unknownLabel?: string;
  /** Set where the label could mean this header row as well as a measure. */
  readonly ambiguousHeader?: string;
}

export const clipped = (text: string, most: number = 60): string =>
  text.length > most ? `${[...text].slice(0, most - 1).join("")}…` : text;

export const problemAt = <At>({ at, where }: TemplatePlace<At>, placeholder: string, message: string): TemplateProblem<At> => ({
  at,
  where,
  placeholder: clipped(placeholder.trim()),
  message,
});
