// CIE 15 gives FL2 a CCT of 4230 K and an Ra of 64.
import { expect, it } from "vitest";
import { illuminant } from "../../../../../src/colorimetry/illuminants.ts";
import { agreementsOf } from "../../../../../taskpane/views/add-lamps/picture/agreement.ts";

it.each([
  [{ cct: 4230 }, true, /agrees well/],
  [{ cct: 4000 }, true, /above.*nominal/],
  [{ cct: 4750 }, false, /below.*photons/],
  [{ ra: 64 }, true, /agrees well/],
  [{ ra: 60 }, true, /minimum/],
  [{ ra: 67 }, false, /below.*too far/],
])("judges %o", (stated, agrees, says) => {
  expect(agreementsOf(illuminant("FL2").spectrum, stated)).toEqual([{ agrees, text: expect.stringMatching(says) }]);
});
