// What render.browser.test.ts bundles, to call the renderer with no pane around it.
import { illuminant } from "../../../src/index.ts";
import { drawReport } from "../../../src/report/report.ts";
import { renderDrawing, renderReports } from "../../../taskpane/render/index.ts";

Object.assign(globalThis, { illuminant, drawReport, renderDrawing, renderReports });
