import { expect, it } from "vitest";
import { doubtsAboutAxes, snapped, suggestMarks } from "../../../src/trace/suggest.ts";
import { drawChart, type Look, LOOKS } from "../../support/charts.ts";

it.each(["a rainbow", "a dark screen", "a hairline", "black on a black grid", "a plain fill above the axis"] as const)(
  "finds the outer ticks and the zero of %s within half a pixel",
  (name) => {
    const { picture, marks } = drawChart("LED-B3", { ...LOOKS[name], quality: 85 });
    const suggestion = suggestMarks(picture);
    const { tickXs, zeroY, topY } = suggestion;
    expect(doubtsAboutAxes(suggestion, marks.ticks)).toEqual([]);
    expect([...tickXs, zeroY]).toEqual([...marks.ticks.map(({ x }) => x), marks.zeroY].map((value) => expect.closeTo(value, 0)));
    expect(topY).toBeLessThanOrEqual(marks.topY);
  },
);

it("still gives marks within a picture that has no axes", () => {
  const data = Uint8Array.from({ length: 4 * 200 * 100 }, (_, i) => (i % 4 === 3 || i > 40 ? 255 : 0));
  expect(suggestMarks({ width: 200, height: 100, data })).toMatchObject({ tickXs: [40, 160], zeroY: 85, topY: 0 });
});

it.each<Look>([{ ticks: "out" }, { ticks: "in" }, { ticks: "none", grid: "#ccc" }])(
  "doubts a logarithmic axis with %o",
  (look) => {
    const levels = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100].map((value) => Math.log10(value) / 2);
    const { picture, marks } = drawChart("LED-B3", { ...look, line: "#c00", levels });
    expect(doubtsAboutAxes(suggestMarks(picture), marks.ticks)).toEqual([expect.stringMatching(/logarithmic/)]);
  },
);

it("doubts a wavelength that was typed for another tick, but no mark between the ticks", () => {
  const { picture, marks } = drawChart("LED-B3", { line: "#c00", range: [350, 800] });
  const [first, last] = marks.ticks;
  const suggestion = suggestMarks(picture);
  expect(doubtsAboutAxes(suggestion, [{ ...first, nm: 400 }, last])).toEqual([expect.stringMatching(/44.4 nm apart/)]);
  expect(doubtsAboutAxes(suggestion, [{ nm: 383, x: first.x + 47 }, last])).toEqual([]);
});

it("snaps to the nearest place within reach, and otherwise stays", () => {
  expect([snapped(103, [100, 104.5, 200], 4), snapped(150, [100, 200], 4)]).toEqual([104.5, 150]);
});
