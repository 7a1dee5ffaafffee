import { expect, test } from "vitest";
import { PALETTES } from "../../../../../src/report/colours.ts";
import { toSvg } from "../../../../../src/report/svg.ts";
import { levelsChart } from "../../../../../taskpane/views/design/tuning/chart.ts";
import { RED, standard } from "../../../../support/report-lamps.ts";

test("a red channel is drawn in red, and a warm white in orange", () => {
  const [blue, orange] = PALETTES.paper.series;
  const drawn = (spectrum: typeof RED) => toSvg(levelsChart([{ name: "One", spectrum }], [{ cct: 3000, weights: [1] }], {}));
  expect(drawn(RED)).toContain(PALETTES.paper.test);
  expect(drawn(standard("LED-B1"))).toContain(orange);
  expect(drawn(standard("LED-B1"))).not.toContain(blue);
});
