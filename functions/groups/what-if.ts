import { matchSpectrum } from "../../src/measures/optimiser/match.ts";
import { optimiseMix } from "../../src/measures/optimiser/optimise.ts";
import type { Duv } from "../../src/measures/optimiser/reach.ts";
import { MAX_CHANNELS } from "../../src/measures/optimiser/task.ts";
import { checkedLevel, mostCcts, tuneMix } from "../../src/measures/optimiser/tune.ts";
import { allOf, type Specification } from "../../src/measures/specifications.ts";
import { type Cell, type Cells, isBlank, isBlankOrZero, isError, quoted } from "../../src/cells/cell.ts";
import { readChannels } from "../../src/read/channels.ts";
import { type LampRange, readLamps } from "../../src/read/lamps.ts";
import { numberIn } from "../../src/cells/number-text.ts";
import { readReflectances } from "../../src/read/reflectances.ts";
import { filter, mix, onOneGrid, shift } from "../../src/spectrum/combine.ts";
import { DEFAULT_GRID } from "../../src/spectrum/grid.ts";
import { INTERPOLATIONS, resample } from "../../src/spectrum/interpolate.ts";
import { attempt, brief, grouped, InvalidInput, NotDefined, orThrow, Refusal } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";
import { define, type Parameter, type WorksheetFunction } from "../definition.ts";
import {
  choice,
  isOmitted,
  kelvinOf,
  numberOf,
  optionalRange,
  optionalScalar,
  textOf,
  range,
  scalar,
  SPECTRUM,
  WAVELENGTHS,
} from "../parameters.ts";
import {
  checkResultSize,
  filled,
  MAX_SPECTRA_CELLS,
  onlyLight,
  oriented,
  paired,
  readSecond,
  spectraWithOrigins,
} from "../shapes.ts";
import { readSpecifications } from "../specifications.ts";

function weightsIn(cells: readonly Cell[]): number[] {
  if (cells.every(isBlank)) throw new InvalidInput("The weights are all blank. Give one for each spectrum.");
  const error = cells.find(isError);
  if (error?.code === "#N/A") throw new NotDefined("A weight is #N/A. Its own cell says why.");
  return cells.map((cell) => (isBlank(cell) ? 0 : numberOf(cell, "weight")));
}

/** One list of weights in a row or a column, or several in rows. A square block could be read either way, so columns never are. */
function weightLists(cells: Cells, channels: number): Cells {
  const rows = cells.length;
  const columns = cells[0].length;
  if (rows * columns === 1 && /^\s*(mean|average)\s*$/i.test(String(cells[0][0])))
    return [Array<number>(channels).fill(1 / channels)];
  if (columns === channels) return cells;
  if (rows === 1 || columns === 1) return [cells.flat()];
  const suggestion = rows === channels ? "Turn them with TRANSPOSE." : "Give one weight for each.";
  throw new InvalidInput(`There are ${channels} spectra, but each row holds ${columns} weights. ${suggestion}`);
}

/** Blanks after the last CCT are left off, since a reference may reach far past the list. */
function cctsIn(cells: Cells): (number | Refusal)[] {
  if (cells.length > 1 && cells[0].length > 1) throw new InvalidInput("The CCTs must be one row or one column.");
  const all = cells.flat();
  const count = all.findLastIndex((cell) => !isBlankOrZero(cell)) + 1;
  if (!count) throw new InvalidInput("There are no CCTs. Give them in kelvin, such as {2700;4000;6500}.");
  if (count > 2 * mostCcts(1))
    throw new InvalidInput(`The list of CCTs is ${grouped(count)} cells long; the limit is ${grouped(mostCcts(1))} CCTs.`);
  return all.slice(0, count).map((cell) => attempt(() => kelvinOf(cell, "CCT")));
}

/** One for each of `count` rows, or one for all. Blanks after the last are left off, as those of the CCTs are. */
function levelsIn(cells: Cells, count: number): (number | Refusal)[] {
  if (cells.length > 1 && cells[0].length > 1) throw new InvalidInput("The levels must be one row or one column.");
  const all = cells.flat();
  const given = all.findLastIndex((cell) => !isBlankOrZero(cell)) + 1;
  if (all.length > 1 && (all.length < count || given > count))
    throw new InvalidInput(`There are ${count} CCTs but ${grouped(given)} levels. Give one level for each.`);
  return Array.from({ length: count }, (_, i) => attempt(() => checkedLevel(numberOf(all[all.length > 1 ? i : 0], "level"))));
}

/** Takes `5 nm` too. */
const shiftOf = (cell: Cell): number => numberOf(typeof cell === "string" ? cell.replace(/\s*nm\s*$/i, "") : cell, "shift");

/** Unlike most optional numbers, a Duv of 0 is not the same as none. */
const duvParameter = (description: string, fallback: Duv): Parameter<Duv> => ({
  name: "duv",
  description,
  optional: true,
  range: false,
  read(cells) {
    if (isOmitted(cells, false)) return fallback;
    const [[cell]] = cells;
    if (typeof cell === "string" && cell.trim().toLowerCase() === "nearest") return "nearest";
    if (!Number.isFinite(numberIn(cell))) throw new InvalidInput(`The duv must be a number or "nearest", not ${quoted(cell)}.`);
    return numberIn(cell);
  },
});

const CHANNELS = range("channels", "Wavelengths and the spectrum of each channel at full output.");
const GOAL = optionalScalar(
  "goal",
  'The measure to maximise, such as "Rf" (the default), "R9", "Efficacy" or "PPE"; "min MDER" minimises.',
  "Rf",
  textOf,
);
const LIMITS = optionalRange("limits", 'A specification\'s name, such as "P1", or rows of measure, minimum and maximum.');

const limitsIn = (cells: Cells | undefined): Specification | undefined => cells && allOf(readSpecifications(cells));

/** One number is a neutral filter. */
function readFilters(cells: Cells, wavelengths: Cells | undefined): LampRange {
  const neutral = cells.length === 1 && cells[0].length === 1 ? numberIn(cells[0][0]) : NaN;
  if (Number.isNaN(neutral)) return readSecond(readReflectances, cells, wavelengths);
  if (!(neutral >= 0 && neutral <= 1))
    throw new InvalidInput(`A single transmittance must be from 0 to 1, not ${brief(neutral)}.`);
  return readReflectances([DEFAULT_GRID[0], DEFAULT_GRID[DEFAULT_GRID.length - 1]].map((nm) => [nm, neutral]));
}

export const WHAT_IF_FUNCTIONS: readonly WorksheetFunction[] = [
  define({
    id: "CIE.MIX",
    description: "Returns wavelengths and the weighted sum of several spectra.",
    details:
      "Several rows of weights, as TM30.TUNE gives, make several spectra. Measured spectra must share a step, though not a range; see CIE.RESAMPLE. Named illuminants on different grids are taken at 380–780 nm in steps of 5 nm.",
    parameters: [
      range("spectra", "Wavelengths and the channels to mix, or names of illuminants."),
      range(
        "weights",
        'One weight for each spectrum, or several rows of them. A blank is 0. "mean" gives the mean of the spectra.',
      ),
      WAVELENGTHS,
    ],
    example: "=TM30.RF(CIE.MIX(A2:E402, {1,0.5,0.5,0}))",
    body(spectra, weights, wavelengths) {
      const channels = onOneGrid(readChannels(spectra, wavelengths).channels);
      const lists = weightLists(weights, channels.length);
      checkResultSize(lists.length * channels[0].values.length, MAX_SPECTRA_CELLS);
      return spectraWithOrigins(lists.map((list) => attempt(() => mix(channels, weightsIn(list)))));
    },
  }),
  define({
    id: "CIE.FILTER",
    description: "Returns wavelengths and a lamp's spectrum behind a filter.",
    details: "The transmittance is interpolated linearly to the lamp's wavelengths, and must cover 400–700 nm.",
    parameters: [
      SPECTRUM,
      range("transmittance", "Wavelengths and transmittance, as a fraction or in percent; or one number."),
      WAVELENGTHS,
    ],
    example: "=CIE.CCT(CIE.FILTER(A2:B402, {380,0.6;780,1}))",
    body(spectrum, transmittance, wavelengths) {
      const { pairs } = paired(readLamps(spectrum, wavelengths), readFilters(transmittance, wavelengths));
      const [lamp] = pairs[0];
      if (!(lamp.spectrum instanceof Refusal)) checkResultSize(pairs.length * lamp.spectrum.values.length, MAX_SPECTRA_CELLS);
      return spectraWithOrigins(
        pairs.map(([light, glass]) => attempt(() => filter(orThrow(light.spectrum), orThrow(glass.spectrum)))),
      );
    },
  }),
  define({
    id: "CIE.RESAMPLE",
    description: "Returns wavelengths and a spectrum interpolated to another step.",
    details: `The new wavelengths are 380 nm plus whole steps, within the spectrum's own range. Interpolating adds no detail that the instrument missed, and a coarser step can skip narrow lines. The result may have ${grouped(MAX_SPECTRA_CELLS)} cells.`,
    parameters: [
      SPECTRUM,
      scalar("step", "The new step, in nm.", numberOf),
      WAVELENGTHS,
      choice("method", '"linear" (the default), or "sprague" for smooth, evenly spaced spectra.', INTERPOLATIONS),
    ],
    example: "=CIE.RESAMPLE(A2:B402, 5)",
    body(spectrum, step, wavelengths, method) {
      const { lamps } = readLamps(spectrum, wavelengths, { anyRole: true });
      const resampled = lamps.map((lamp) => {
        const result = attempt(() => resample(orThrow(lamp.spectrum), step, method));
        if (!(result instanceof Refusal)) checkResultSize(lamps.length * result.values.length, MAX_SPECTRA_CELLS);
        return result;
      });
      return spectraWithOrigins(resampled);
    },
  }),
  define({
    id: "CIE.SHIFT",
    description: "Returns wavelengths and a spectrum moved by so many nm, as heat or another bin moves an LED's peak.",
    details:
      "The spectrum stays on its own wavelengths. It is interpolated linearly, and is zero beyond its ends. Several shifts for one lamp make several spectra.",
    parameters: [SPECTRUM, range("nm", "The shift, positive towards red: one for all the lamps, or one for each."), WAVELENGTHS],
    example: "=CIE.CCT(CIE.SHIFT(A2:B402, 5))",
    body(spectrum, nm, wavelengths) {
      const { lamps } = readLamps(spectrum, wavelengths, { anyRole: true });
      const shifts = nm.flat();
      if (lamps.length > 1 && shifts.length > 1 && shifts.length !== lamps.length)
        throw new InvalidInput(
          `There are ${lamps.length} spectra but ${grouped(shifts.length)} shifts. Give one, or one for each.`,
        );
      const count = Math.max(lamps.length, shifts.length);
      const [{ spectrum: first }] = lamps;
      checkResultSize(count * (first instanceof Refusal ? 1 : first.values.length), MAX_SPECTRA_CELLS);
      const shifted = (i: number): Spectrum =>
        shift(orThrow(lamps[lamps.length > 1 ? i : 0].spectrum), shiftOf(shifts[shifts.length > 1 ? i : 0]));
      return spectraWithOrigins(Array.from({ length: count }, (_, i) => attempt(() => shifted(i))));
    },
  }),
  define({
    id: "CIE.MATCH",
    description: "Returns the channel weights, 0 to 1, whose mix is nearest to a target spectrum.",
    details: `Nearest is by least squares over 380–780 nm, at any scale, and the largest weight is 1. The target need not be white, and the mix need not have its chromaticity. It takes up to ${MAX_CHANNELS} channels.`,
    parameters: [CHANNELS, range("target", 'One spectrum with its wavelengths, or a name such as "D65".'), WAVELENGTHS],
    example: '=CIE.MATCH(A2:E402, "D65")',
    body(cells, target, wavelengths) {
      const { orientation, channels } = readChannels(cells, wavelengths);
      const { spectrum } = onlyLight(readSecond(readLamps, target, wavelengths), "target");
      return oriented(
        orientation,
        matchSpectrum(channels, spectrum).map((weight) => [weight]),
      );
    },
  }),
  define({
    id: "TM30.OPTIMIZE",
    description: "Returns the channel weights, 0 to 1, that hit a white point and maximise Rf or another measure within limits.",
    details: `It takes up to ${MAX_CHANNELS} channels, and always gives the same answer for the same input. The largest weight is 1, unless a maximum on an absolute measure, such as illuminance, dims the mix. The goals and limits Efficacy and PPE need each channel's header rows "Power (W)" and, unless it is in W/nm, "Luminous flux (lm)". If the white point or the limits are out of reach, the #N/A says how near the channels come.`,
    parameters: [
      CHANNELS,
      scalar("cct", "The CCT to hit, in kelvin.", kelvinOf),
      duvParameter('The Duv to hit, or "nearest" for as near the locus as the channels allow. The default is 0.', 0),
      GOAL,
      LIMITS,
      WAVELENGTHS,
    ],
    example: '=TM30.OPTIMIZE(A2:E402, 4000, 0, "Rf")',
    body(cells, cct, duv, goal, limits, wavelengths) {
      const { orientation, channels } = readChannels(cells, wavelengths);
      const weights = optimiseMix(channels, { cct, duv, goal, limits: limitsIn(limits) });
      return oriented(
        orientation,
        weights.map((weight) => [weight]),
      );
    },
  }),
  define({
    id: "TM30.TUNE",
    description:
      "Returns a tuning table: a row of channel weights, 0 to 1, for each CCT, at one luminous flux or dimming with the CCT.",
    details: `The flux is the most that every row can hold with no weight above 1. With levels, each row gives its fraction of that flux, and need hold no more. Each row maximises the goal within the limits, but gives up as much as 0.2 % of it where that keeps the weights from jumping between neighbouring CCTs. A CCT that is out of reach spoils its own row only. It takes ${grouped(mostCcts(3))} CCTs for up to 3 channels, ${mostCcts(5)} for 5, ${mostCcts(10)} for 10 and ${mostCcts(MAX_CHANNELS)} for ${MAX_CHANNELS}.`,
    parameters: [
      CHANNELS,
      range("ccts", "The CCTs to hit, in kelvin, in one row or column."),
      duvParameter('The Duv to hit. The default, "nearest", is as near the locus as the channels allow.', "nearest"),
      GOAL,
      LIMITS,
      WAVELENGTHS,
      optionalRange("levels", "For dim-to-warm: each CCT's flux as a fraction of the full one, such as {1;0.4;0.05}."),
    ],
    example: "=TM30.TUNE(A2:E402, {3000;3500;4000})",
    body(cells, cctCells, duv, goal, limits, wavelengths, levelCells) {
      const { channels } = readChannels(cells, wavelengths);
      const allCcts = cctsIn(cctCells);
      const allLevels = levelsIn(levelCells ?? [[1]], allCcts.length);
      const asked = allCcts.map((cct, i) => attempt(() => ({ cct: orThrow(cct), level: orThrow(allLevels[i]) })));
      const sound = asked.flatMap((row) => (row instanceof Refusal ? [] : row));
      const ccts = sound.map(({ cct }) => cct);
      const rows = tuneMix(channels, { ccts, levels: sound.map(({ level }) => level), duv, goal, limits: limitsIn(limits) });
      return asked.map((row) => filled(channels.length, () => [...orThrow(rows[sound.indexOf(orThrow(row))])]));
    },
  }),
];
