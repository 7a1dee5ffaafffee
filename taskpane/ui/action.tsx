import { Button, Field, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { createContext, type ReactElement, type ReactNode, useCallback, useContext, useEffect, useRef, useState } from "react";
import { Notice } from "./layout.tsx";
import { messageOf } from "../message.ts";
import { pacer } from "../../src/report/pace.ts";

/** A bar that glides has the pane laid out anew for every frame, which slows the work that it shows. */
const STEPPING = { style: { transition: "none" } };

export interface Task {
  readonly signal: AbortSignal;
  /** Await it between steps: it lets the pane draw, and throws once the user has cancelled. */
  readonly progress: (done: number, total: number) => Promise<void>;
}

/** What a piece of work says at its end. A plain text is a success. */
export type Outcome = string | { readonly intent: "success" | "info" | "warning" | "error"; readonly message: ReactNode };

const spelt = (outcome: Outcome): Exclude<Outcome, string> =>
  typeof outcome === "string" ? { intent: "success", message: outcome } : outcome;

/** The outcome, and under it whatever fell short. */
export function withWarnings(outcome: Outcome, warnings: readonly string[]): Outcome {
  if (!warnings.length) return outcome;
  const message = (
    <>
      {spelt(outcome).message}
      <ul tabIndex={0} aria-label="Warnings" style={{ margin: "4px 0 0", paddingLeft: 16, maxHeight: 160, overflowY: "auto" }}>
        {warnings.map((warning, i) => (
          <li key={i}>{warning}</li>
        ))}
      </ul>
    </>
  );
  return { intent: "warning", message };
}

interface State {
  readonly label?: string;
  readonly progress?: { readonly done: number; readonly total: number };
  readonly outcome?: Outcome;
}

export interface Action extends State {
  readonly busy: boolean;
  /** Does one piece of work at a time, and never rejects: a failure becomes the message. */
  readonly run: (label: string, work: (task: Task) => Promise<Outcome | undefined>) => Promise<void>;
  readonly cancel: () => void;
  readonly clear: () => void;
}

/** False within a view that another has covered. */
export const InFront = createContext(true);

/**
 * Work that a button starts. Show it with `ActionStatus`. Its outcome goes when its `subject` changes, such as the lamp that it was
 * about, and a success also when the user leaves the view.
 */
export function useAction(subject?: unknown): Action {
  const [state, setState] = useState<State>({});
  const running = useRef<AbortController>();
  const cancel = useCallback(() => running.current?.abort(), []);
  const clear = useCallback(() => setState((now) => (now.outcome ? {} : now)), []);
  const inFront = useContext(InFront);
  useEffect(() => cancel, [cancel]);
  useEffect(clear, [clear, subject]);
  useEffect(() => {
    if (!inFront) setState((now) => (now.outcome && spelt(now.outcome).intent === "success" ? {} : now));
  }, [inFront]);

  const run = useCallback<Action["run"]>(async (label, work) => {
    if (running.current) return;
    running.current = new AbortController();
    const { signal } = running.current;
    let latest: State["progress"];
    const pause = pacer(signal, () => setState({ label, progress: latest }));
    const progress: Task["progress"] = (done, total) => {
      if (!latest) setState({ label, progress: { done, total } });
      latest = { done, total };
      return pause();
    };
    setState({ label });
    try {
      setState({ outcome: await work({ signal, progress }) });
    } catch (error) {
      setState({
        outcome: signal.aborted ? { intent: "info", message: "Cancelled." } : { intent: "error", message: messageOf(error) },
      });
    } finally {
      running.current = undefined;
    }
  }, []);

  return { ...state, busy: state.label !== undefined, run, cancel, clear };
}

const useStyles = makeStyles({
  // The live region must be there before its text is, but must not leave a gap.
  status: { ":empty": { position: "absolute" } },
  progress: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "center", gap: tokens.spacingHorizontalM },
});

/** The progress of an action, a way to cancel it if it reports any, and then its outcome. */
export function ActionStatus({ action: { label, progress, outcome, cancel, clear } }: { readonly action: Action }): ReactElement {
  const styles = useStyles();
  const said = outcome && spelt(outcome);
  return (
    <div role="status" className={styles.status}>
      {label && (
        <div className={styles.progress}>
          <Field hint={progress ? `${label}: ${progress.done} of ${progress.total}` : `${label}…`}>
            <ProgressBar
              aria-label={label}
              thickness="large"
              bar={STEPPING}
              value={progress && progress.done / Math.max(1, progress.total)}
            />
          </Field>
          {progress && (
            <Button size="small" onClick={cancel}>
              Cancel
            </Button>
          )}
        </div>
      )}
      {said && (
        <Notice intent={said.intent} dismiss={clear}>
          {said.message}
        </Notice>
      )}
    </div>
  );
}
