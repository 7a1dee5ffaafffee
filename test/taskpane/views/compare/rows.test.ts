import { expect, test } from "vitest";
import { illuminant } from "../../../../src/colorimetry/illuminants.ts";
import { headerColumn } from "../../../../src/report/series.ts";
import { columnKey, rate, sorted } from "../../../../taskpane/views/compare/rows.ts";

test("a header row is sorted by what its cells hold, not by how they show it", () => {
  const column = headerColumn("Flux");
  const rows = Object.entries({ "1,200": 1200, "980": 980 }).map(([name, Flux]) =>
    rate({ ...illuminant("A"), name, header: { details: { Flux }, shown: { Flux: name } } } as any, [column]),
  );
  const inOrder = sorted(rows, [column], { by: columnKey(column), descending: false });
  expect(inOrder.map(({ entry }) => entry.name)).toEqual(["980", "1,200"]);
});
