import { type RefObject, useEffect, useRef, useState } from "react";
import { followCells } from "../../../host/loop.ts";
import { messageOf } from "../../../message.ts";
import type { Workbook } from "../../../workbook.ts";
import { measureSpaces, readPlaceholders, type Spaces, type SheetTemplate, withSpaces } from "../../../write/sheet-template.ts";

export interface TemplateState {
  readonly sheets: readonly string[];
  readonly template?: SheetTemplate;
  readonly failure?: string;
}

const SETTLE_MS = 200;

/** The workbook's sheets and the chosen one's placeholders, read again as the user edits, but only while `view` is on show. */
export function useTemplate(
  workbook: Workbook,
  sheet: string,
  headers: readonly string[],
  view: RefObject<HTMLElement>,
): TemplateState {
  const [state, setState] = useState<TemplateState>({ sheets: [] });
  const measured = useRef<{ readonly sheet: string; readonly spaces: Spaces }>();
  useEffect(() => {
    let known: SheetTemplate | undefined;
    /** Measuring empties Undo, so the preview's pictures are measured only as the template or the view is opened. */
    async function readForPreview(): Promise<SheetTemplate> {
      const template = await readPlaceholders(workbook, sheet, headers);
      if (measured.current?.sheet !== sheet) measured.current = { sheet, spaces: await measureSpaces(workbook, template) };
      return withSpaces(template, measured.current.spaces);
    }
    async function read(signal: AbortSignal): Promise<void> {
      if (!view.current?.offsetParent) return void (measured.current = undefined);
      let sheets: readonly string[] | undefined;
      try {
        const names = await workbook.sheetNames();
        sheets = names;
        const template = names.includes(sheet) ? await readForPreview() : undefined;
        if (signal.aborted) return;
        // An unchanged template stays the same object, or every lamp would be checked against it again.
        if (JSON.stringify(template) !== JSON.stringify(known)) known = template;
        setState({ sheets: names, template: known });
      } catch (error) {
        if (!signal.aborted) setState((old) => ({ sheets: sheets ?? old.sheets, failure: messageOf(error) }));
      }
    }
    const reader = followCells(workbook, read, SETTLE_MS);
    // It also reports when the view comes to the front again.
    const observer = new ResizeObserver(reader.again);
    if (view.current) observer.observe(view.current);
    // Excel sends no event for a new sheet, but the selection soon moves.
    const stop = workbook.onChange((change) => change === "selection" && reader.again());
    return () => {
      reader.stop();
      observer.disconnect();
      stop();
    };
  }, [workbook, sheet, headers, view]);
  return { ...state, template: state.template?.name === sheet ? state.template : undefined };
}
