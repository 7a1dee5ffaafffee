import { useEffect, useState } from "react";
import { type Action, type Task, useAction } from "../../../ui/action.tsx";

export interface Search<Answer> {
  readonly action: Action;
  /** Absent until the search for the current input has finished. */
  readonly answer?: Answer;
  readonly start: (label: string, find: (task: Task) => Promise<Answer>) => Promise<void>;
}

/** A long search. A change of its input stops it, and discards its result. */
export function useSearch<Answer>(question: object): Search<Answer> {
  const action = useAction(question);
  const [found, setFound] = useState<{ question: object; answer: Answer }>();
  const { cancel } = action;
  useEffect(() => cancel, [cancel, question]);
  return {
    action,
    answer: found?.question === question ? found.answer : undefined,
    start: (label, find) =>
      action.run(label, async (task) => {
        // Cancel is offered from the first moment, while the worker's code may still be on its way.
        await task.progress(0, 100);
        setFound({ question, answer: await find(task) });
        return undefined;
      }),
  };
}
