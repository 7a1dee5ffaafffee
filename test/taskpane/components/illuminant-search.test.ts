import { expect, test } from "vitest";
import { describePeak, sliderStops } from "../../../taskpane/views/add-lamps/illuminants/models.ts";
import { searchIlluminants } from "../../../taskpane/components/illuminant-search.ts";

const names = (text: string, family = "") => searchIlluminants(text, family).found.map(({ name }) => name);

test("the families hold the lamps of CIE 15:2018", () => {
  expect(["Fluorescent", "High pressure", "LED"].map((family) => names("", family).length)).toEqual([27, 5, 9]);
  expect(names("high pressure")).toEqual(["HP1", "HP2", "HP3", "HP4", "HP5"]);
});

test("the illuminant that is named comes first, in any spelling", () => {
  expect(names("f2")).toEqual(["FL2"]);
  expect(names("fl1")).toEqual(["FL1", "FL10", "FL11", "FL12"]);
  expect(names("led b")).toEqual(["LED-B1", "LED-B2", "LED-B3", "LED-B4", "LED-B5", "LED-BH1"]);
});

test("any daylight can be named, within the range of the CIE's formula", () => {
  expect(names("D93")).toEqual(["D93"]);
  expect(names("D93", "LED")).toEqual([]);
  expect(searchIlluminants("D30", "").refusal?.message).toContain("from 4000 to 25000 K");
});

test("a slider reaches both ends of its range and the usual temperatures", () => {
  expect(sliderStops("Planck")).toEqual(expect.arrayContaining([1000, 2700, 6500, 100_000]));
  expect([sliderStops("Daylight")[0], sliderStops("Daylight").at(-1)]).toEqual([4000, 25_000]);
});

test("Wien's peak says when it cannot be seen", () => {
  expect([2000, 5796, 10_000].map(describePeak)).toEqual(["1449 nm, in the infrared", "500 nm", "290 nm, in the ultraviolet"]);
});
