import { expect, it } from "vitest";
import { snapped, suggestMarks } from "../../../src/trace/suggest.ts";
import { drawChart, LOOKS } from "../../support/charts.ts";

it.each(["a rainbow", "a dark screen", "a hairline", "black on a black grid", "a plain fill above the axis"] as const)(
  "finds the outer ticks and the zero of %s within half a pixel",
  (name) => {
    const { picture, marks } = drawChart("LED-B3", { ...LOOKS[name], quality: 85 });
    const { tickXs, zeroY, topY } = suggestMarks(picture);
    expect([...tickXs, zeroY]).toEqual([...marks.ticks.map(({ x }) => x), marks.zeroY].map((value) => expect.closeTo(value, 0)));
    expect(topY).toBeLessThanOrEqual(marks.topY);
  },
);

it("still gives marks within a picture that has no axes", () => {
  const data = Uint8Array.from({ length: 4 * 200 * 100 }, (_, i) => (i % 4 === 3 || i > 40 ? 255 : 0));
  expect(suggestMarks({ width: 200, height: 100, data })).toMatchObject({ tickXs: [40, 160], zeroY: 85, topY: 0 });
});

it("snaps to the nearest place within reach, and otherwise stays", () => {
  expect([snapped(103, [100, 104.5, 200], 4), snapped(150, [100, 200], 4)]).toEqual([104.5, 150]);
});
