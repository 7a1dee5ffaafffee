// colorimetry/cam02-ucs.ts for a light and its samples at once: stage by stage over shared arrays, with tabled powers and no angles.

import { CONE_SPACES, coneScaling } from "../../../colorimetry/adaptation.ts";
import { CAT02_TO_HPE } from "../../../colorimetry/cam02-ucs.ts";
import { multiply } from "../../../colorimetry/matrix.ts";
import { type Lit, litXyz } from "../../../colorimetry/sample-set.ts";
import { VIEWING } from "../standard.ts";
import { raiserTo, takeLogarithms } from "./fast-math.ts";

const { c, N_c, F_L, n, N_bb: N_cb, z } = VIEWING;
const CHROMATIC_GAIN = ((50000 / 13) * N_c * N_cb) / 4;
const COLOURFULNESS = (1.64 - 0.29 ** n) ** 0.73 * F_L ** 0.25;
const COS_2 = Math.cos(2);
const SIN_2 = Math.sin(2);

const raiseResponses = raiserTo(0.42);
const raiseLightnesses = raiserTo(c * z);
const raiseChromas = raiserTo(0.9);

/** The light and 99 samples. Each stage works on all of them at once, in these shared arrays. */
const MAX_COLOURS = 100;
const responses = new Float64Array(3 * MAX_COLOURS);
const powers = new Float64Array(3 * MAX_COLOURS);
const opponentA = new Float64Array(MAX_COLOURS);
const opponentB = new Float64Array(MAX_COLOURS);
const radii = new Float64Array(MAX_COLOURS);
const lightnesses = new Float64Array(MAX_COLOURS);
const chromas = new Float64Array(MAX_COLOURS);

/** CIE 159: leaves R′a, G′a and B′a of each colour in `responses`, adapted to the light and compressed. */
function coneResponses(lit: Lit, count: number): void {
  const toCones = multiply(CAT02_TO_HPE, coneScaling(CONE_SPACES.cat02, litXyz(lit, 0), [100, 100, 100]));
  const third = lit.length / 3;
  for (let cone = 0; cone < 3; cone++) {
    const row = toCones[cone];
    const perX = (row[0] * F_L) / 100;
    const perY = (row[1] * F_L) / 100;
    const perZ = (row[2] * F_L) / 100;
    for (let i = 0; i < count; i++) {
      const response = perX * lit[i] + perY * lit[third + i] + perZ * lit[2 * third + i];
      responses[3 * i + cone] = response;
      powers[3 * i + cone] = Math.abs(response);
    }
  }
  raiseResponses(powers, 3 * count);
  for (let i = 0; i < 3 * count; i++) responses[i] = ((responses[i] < 0 ? -400 : 400) * powers[i]) / (27.13 + powers[i]) + 0.1;
}

/** CIE 159: leaves J/100 = (A/A_w)^cz in `lightnesses`, and t^0.9 in `chromas`. N_bb cancels in A/A_w. */
function correlates(count: number): void {
  const perWhiteA = 1 / (2 * responses[0] + responses[1] + responses[2] / 20 - 0.305);
  for (let i = 0; i < count; i++) {
    const R = responses[3 * i];
    const G = responses[3 * i + 1];
    const B = responses[3 * i + 2];
    const A = 2 * R + G + 0.05 * B - 0.305;
    const a = R - (12 / 11) * G + (1 / 11) * B;
    const b = (1 / 9) * (R + G - 2 * B);
    const radius = Math.sqrt(a * a + b * b);
    opponentA[i] = a;
    opponentB[i] = b;
    radii[i] = radius;
    // Rounding can leave a perfect black a hair below zero.
    lightnesses[i] = A < 0 && A > -1e-12 ? 0 : A * perWhiteA;
    // radius·cos(h + 2) is expanded, so that the hue angle h is never needed.
    chromas[i] = (CHROMATIC_GAIN * (a * COS_2 - b * SIN_2 + 3.8 * radius)) / (R + G + 1.05 * B);
  }
  raiseLightnesses(lightnesses, count);
  raiseChromas(chromas, count);
}

/** Fills `colours` with J′, a′, b′ of each sample in turn, with their light as the white. */
export function cam02UcsOfAll(lit: Lit, colours: Float64Array): Float64Array {
  const count = colours.length / 3 + 1;
  coneResponses(lit, count);
  correlates(count);
  for (let i = 0; i < count; i++) {
    const M = chromas[i] * Math.sqrt(lightnesses[i]) * COLOURFULNESS;
    chromas[i] = 1 + 0.0228 * M;
  }
  takeLogarithms(chromas, count);

  for (let i = 1; i < count; i++) {
    const J = 100 * lightnesses[i];
    // M′ = ln(1 + 0.0228·M)/0.0228, shared between a′ and b′ as a and b share the radius.
    const perRadius = radii[i] === 0 ? 0 : chromas[i] / (0.0228 * radii[i]);
    colours[3 * i - 3] = (1.7 * J) / (1 + 0.007 * J);
    colours[3 * i - 2] = opponentA[i] * perRadius;
    colours[3 * i - 1] = opponentB[i] * perRadius;
  }
  return colours;
}
