import { pagesOf } from "../print/pages.ts";
import type { WorkbookSession } from "./session.ts";
import { ask, element, make, messageOf, paragraph } from "./dom.ts";

/** Whether the pages that wait in the document were chosen by the user. */
let isChosen = false;

export async function chooseAndPrint(session: WorkbookSession): Promise<void> {
  const { book, api } = session.current.grid;
  const sheets = book.getSheets().filter((sheet) => !sheet.isSheetHidden());
  const boxes = sheets.map((sheet) =>
    make("input", { type: "checkbox", checked: sheet.getSheetId() === book.getActiveSheet().getSheetId() }),
  );
  function tickAll(): void {
    const checked = boxes.some((box) => !box.checked);
    for (const box of boxes) box.checked = checked;
  }
  const rows = sheets.map((sheet, i) => make("li", {}, make("label", {}, boxes[i], sheet.getSheetName())));
  const body = [
    paragraph("Each sheet starts a new page, and shrinks to its width. For a PDF, choose Save as PDF as the printer."),
    make("button", { type: "button", onclick: tickAll }, "All or none"),
    make("ul", { className: "choices" }, ...rows),
  ];
  if ((await ask("Print sheets", body, ["Print", "Cancel"])) !== "Print") return;

  await api.getFormula().onCalculationResultApplied();
  const pages = pagesOf(
    session.current.grid,
    sheets.filter((_, i) => boxes[i].checked),
  );
  element("paper").replaceChildren(...pages);
  await Promise.allSettled(Array.from(element("paper").querySelectorAll("img"), (image) => image.decode()));
  isChosen = true;
  print();
}

/** The browser's own Print would give a picture of the window. This gives it the sheet in front. */
export function printSheetInFront(session: WorkbookSession): void {
  addEventListener("beforeprint", () => {
    if (isChosen) return;
    try {
      const { grid } = session.current;
      element("paper").replaceChildren(...pagesOf(grid, [grid.book.getActiveSheet()]));
    } catch (error) {
      element("paper").replaceChildren(paragraph(messageOf(error)));
    }
  });
  addEventListener("afterprint", () => (isChosen = false));
}
