import { expect, test } from "vitest";
import { a1, cellAt } from "../../../taskpane/address.ts";
import { roomForPicture } from "../../../taskpane/write/picture-place.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

const SIZE = { width: 200, height: 200 };

async function room(select: string, note: [string, string] = ["A1", "x"]) {
  const book = memoryWorkbook({
    sheets: {
      Lamps: [
        [1, 2],
        [3, 4],
      ],
    },
    select,
  });
  book.type(...note);
  return a1(cellAt(await roomForPicture(book.workbook, SIZE)));
}

test("a picture goes at the selected cell where the cells under it are empty", async () => {
  expect(await room("E5", ["Z90", "far away"])).toBe("E5");
});

test("a picture goes past all data where it would hide some", async () => {
  expect(await room("B:B")).toBe("D1");
  expect(await room("E5", ["G12", "a note"])).toBe("I1");
});

test("a formula that shows nothing is data too", async () => {
  expect(await room("E5", ["F6", '=""'])).toBe("H1");
});
