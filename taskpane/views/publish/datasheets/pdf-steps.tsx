import type { ReactElement } from "react";

/** An add-in can export only the whole workbook, and would have to hide the user's other sheets to leave them out. */
const IN_EXCEL = [
  "Click the first datasheet’s tab. Hold Shift, and click the last one’s.",
  "On Windows, choose File › Export › Create PDF/XPS, and under Options, Active sheet(s). On a Mac, choose File › Save As, PDF and Sheet. On the web, choose File › Print and Active sheet, for one datasheet at a time.",
  "Right-click a tab and choose Ungroup Sheets, or what you type next goes into all of them.",
];

export const PdfSteps = ({ steps = IN_EXCEL }: { readonly steps?: readonly string[] }): ReactElement => (
  <details>
    <summary style={{ cursor: "pointer" }}>How to save them as a PDF</summary>
    <ol style={{ margin: "4px 0", paddingLeft: 20 }}>
      {steps.map((step) => (
        <li key={step}>{step}</li>
      ))}
    </ol>
  </details>
);
