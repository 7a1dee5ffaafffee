// Univer's conditional formats are a large plug-in. These rules are kept in their cells, and so move and are saved with them.
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { type ICellData, type Injector, InterceptorEffectEnum } from "@univerjs/presets";
import type { Area, Highlight } from "../taskpane/workbook.ts";
import type { Grid } from "./grid.ts";
import { rangeOf } from "./sheets.ts";

/** After the interceptor that puts in the values of a spill, and before Univer's last one, which ends the chain at −1. */
const PRIORITY = 1;

const applies = ({ when }: Highlight, value: ICellData["v"]): boolean =>
  "equals" in when ? value === when.equals : typeof value === "string" && value.startsWith(when.startsWith);

export function drawHighlights(injector: Injector): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    priority: PRIORITY,
    effect: InterceptorEffectEnum.Style,
    handler(cell, { rawData, workbook }, next) {
      const highlights: readonly Highlight[] | undefined = rawData?.custom?.highlights;
      const found = highlights?.find((highlight) => applies(highlight, cell?.v));
      if (!found) return next(cell);
      const own = workbook.getStyles().getStyleByCell(cell);
      return next({ ...cell, s: { ...own, cl: { rgb: found.color }, bg: { rgb: found.fill } } });
    },
  });
}

export async function addHighlights({ book }: Grid, area: Area, highlights: readonly Highlight[]): Promise<void> {
  rangeOf(book, area).setCustomMetaData({ highlights });
}
