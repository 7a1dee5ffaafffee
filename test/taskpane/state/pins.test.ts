import { expect, test } from "vitest";
import { illuminant } from "../../../src/colorimetry/illuminants.ts";
import { lightOf, markedName, PINS, withLight } from "../../../taskpane/state/pins.ts";

test("a light without cells comes back from the setting, and damaged entries are dropped", () => {
  const { lights } = JSON.parse(JSON.stringify(withLight(PINS.repair(undefined), illuminant("D65"))));
  const repaired = PINS.repair({
    cells: [{ mark: 3 }, null],
    lights: [...lights, { name: "x", wavelengths: [1], values: ["a"] }],
  });
  expect(repaired.cells).toEqual([]);
  expect(repaired.lights.map(lightOf)).toEqual([illuminant("D65")]);
});

test("a kept light is marked as fixed, unless it is a standard illuminant", () => {
  const lights = [illuminant("D65"), { ...illuminant("D65"), name: "Mix 1" }];
  expect(lights.map(markedName)).toEqual(["D65", "Fixed: Mix 1"]);
});
