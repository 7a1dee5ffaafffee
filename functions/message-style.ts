import { IN_A_RANGE, inWords, type Note, type MessageStyle } from "../src/spectrum/note.ts";

/** How a cell's error or CIE.CHECK names a place and a suggestion. */
const IN_A_CELL: MessageStyle = {
  ...IN_A_RANGE,
  suggestions: {
    coarse: "Measure in finer steps. CIE.RESAMPLE can interpolate, but then the result is only an estimate.",
    "different-steps": "Give them one step with CIE.RESAMPLE.",
    "duv-out-of-reach": 'Give "nearest" as the Duv to take that.',
    "no-wavelengths": "Include them in the range, or give them as the wavelengths argument.",
    "unclear-layout": 'Head the wavelengths "Wavelength", or give them as their own argument.',
  },
};

export const inACell = (note: Note): string => inWords(note, IN_A_CELL);
