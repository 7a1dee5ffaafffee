import fc from "fast-check";
import { expect, test } from "vitest";
import { deltaUvPrime } from "../../../../src/colorimetry/chromaticity.ts";
import {
  colourTemperature,
  measureNamed,
  mix,
  optimiseMix,
  ownSpecification,
  photometric,
  tuneMix,
  xyz,
} from "../../../../src/index.ts";
import { matchSpectrum, misfit } from "../../../../src/measures/optimiser/match.ts";
import { finish } from "../../../../src/measures/optimiser/steps.ts";
import { tolerancing } from "../../../../src/measures/optimiser/tolerances.ts";
import { tradingOff } from "../../../../src/measures/optimiser/trade-off.ts";
import { band, expectNear, NM, phosphor, SEEDED, spectrumOf } from "../../../support/formulas.ts";

const LEDS = [
  [452, 22, 0.5],
  [525, 35, 1.5],
  [560, 100, 2.5],
  [595, 20, 1.6],
  [630, 20, 0.45],
];
const led = ([peak, width, power]: number[], nm = 0, flux = 0) => ({
  ...spectrumOf((at) => 0.01 * (1 + flux) * band(peak + nm, width)(at)),
  quantity: "flux" as const,
  rating: { power },
});
const CHANNELS = LEDS.map((one) => led(one));
const of = (name: any, weights: readonly number[]) => Number(measureNamed(name).compute(mix(CHANNELS, weights)));
const total = (weights: readonly number[], amounts: number[]) => amounts.reduce((sum, amount, i) => sum + amount * weights[i], 0);
const watts = (weights: readonly number[]) =>
  total(
    weights,
    LEDS.map((one) => one[2]),
  );
const lumens = (weights: readonly number[]) => total(weights, CHANNELS.map(photometric));

test("the highest efficacy is that of the best three channels, as in any ratio of sums", () => {
  const triples = [
    [0, 1, 3],
    [0, 1, 4],
    [0, 2, 3],
    [0, 2, 4],
  ].map((three) => {
    const some = optimiseMix(
      three.map((i) => CHANNELS[i]),
      { cct: 4000, duv: "nearest" },
    );
    return LEDS.map((_, i) => some[three.indexOf(i)] ?? 0);
  });
  const onLocus = triples.filter((weights) => Math.abs(of("Duv", weights)) < 1e-6);
  const best = optimiseMix(CHANNELS, { cct: 4000, goal: "Efficacy" });
  expectNear(lumens(best) / watts(best), Math.max(...onLocus.map((weights) => lumens(weights) / watts(weights))), 0.01);
});

test("a maximum on the power dims the mix, and one on the efficacy does not", () => {
  const within = (measure: string, max: number) =>
    optimiseMix(CHANNELS, { cct: 3000, limits: ownSpecification([{ measure, max }]) });
  expectNear(watts(within("Power", 0.5)), 0.5, 1e-6);
  const weights = within("Efficacy", 130);
  expect(Math.max(...weights)).toBe(1);
  expect(lumens(weights) / watts(weights)).toBeLessThanOrEqual(130);
});

test("a channel without its rows is named", () => {
  const without = (change: object) => () =>
    optimiseMix(CHANNELS.with(2, { ...CHANNELS[2], ...change }), { cct: 3000, goal: "PPE" });
  expect(without({ rating: undefined })).toThrow(/Channel 3: .*"Power \(W\)"/);
  expect(without({ quantity: undefined })).toThrow(/Channel 3: .*"Luminous flux \(lm\)"/);
});

test("dim-to-warm gives each row its level, and the brightest all that it can", () => {
  const rows = tuneMix(CHANNELS, { ccts: [3000, 3000, 2400, 1900], levels: [1, 0.7, 0.3, 0.02], goal: "Efficacy" }) as number[][];
  expectNear(
    rows.map((row) => lumens(row) / lumens(rows[0])),
    [1, 0.7, 0.3, 0.02],
    1e-9,
  );
  expectNear(
    rows.map((row) => colourTemperature(mix(CHANNELS, row)).cct),
    [3000, 3000, 2400, 1900],
    0.1,
  );
  expectNear(Math.max(...rows[0]), 1, 1e-9);
});

test("levels of one half give half of the plain table", () => {
  const [plain, half] = [undefined, [0.5, 0.5]].map(
    (levels) => tuneMix(CHANNELS.slice(0, 4), { ccts: [3000, 5000], levels }) as number[][],
  );
  expectNear(
    half,
    plain.flat().map((weight) => weight / 2),
    1e-9,
  );
});

test("a match finds the weights of a mix again, even beside a repeated and a dark channel", () => {
  const target = mix(CHANNELS, [2, 0, 4, 1, 3]);
  expectNear(matchSpectrum(CHANNELS, target), [0.5, 0, 1, 0.25, 0.75], 1e-8);
  const more = [...CHANNELS, CHANNELS[2], spectrumOf(() => 0)];
  expectNear(misfit(mix(more, matchSpectrum(more, target)), target), 0, 1e-6);
});

test("no small change of a weight brings a match nearer", () => {
  const shape = fc.tuple(fc.integer({ min: 420, max: 680 }), fc.integer({ min: 15, max: 160 }));
  const target = spectrumOf(phosphor);
  const holds = fc.property(fc.array(shape, { minLength: 2, maxLength: 14 }), (shapes) => {
    const channels = shapes.map(([peak, width]) => spectrumOf(band(peak, width)));
    const weights = matchSpectrum(channels, target);
    const least = misfit(mix(channels, weights), target);
    for (const [i, weight] of weights.entries())
      for (const step of [-1e-3, 1e-3])
        expect(misfit(mix(channels, weights.with(i, Math.max(0, weight + step))), target)).toBeGreaterThan(least - 1e-8);
  });
  fc.assert(holds, { ...SEEDED, numRuns: 25 });
});

test("the misfit of half of a flat spectrum is the root of one half", () => {
  expectNear(
    misfit(
      spectrumOf((nm) => (nm < 580 ? 3 : 0)),
      spectrumOf(() => 1),
    ),
    Math.sqrt(201 / NM.length),
    1e-9,
  );
});

test("the trade-off runs from the best efficacy to the best Rf, through optima", () => {
  const mixes = finish(tradingOff(CHANNELS, { cct: 3000, goal: "Efficacy", against: "Rf" }));
  expect(mixes.length).toBeGreaterThan(6);
  expectNear(mixes[0].goal, of("Efficacy", optimiseMix(CHANNELS, { cct: 3000, goal: "Efficacy" })), 0.05);
  expectNear(mixes.at(-1)!.against, of("Rf", optimiseMix(CHANNELS, { cct: 3000 })), 0.1);
  const { weights, goal, against } = mixes[mixes.length >> 1];
  const alone = optimiseMix(CHANNELS, {
    cct: 3000,
    goal: "Efficacy",
    limits: ownSpecification([{ measure: "Rf", min: against }]),
  });
  expectNear([lumens(weights) / watts(weights), of("Efficacy", alone)], [goal, goal], 0.1);
});

const WEIGHTS = [0.5, 0.3, 0.6, 0.2, 1];
const NONE = { nm: 0, flux: 0 };

test("one channel's tolerance gives what LEDs built at its extremes give", () => {
  const limits = ownSpecification([{ measure: "Rg", max: of("Rg", WEIGHTS) + 0.5 }]);
  const result = finish(
    tolerancing(CHANNELS, { weights: WEIGHTS, tolerances: [NONE, NONE, NONE, NONE, { nm: 5, flux: 0.1 }], limits }),
  );
  const built = [-5, 5].flatMap((nm) => [-0.1, 0.1].map((flux) => mix(CHANNELS.with(4, led(LEDS[4], nm, flux)), WEIGHTS)));
  const worst = Math.max(...built.map((light) => deltaUvPrime(xyz(light), xyz(mix(CHANNELS, WEIGHTS)))));
  expectNear([result.deltaUv, ...result.effects], [worst, 0, 0, 0, 0, worst], 1e-9);
  for (const name of ["R9", "Efficacy"] as const)
    expectNear(
      result.ranges.find((range) => range.name === name)!.low,
      Math.min(...built.map((light) => measureNamed(name).compute(light))),
      1e-6,
    );
  expect(result.failure).toMatch(/Rg is .* above the maximum/);
});

test("the search among many channels finds the worst case of trying all", () => {
  const tolerances = CHANNELS.map(() => ({ nm: 3, flux: 0.05 }));
  const limits = ownSpecification([{ measure: "Rf", min: 50 }]);
  const all = finish(tolerancing(CHANNELS, { weights: WEIGHTS, tolerances, limits }));
  // Two more channels, too faint to matter, make the combinations too many.
  const more = { weights: [...WEIGHTS, 1e-9, 1e-9], tolerances: [...tolerances, ...tolerances.slice(3)], limits };
  const searched = finish(tolerancing([...CHANNELS, ...CHANNELS.slice(3)], more));
  expect([all.isExhaustive, searched.isExhaustive, all.failure, searched.failure]).toEqual([true, false, undefined, undefined]);
  expectNear([searched.deltaUv, searched.sdcm], [all.deltaUv, all.sdcm], 1e-5);
  expectNear(
    searched.ranges.map(({ low }) => low),
    all.ranges.map(({ low }) => low),
    0.1,
  );
});
