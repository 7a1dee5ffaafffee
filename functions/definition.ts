import type { Cell, Cells } from "../src/cells/cell.ts";
import type { Refusal } from "../src/spectrum/refusal.ts";

/** What a cell is given: a refusal shows as an error with its message. */
export type Result = number | string | boolean | Refusal;

export interface Parameter<T = unknown> {
  readonly name: string;
  readonly description: string;
  readonly optional: boolean;
  /** Whether the host should pass a whole range. */
  readonly range: boolean;
  /** Checks the argument. An omitted one is a single blank cell. */
  readonly read: (cells: Cells) => T;
}

export interface WorksheetFunction {
  /** Workbooks store it, so it never changes. */
  readonly id: string;
  /** One sentence, for AutoComplete. */
  readonly description: string;
  /** What the help page adds. */
  readonly details?: string;
  readonly parameters: readonly Parameter[];
  /** For a sheet with wavelengths in A2:A402 and lamps in columns B to E. */
  readonly example: string;
  readonly body: (...args: never[]) => Result[][];
}

export type Argument = Cell | Cells;

/** Ties the body's argument types to what the parameters read. */
export const define = <const P extends readonly Parameter[]>(
  definition: Omit<WorksheetFunction, "parameters" | "body"> & {
    readonly parameters: P;
    readonly body: (...args: { -readonly [K in keyof P]: ReturnType<P[K]["read"]> }) => Result[][];
  },
): WorksheetFunction => definition as unknown as WorksheetFunction;

/** `TM30.RCS(spectrum, [bin], [wavelengths])` */
export const signature = ({ id, parameters }: WorksheetFunction): string =>
  `${id}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`;
