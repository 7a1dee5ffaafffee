import { createRoot } from "react-dom/client";
import { Pane } from "./pane.tsx";
import type { Workbook } from "../workbook.ts";

/** Draws the pane into an element that has a height. Returns how to take it away. */
export function mountPane(element: HTMLElement, workbook: Workbook): () => void {
  const root = createRoot(element);
  root.render(<Pane workbook={workbook} />);
  return () => root.unmount();
}
