import { Button, Field, Input, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Add16Regular, Dismiss16Regular, TableCursor16Regular } from "@fluentui/react-icons";
import { type FormEvent, type ReactElement, useId, useRef, useState } from "react";
import { MEASURES } from "../../../src/measures/table.ts";
import { attempt, Refusal } from "../../../src/spectrum/refusal.ts";
import { useSetting } from "../../state/use-setting.ts";
import { ActionStatus, useAction } from "../../ui/action.tsx";
import { Hint, Row, Section } from "../../ui/layout.tsx";
import { counted } from "../../message.ts";
import type { Workbook } from "../../workbook.ts";
import { isEmptyLimit, nameFault, parseLimit, selectedLimits, specificationOf } from "./typed-limits.ts";
import { MOST_LIMITS, SPECIFICATIONS_SETTING, type TypedLimit, withoutOwn, withOwn } from "../../state/specifications.ts";

const EMPTY: TypedLimit = { measure: "", min: "", max: "" };
const PARTS = [
  ["measure", "Measure"],
  ["min", "Minimum"],
  ["max", "Maximum"],
] as const;

const useStyles = makeStyles({
  form: {
    maxWidth: "480px",
    padding: "10px",
    borderRadius: tokens.borderRadiusLarge,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  row: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 3fr) minmax(0, 2fr) minmax(0, 2fr) 24px",
    gap: "2px 4px",
    "& input": { minWidth: 0 },
  },
  fault: { gridColumn: "1 / -1", color: tokens.colorPaletteRedForeground1, overflowWrap: "anywhere" },
  rows: { display: "grid", gap: tokens.spacingVerticalXS },
});

function faultOf(limit: TypedLimit): string | undefined {
  const parsed = isEmptyLimit(limit) ? undefined : attempt(() => parseLimit(limit));
  return parsed instanceof Refusal ? parsed.message : undefined;
}

interface RowsProps {
  readonly limits: readonly TypedLimit[];
  readonly setLimits: (limits: readonly TypedLimit[]) => void;
  readonly remove: (index: number) => void;
  readonly showFaults: boolean;
}

function LimitRows({ limits, setLimits, remove, showFaults }: RowsProps): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <div className={styles.rows}>
      <div className={styles.row} aria-hidden>
        {PARTS.map(([part, label]) => (
          <span key={part}>{label}</span>
        ))}
      </div>
      {limits.map((limit, i) => {
        const fault = showFaults ? faultOf(limit) : undefined;
        return (
          <div key={i} className={styles.row}>
            {PARTS.map(([part, label]) => (
              <Input
                key={part}
                size="small"
                aria-label={`${label} ${i + 1}`}
                aria-describedby={fault && `${id}-${i}`}
                aria-invalid={fault !== undefined}
                list={part === "measure" ? id : undefined}
                autoComplete="off"
                maxLength={60}
                value={limit[part]}
                onChange={(_, { value }) =>
                  setLimits(limits.map((other) => (other === limit ? { ...limit, [part]: value } : other)))
                }
              />
            ))}
            <Button
              size="small"
              appearance="subtle"
              icon={<Dismiss16Regular />}
              aria-label={`Remove limit ${i + 1}`}
              onClick={() => remove(i)}
            />
            {fault && (
              <span id={`${id}-${i}`} role="alert" className={styles.fault}>
                {fault}
              </span>
            )}
          </div>
        );
      })}
      <datalist id={id}>
        {MEASURES.map(
          ({ name, description, text }) =>
            (!text || name === "Energy class") && <option key={name} value={name} label={description} />,
        )}
      </datalist>
    </div>
  );
}

function freeName(taken: readonly string[]): string {
  let name = "My limits";
  for (let n = 2; nameFault(name, taken); n++) name = `My limits ${n}`;
  return name;
}

interface Props {
  readonly workbook: Workbook;
  /** The set to change; a new one without it. */
  readonly editing?: string;
  /** Is given the set's name if it was saved. */
  readonly close: (saved?: string) => void;
}

/** A set of the user's own limits. Nothing changes in the workbook until all of them are sound and saved. */
export function LimitsEditor({ workbook, editing, close }: Props): ReactElement {
  const styles = useStyles();
  const action = useAction();
  const adder = useRef<HTMLButtonElement>(null);
  const { value: saved, update } = useSetting(workbook, SPECIFICATIONS_SETTING);
  const taken = saved.own.map(({ name }) => name).filter((name) => name !== editing);
  const [name, setName] = useState(() => editing ?? freeName(taken));
  const [limits, setLimits] = useState(
    () => saved.own.find((set) => set.name === editing)?.limits ?? [{ ...EMPTY }, { ...EMPTY }],
  );
  const [showFaults, setShowFaults] = useState(editing !== undefined);
  const [isDeleting, setDeleting] = useState(false);
  const filled = limits.filter((limit) => !isEmptyLimit(limit));

  function save(event: FormEvent): void {
    event.preventDefault();
    setShowFaults(true);
    if (nameFault(name, taken) || filled.some(faultOf)) return;
    const whole = attempt(() => specificationOf({ name, limits: filled }));
    if (whole instanceof Refusal) return void action.run("Saving", () => Promise.reject(whole));
    update((now) => withOwn(now, { name: name.trim(), limits: filled }, editing));
    close(name.trim());
  }

  const read = (): Promise<void> =>
    action.run("Reading the selected cells", async () => {
      const found = await selectedLimits(workbook);
      setLimits([...filled.filter(({ measure }) => !found.some((limit) => limit.measure === measure)), ...found]);
      setShowFaults(true);
      return `Read ${counted(found.length, "limit")}. Save to use them.`;
    });

  function remove(index: number): void {
    setLimits(limits.filter((_, i) => i !== index));
    if (index === limits.length - 1) adder.current?.focus();
  }

  function erase(set: string): void {
    if (!isDeleting) return setDeleting(true);
    update((now) => withoutOwn(now, set));
    close();
  }

  return (
    <form className={styles.form} onSubmit={save}>
      <Section title="Your own limits">
        <Field label="Name" size="small" validationMessage={showFaults ? nameFault(name, taken) : undefined}>
          <Input autoFocus maxLength={40} value={name} onChange={(_, { value }) => setName(value)} />
        </Field>
        <LimitRows limits={limits} setLimits={setLimits} remove={remove} showFaults={showFaults} />
        <Row>
          <Button
            ref={adder}
            size="small"
            icon={<Add16Regular />}
            disabledFocusable={limits.length >= MOST_LIMITS}
            onClick={() => setLimits([...limits, { ...EMPTY }])}
          >
            Add a limit
          </Button>
          <Button size="small" icon={<TableCursor16Regular />} disabledFocusable={action.busy} onClick={read}>
            Read selected cells
          </Button>
        </Row>
        <Hint>
          Limits are inclusive, and a blank is no limit. Type a percentage with its sign, such as -12%. A row that says “or”
          starts an alternative.
        </Hint>
        <ActionStatus action={action} />
        <Row>
          <Button appearance="primary" type="submit">
            Save
          </Button>
          <Button onClick={() => close()}>Cancel</Button>
          {editing !== undefined && (
            <Button appearance="subtle" onClick={() => erase(editing)} onBlur={() => setDeleting(false)}>
              {isDeleting ? "Delete for good" : "Delete"}
            </Button>
          )}
        </Row>
      </Section>
    </form>
  );
}
