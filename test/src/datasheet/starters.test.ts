import { expect, it } from "vitest";
import { scaledTo } from "../../../src/colorimetry/photometry.ts";
import { illuminant } from "../../../src/colorimetry/illuminants.ts";
import { starterWords } from "../../../src/datasheet/starters.ts";
import { lamp } from "./word/fill.ts";

const rated = lamp("Rated", { spectrum: scaledTo(illuminant("FL2").spectrum, 1000, "flux"), details: { Power: 10 } });

it.each([
  ["no lamps are known", [], ["Luminous flux (lm)", "Power (W)", "Efficacy (lm/W)", "Class"], "Efficacy (lm/W)"],
  ["the lamps are bare spectra", [lamp()], [], "TM-30 gamut, Rg"],
  ["one lamp has a flux and a power", [lamp(), rated], ["Luminous flux (lm)", "Power (W)", "Efficacy (lm/W)"], "TM-30 gamut, Rg"],
  ["all have them", [rated], ["Luminous flux (lm)", "Power (W)", "Efficacy (lm/W)"], "Efficacy (lm/W)"],
])("the family starter has only columns and figures that can be filled, where %s", (_, lamps, headings, lastTile) => {
  const { columns, tiles } = starterWords("en", lamps).family;
  expect(columns.slice(6).map(([heading]) => heading)).toEqual(headings);
  expect(tiles[3][0]).toBe(lastTile);
});
