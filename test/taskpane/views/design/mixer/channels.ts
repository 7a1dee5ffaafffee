import { band, steps } from "../../../../support/formulas.ts";
import { lampTable } from "../../../write/lamps.ts";

const gaussian = (peak: number, width: number) => steps(380, 780, 5).map(band(peak, width));

export const CHANNELS = { Blue: gaussian(450, 20), Green: gaussian(525, 35), Amber: gaussian(580, 90), Red: gaussian(630, 20) };

/** Wavelengths in A, and the channels in B to E. */
export const CHANNEL_ROWS = lampTable(CHANNELS);
