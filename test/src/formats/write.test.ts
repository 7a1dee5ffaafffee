import { expect, it } from "vitest";
import { toCsv } from "../../../src/formats/write-csv.ts";
import { writeTm27 } from "../../../src/formats/write-tm27.ts";
import { unitIn } from "../../../src/find/catalogue/units.ts";
import { expectNear, spectrumOf } from "../../support/formulas.ts";
import { PIXELS, read, white } from "../../support/exports.ts";

it("writes TM-27 with the elements that the standard requires, and SI units", () => {
  const name = "<b>Müller & 照明</b>";
  const text = writeTm27(
    { name: `${name}\0`, spectrum: spectrumOf(white, PIXELS), unit: unitIn("mW/nm").absolute },
    new Date(2024, 4, 6),
  );
  expect(text).toMatch(/<Description>[^<\0]+<\/Description>\s*<DocumentCreator>.+\s*<DocumentCreationDate>2024-05-06</);
  const [lamp] = read(text);
  expect([lamp.name, lamp.unit.name, [...lamp.spectrum.wavelengths]]).toEqual([name, "W/nm", PIXELS]);
  expectNear(
    lamp.spectrum.values,
    PIXELS.map((nm) => white(nm) / 1000),
    1e-15,
  );
});

it("writes the date of the measurement, where TM-27 has it, and reads it back", () => {
  const text = writeTm27({ name: "A", spectrum: spectrumOf(white), details: { "Report number": "R1", Date: "2025-12-03" } });
  expect(text).toMatch(/<\/ReportNumber>\s*<ReportDate>2025-12-03<\/ReportDate>\s*<DocumentCreationDate>/);
  expect(read(text)[0].details.Date).toBe("2025-12-03");
});

it("ends every line of TM-27 in CRLF, whatever the name holds", () => {
  const lines = writeTm27({ name: "Two\nlines", spectrum: spectrumOf(white) }).split("\r\n");
  expect(lines.filter((line) => /[\r\n]/.test(line))).toEqual([]);
  expect(lines.slice(-2)).toEqual(["</IESTM2714>", ""]);
});

it("writes a spectrum without a unit as relative, with a peak of 1", () => {
  const text = writeTm27({ name: "A", spectrum: spectrumOf((nm) => nm) });
  expect(text).toContain("<SpectralQuantity>relative<");
  expect(text).toContain('<SpectralData wavelength="390">0.5<');
});

it("keeps a user's text as text in CSV, and a negative number as a number", () => {
  expect(toCsv([["=1+1", "-2+3", "@a\nb", 'a,"b"', -0.5, null]])).toBe(`"'=1+1","'-2+3","'@a\nb","a,""b""",-0.5,\r\n`);
});
