import { expect, test } from "vitest";
import { unitIn } from "../../../../src/find/catalogue/units.ts";

test.each([
  "Quantum flux",
  "micromoles per square meter per second per nm",
  "µmol/m²/s/nm",
  "PFD",
  "umol m–2 s–1",
  "µmol/m²/s (Lamp A)",
  "LED2 umol/m2/s",
  "Lamp A, photons",
  "мкмоль/м²/с/нм",
  "Densité de flux de photons",
])("%j counts photons", (heading) => {
  expect(unitIn(heading)?.inPhotons).toBe(true);
});

test.each([
  "Quantum board 3000 K",
  "Photon",
  "Grow 1200 µmol/s",
  "Second meter",
  "Blue 450 nm, 3 W",
  "NW",
  "LED (MW)",
  "Strip 9.6W/m",
  "Mole 2K",
  "光量子板",
  "High PPFD",
  "WW/NW",
  "W M2",
  "UW",
  "Red 1W/660nm",
  "LED w/ 450nm pump",
  "PH5 / 450nm",
])("%j is only a name", (heading) => {
  expect(unitIn(heading)).toBeUndefined();
});

test("a unit in words is the unit in symbols", () => {
  expect(unitIn("microwatts per square centimetre per nanometre")?.absolute).toEqual({
    name: "µW/cm²/nm",
    watts: 0.01,
    quantity: "irradiance",
  });
});

test.each([
  ["[µWatt/cm²/nm]", "µW/cm²/nm", 0.01, "irradiance"],
  ["Ee [W/(sqm*nm)]", "W/m²/nm", 1, "irradiance"],
  ["mW m-2 nm-1", "mW/m²/nm", 0.001, "irradiance"],
  ["uW/cm^2/nm", "µW/cm²/nm", 0.01, "irradiance"],
  ["Le W·sr⁻¹·m⁻²·nm⁻¹", "W/sr/m²/nm", 1, "radiance"],
  ["分光放射照度［ｍＷ／ｍ２／ｎｍ］", "mW/m²/nm", 0.001, "irradiance"],
  ["мкВт/см²/нм", "µW/cm²/nm", 0.01, "irradiance"],
  ["MW/M2/NM", "mW/m²/nm", 0.001, "irradiance"],
  ["intensity /(W/m2)/nm", "W/m²/nm", 1, "irradiance"],
  ["E (W/m³)", "W/m³", 1e-9, "irradiance"],
  ["Flux (10⁻³ W/nm)", "1e-3 W/nm", 0.001, "flux"],
  ["sun_uW_cm2_nm", "µW/cm²/nm", 0.01, "irradiance"],
  ["Irradiance..mW.m2.nm.", "mW/m²/nm", 0.001, "irradiance"],
  ["mW m–2 nm–1", "mW/m²/nm", 0.001, "irradiance"],
  ["mW pro m² pro nm", "mW/m²/nm", 0.001, "irradiance"],
  ["Lamp (mW/m**2/nm, 25 °C)", "mW/m²/nm", 0.001, "irradiance"],
  ["光谱【微瓦/平方厘米/纳米】", "µW/cm²/nm", 0.01, "irradiance"],
  ["Flux (mW/nm)", "mW/nm", 0.001, "flux"],
])("knows the unit %s", (text, name, watts, quantity) => expect(unitIn(text)?.absolute).toEqual({ name, watts, quantity }));

test.each(["Irradiance (W/m2)", "9W 450nm", "Warm nm"])("finds no spectral unit in %s", (text) =>
  expect(unitIn(text)?.isSpectral).toBeFalsy(),
);

test.each(["W/m²/nm (×10⁻³)", "MW/m²/nm", "erg/s/cm²/Å", "W/m/nm", "Lamp (m W/m²/nm)", "µ W/cm²/nm"])(
  "%s looks like a spectral unit, and is not guessed at",
  (text) => expect(unitIn(text)).toEqual({ inPhotons: false, isSpectral: true, unparsed: text }),
);
