import { BLOOD } from "../../data/blood.ts";
import { colourTemperature } from "../colorimetry/cct.ts";
import { deltaE76 } from "../colorimetry/cielab.ts";
import { curvesOf } from "../colorimetry/curves.ts";
import { planck } from "../colorimetry/planck.ts";
import { objectLab } from "../colorimetry/surface.ts";
import { mean } from "../spectrum/arithmetic.ts";
import { CIE_WINDOW, indicesWithin, requireRenditionGrid } from "../spectrum/band.ts";
import { type Grid, perGrid, sharedGrid } from "../spectrum/grid.ts";
import { valueOrZero } from "../spectrum/interpolate.ts";
import { sampled, type Spectrum } from "../spectrum/spectrum.ts";

const SAMPLES = curvesOf(BLOOD);

/** The lamp's own wavelengths over the samples' range, continued where it stops short. */
function overSamples(grid: Grid): Grid {
  const { wavelengths } = CIE_WINDOW(grid);
  const { first, end } = indicesWithin(wavelengths, 380, 760);
  return sharedGrid(wavelengths.subarray(first, end));
}

const referenceOn = perGrid((grid) => {
  const light = planck(4000, overSamples(grid));
  return { wavelengths: light.wavelengths, colours: SAMPLES.map((sample) => objectLab(sample, light)) };
});

/** The cyanosis observation index of AS/NZS 1680.2.5: the mean ΔE*ab of two blood samples between the lamp and a 4000 K Planckian. */
export function cyanosisIndex(spectrum: Spectrum): number {
  requireRenditionGrid(spectrum.wavelengths, "COI");
  // Refuses a light that is not white.
  colourTemperature(spectrum);
  const { wavelengths, colours } = referenceOn(spectrum.wavelengths);
  const lamp = sampled(wavelengths, (nm) => valueOrZero(spectrum, nm));
  return mean(SAMPLES.map((sample, i) => deltaE76(objectLab(sample, lamp), colours[i])));
}
