import type { Cells } from "../../src/cells/cell.ts";
import { ansiBin } from "../../src/colorimetry/ansi.ts";
import { binHolding } from "../../src/colorimetry/bins.ts";
import { colourTemperature, temperatureOfUv } from "../../src/colorimetry/cct.ts";
import { deltaUvPrime, uvFromXy, xyzFromXy } from "../../src/colorimetry/chromaticity.ts";
import { type Ellipse, ellipseAround, namedEllipse, sdcm, sdcmOfXy } from "../../src/colorimetry/macadam.ts";
import { xyz } from "../../src/colorimetry/observer.ts";
import { readBinRows } from "../../src/read/bin-rows.ts";
import { readLamps } from "../../src/read/lamps.ts";
import { InvalidInput } from "../../src/spectrum/refusal.ts";
import { define, type WorksheetFunction } from "../definition.ts";
import { optionalRange, range, SPECTRUM, WAVELENGTHS } from "../parameters.ts";
import { eachPairOfPoints, eachPoint, pointOf, X, Y } from "../points.ts";
import { eachLamp, perPair } from "../shapes.ts";

const TARGET = optionalRange(
  "target",
  'An IEC centre such as "F4000", an ANSI one such as 4000, or x and y. The default is the nearest IEC centre.',
);

function centreOf(target: Cells): Ellipse {
  const cells = target.flat();
  if (cells.length === 2) return ellipseAround(pointOf(cells[0], cells[1]));
  if (cells.length > 2 || typeof cells[0] === "object")
    throw new InvalidInput('The target must be a name such as "F4000" or 4000, or two cells with x and y.');
  return namedEllipse(String(cells[0]));
}

export const PRODUCTION_FUNCTIONS: readonly WorksheetFunction[] = [
  define({
    id: "CIE.ANSIBIN",
    description: "Returns the nominal CCT of the ANSI C78.377 quadrangle that a lamp lies in.",
    details: "The ten 7-step quadrangles of the 2017 edition, 2200 to 6500 K. Outside them the result is #N/A.",
    parameters: [SPECTRUM, WAVELENGTHS],
    example: '=CIE.ANSIBIN("FL11")',
    body: eachLamp((lamp) => ansiBin(colourTemperature(lamp))),
  }),
  define({
    id: "CIE.SDCM",
    description: "Returns how many MacAdam steps a lamp lies from a target chromaticity.",
    details: "The ellipses are those of IEC 60081. An ANSI centre, or one of your own, takes the shape of the nearest of them.",
    parameters: [SPECTRUM, TARGET, WAVELENGTHS],
    example: '=CIE.SDCM(A2:B402, "F4000")',
    body(spectrum, target, wavelengths) {
      const ellipse = target && centreOf(target);
      return eachLamp((lamp) => sdcm(lamp, ellipse))(spectrum, wavelengths);
    },
  }),
  define({
    id: "CIE.XY2SDCM",
    description: "Returns how many MacAdam steps a chromaticity x, y lies from a target.",
    details: "As CIE.SDCM, for testers that give only x and y.",
    parameters: [X, Y, TARGET],
    example: '=CIE.XY2SDCM(0.383, 0.378, "F4000")',
    body(x, y, target) {
      const ellipse = target && centreOf(target);
      return eachPoint(x, y, (point) => sdcmOfXy(point, ellipse));
    },
  }),
  define({
    id: "CIE.XY2BIN",
    description: "Returns the ANSI C78.377 nominal CCT of a chromaticity x, y, or the first of your own bins that holds it.",
    details: "A point on a bin's edge is in the bin. Outside every bin the result is #N/A.",
    parameters: [X, Y, optionalRange("bins", "One bin a row: its name, then x1, y1, x2, y2 and so on around its outline.")],
    example: "=CIE.XY2BIN(0.4339, 0.4033)",
    body(x, y, rows) {
      const bins = rows && readBinRows(rows);
      return eachPoint(x, y, (point) => (bins ? binHolding(point, bins).name : ansiBin(temperatureOfUv(uvFromXy(point)))));
    },
  }),
  define({
    id: "CIE.DELTAUV",
    description: "Returns the distance Δu'v' between the chromaticities of two lights.",
    details: "The measure of colour shift over life and over angle. It is not Duv, which CIE.DUV gives.",
    parameters: [
      range("light1", "A name or a spectrum; several give one result each."),
      range("light2", "The other light, or as many."),
    ],
    example: '=CIE.DELTAUV(A2:E402, "D65")',
    body: (light1, light2) => perPair(readLamps(light1), readLamps(light2), 1, (a, b) => [deltaUvPrime(xyz(a), xyz(b))]),
  }),
  define({
    id: "CIE.XY2DELTAUV",
    description: "Returns the distance Δu'v' between two chromaticities that are given as x, y.",
    details: "As CIE.DELTAUV, for testers and LM-80 tables that give only x and y.",
    parameters: [
      X,
      Y,
      range("x0", "The x to measure from: one number, or one for each point."),
      range("y0", "The y to measure from: one number, or one for each point."),
    ],
    example: "=CIE.XY2DELTAUV(0.43, 0.403, 0.44, 0.403)",
    body: (x, y, x0, y0) => eachPairOfPoints([x, y, x0, y0], (point, from) => deltaUvPrime(xyzFromXy(point), xyzFromXy(from))),
  }),
];
