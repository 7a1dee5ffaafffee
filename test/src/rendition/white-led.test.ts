// R9, Rf and Rg are those of an independent implementation of the same model.
import { describe, expect, test } from "vitest";
import { chip, LED_COLOURS, phosphor } from "../../../src/colorimetry/typical-leds.ts";
import {
  cautionsFor,
  colourTemperature,
  cri,
  findMeasure,
  illuminant,
  NotDefined,
  tm30,
  whiteLed,
  xyOf,
  xyz,
} from "../../../src/index.ts";
import { largest } from "../../../src/spectrum/spectrum.ts";

test("both shapes have a height of 1 and exactly the given width, however skewed", () => {
  for (const shape of [chip(500, 40, 0.25), phosphor(500, 40, 0.25, 1.55)])
    expect([485, 500, 525].map(shape)).toEqual([expect.closeTo(0.5, 12), 1, expect.closeTo(0.5, 12)]);
});

describe("a white", () => {
  test.each([
    [{ cct: 2700, ra: 92 }, [51.6, 91.7, 99.3]],
    [{ cct: 4000, ra: 72 }, [-27.7, 74.3, 93.9]],
    [{ cct: 6500, ra: 83, duv: 0.003 }, [18.4, 83.2, 96.6]],
    [{ cct: 3000, ra: 90, r9: 50 }, [50, 89.9, 99.8]],
    [{ cct: 2700, ra: 95, r9: 85, duv: -0.002 }, [85, 92.1, 103.3]],
  ])("of %o has what was asked for, and a peak of 1", (target: any, expected) => {
    const { spectrum } = whiteLed(target);
    expect(colourTemperature(spectrum)).toMatchObject({
      cct: expect.closeTo(target.cct, 1),
      duv: expect.closeTo(target.duv ?? 0, 5),
    });
    expect(cri(spectrum).ra).toBeCloseTo(target.ra, 1);
    expect([cri(spectrum).ri[8], tm30(spectrum).rf, tm30(spectrum).rg]).toEqual(
      expected.map((value) => expect.closeTo(value, 0)),
    );
    expect(largest(spectrum.values)).toBe(1);
  });

  test("reaches Ra 70 to 95 from 1800 to 6500 K", () => {
    for (const cct of [1800, 2200, 3500, 4900, 5000, 6500])
      for (const ra of [70, 95]) expect(cri(whiteLed({ cct, ra }).spectrum).ra).toBeCloseTo(ra, 1);
  });

  test.each([
    [{ cct: 3000, ra: 99.5 }, "ra"],
    [{ cct: 3000, ra: 20 }, "ra"],
    [{ cct: 3000, r9: 90 }, "r9"],
    [{ cct: 3000, r9: -90 }, "r9"],
  ])("of %o is refused with a figure that is in reach", (target, key) => {
    let nearest = NaN;
    try {
      whiteLed(target);
    } catch (error: any) {
      expect(error).toBeInstanceOf(NotDefined);
      nearest = Number(/nearest is R[a9] (.*)\.$/.exec(error.message)![1]);
    }
    const { ra, ri } = cri(whiteLed({ ...target, [key]: nearest }).spectrum);
    expect(key === "ra" ? ra : ri[8]).toBeCloseTo(nearest, 0);
  });

  test("whose colour the three bands cannot make is refused", () => {
    expect(() => whiteLed({ cct: 3000, duv: 0.03 })).toThrow("3000 K and Duv 0.03 is out of the model's reach");
  });

  test("is named by its code only where the code says all", () => {
    const targets = [{ cct: 2700, ra: 92 }, { cct: 2750 }, { cct: 3000, ra: 80 }, { cct: 3000, r9: 0, duv: -0.002 }];
    expect(targets.map((target) => whiteLed(target).name)).toEqual([
      "Typical 927",
      "Typical 2750 K, Ra 83",
      "Typical 3000 K, Ra 80",
      "Typical 3000 K, Ra 83, R9 0, Duv -0.002",
    ]);
  });
});

describe("a name", () => {
  test.each([
    ["Typical 740", "Typical 740", 4000, 72],
    [" typical-830 LED", "Typical 830", 3000, 83],
    ["TYPICAL950", "Typical 950", 5001, 92],
  ])("%s is a model of a white", (typed, name, cct, ra) => {
    const light = illuminant(typed);
    expect(light.name).toBe(name);
    expect(colourTemperature(light.spectrum).cct).toBeCloseTo(cct, 1);
    expect(cri(light.spectrum).ra).toBeCloseTo(ra, 1);
    expect(cautionsFor(light.spectrum)[0].text).toMatch(/model of a typical LED/);
  });

  test("gives each colour, with a peak of 1", () => {
    for (const colour of Object.keys(LED_COLOURS)) expect(largest(illuminant(`Typical ${colour}`).spectrum.values)).toBe(1);
    const red = illuminant("typical deep-red").spectrum;
    expect(["Peak", "FWHM"].map((label) => findMeasure(label).compute(red))).toEqual([659, expect.closeTo(22, 1)]);
    expect(xyOf(xyz(illuminant("Typical PC amber").spectrum))).toEqual([expect.closeTo(0.574, 2), expect.closeTo(0.415, 2)]);
  });

  test("without the word is a user's own product code, and an unknown kind is refused with the known ones", () => {
    for (const name of ["830", "royal blue", "LED 830"]) expect(() => illuminant(name)).toThrow(/not an illuminant.*Typical 830/);
    for (const name of ["Typical", "Typical 630", "Typical 8300", "Typical pink"])
      expect(() => illuminant(name)).toThrow(/not a typical LED.*7, 8 or 9.*royal blue/);
  });
});
