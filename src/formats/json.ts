import { printParseErrorCode, visit } from "jsonc-parser";
import { InvalidInput } from "../spectrum/refusal.ts";
import type { Tree, TreeVisitor } from "./format.ts";

export const isJson = (text: string): boolean =>
  /^\s*(\/\/.*\s*|\/\*[^]*?\*\/\s*)?(\{\s*["}/]|\[\s*([[{"]|\]|[-\d.e+]+\s*,))/i.test(text.slice(0, 2000));

function walk(text: string, tree: TreeVisitor): void {
  let key = "";
  function take(): string {
    const taken = key;
    key = "";
    return taken;
  }
  const enter = (): void => tree.enter(take());
  const leave = (): void => tree.leave();
  const lines = text.trimEnd();
  const isOneALine = /^\s*\{.*\}[ \t]*\r?\n\{/.test(lines);
  const source = isOneALine ? `[${lines.replace(/\}[ \t]*\r?\n(?=\{)/g, "},\n")}]` : lines;
  visit(
    source,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty: (name) => void (key = name),
      onLiteralValue: (value) => tree.leaf(take(), typeof value === "boolean" ? String(value) : value),
      onError(code, offset, length, line) {
        // Python writes NaN for a missing number, and instruments put raw tabs and backslashes into notes.
        if (/^(NaN|Infinity)$/.test(source.slice(offset, offset + length))) return tree.leaf(take(), null);
        const problem = printParseErrorCode(code);
        if (
          /^Invalid(Character|EscapeCharacter|Unicode)$/.test(problem) ||
          /(NaN|Infinity)\s*$/.test(source.slice(Math.max(0, offset - 40), offset))
        )
          return;
        throw new InvalidInput(
          offset >= source.length - length
            ? "The JSON ends too early: the file was cut short."
            : `The JSON is damaged in line ${line + 1}.`,
        );
      },
    },
    { allowTrailingComma: true },
  );
}

/** One document, or one a line. */
export const readJson = (text: string): Tree[] => [{ walk: (tree) => walk(text, tree) }];
