// {{Each lamp}} and {{End}}: what they mark, and how they pair.
import { labelKey } from "../measures/labels.ts";
import { findHeader } from "./lamp.ts";
import { type TemplatePlace, type TemplateProblem, problemAt } from "./place.ts";

/** It prints nothing. */
export interface Mark<At> extends TemplatePlace<At> {
  readonly mark: "each" | "end";
  readonly placeholder: string;
}

/** What a family's datasheet holds once for each lamp. */
export interface Repeat<At> {
  readonly start: Mark<At>;
  /** Without it, the repeat is the row of its start. */
  readonly end?: Mark<At>;
}

/** Whether a place is in a repeat. Only the host knows its rows and paragraphs. */
export type Covers<At> = (repeat: Repeat<At>, at: At) => boolean;

/** A header row called End keeps its placeholder; `{{End each}}` then closes a repeat. */
export function markNamed(label: string, headers: readonly string[]): Mark<unknown>["mark"] | undefined {
  const key = labelKey(label);
  if (key === "eachlamp") return "each";
  if (key === "endeach") return "end";
  return key === "end" && !findHeader(label, headers) ? "end" : undefined;
}

function unclosed<At>(start: Mark<At>, next: Mark<At> | undefined): TemplateProblem<At> {
  const message = next
    ? `It has no {{End}} before the next repeat, in ${next.where}. Repeats cannot be nested.`
    : "It has no {{End}}. Only in a table's row can it stand alone.";
  return problemAt(start, start.placeholder, message);
}

/** `marks` are in reading order. */
export function pairMarks<At>(
  marks: readonly Mark<At>[],
  covers: Covers<At>,
): { repeats: Repeat<At>[]; problems: TemplateProblem<At>[] } {
  const ends = new Map<Mark<At>, Mark<At>>();
  const open: Mark<At>[] = [];
  const problems: TemplateProblem<At>[] = [];
  for (const mark of marks) {
    if (mark.mark === "each") {
      open.push(mark);
      continue;
    }
    const start = open.pop();
    if (start) ends.set(start, mark);
    else problems.push(problemAt(mark, mark.placeholder, "There is no {{Each lamp}} before it."));
  }

  const starts = marks.filter(({ mark }) => mark === "each");
  const repeats: Repeat<At>[] = [];
  for (const [i, start] of starts.entries()) {
    const outer = repeats.find((repeat) => covers(repeat, start.at));
    if (outer) {
      const message = `It is inside the repeat that starts in ${outer.start.where}. Repeats cannot be nested.`;
      problems.push(problemAt(start, start.placeholder, message));
    } else if (ends.has(start) || start.isInRow) repeats.push({ start, end: ends.get(start) });
    else problems.push(unclosed(start, starts[i + 1]));
  }
  return { repeats, problems };
}
