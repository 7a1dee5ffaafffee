// What passes between the pane and its worker. A browser's copy of an Error loses its class and its own members, so refusals
// travel as plain data.
import type { Kind, Words } from "../../src/spectrum/note.ts";
import { InvalidInput, NotDefined, Refusal } from "../../src/spectrum/refusal.ts";
import type { JobName } from "./jobs.ts";

export interface Request {
  readonly name: JobName;
  readonly input: unknown;
}

export type Reply =
  /** The job's code has arrived: whatever fails from here on is the job's own failure. */
  | { readonly type: "started" }
  | { readonly type: "unavailable" }
  | { readonly type: "progress"; readonly done: number; readonly total: number }
  | { readonly type: "done"; readonly output: unknown }
  | { readonly type: "failed"; readonly error: unknown };

type PackedError =
  | { readonly packedError: Refusal["code"]; readonly words: Words; readonly kind: Kind }
  | { readonly packedError: "other"; readonly name: string; readonly message: string };

const isPlain = (value: object): boolean => Object.getPrototypeOf(value) === Object.prototype;

/** A copy of arrays and plain objects, with `replace` applied to every object. */
function replaced(value: unknown, replace: (value: object) => object | undefined): unknown {
  if (typeof value !== "object" || value === null) return value;
  const other = replace(value);
  if (other) return other;
  if (Array.isArray(value)) return value.map((item) => replaced(item, replace));
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, replaced(member, replace)]));
}

function packError(value: object): PackedError | undefined {
  if (value instanceof Refusal) return { packedError: value.code, words: value.words, kind: value.kind };
  return value instanceof Error ? { packedError: "other", name: value.name, message: value.message } : undefined;
}

function unpackError(value: object): Error | undefined {
  const error = value as PackedError;
  if (error.packedError === "#N/A") return new NotDefined(error.words, error.kind);
  if (error.packedError === "#VALUE!") return new InvalidInput(error.words, error.kind);
  return error.packedError === "other" ? Object.assign(new Error(error.message), { name: error.name }) : undefined;
}

export const packed = <T>(message: T): T => replaced(message, packError) as T;
export const unpacked = <T>(message: T): T => replaced(message, unpackError) as T;
