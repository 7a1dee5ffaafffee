import type { ReactElement } from "react";
import { hasFlux, hasPower, statesEfficacy } from "../../../../src/measures/rows/electrical.ts";
import { FLUX_ROW, RATING_ROWS } from "../../../../src/spectrum/rating.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import { listed } from "../../../selection/describe.ts";
import { Hint, Notice } from "../../../ui/layout.tsx";
import type { Channels } from "./use-channels.ts";

/** Says which rows would give the mix its lm/W. */
export function MissingRows({ channels: { lamps, spectra } }: { readonly channels: Channels }): ReactElement | null {
  if (statesEfficacy(spectra)) return null;
  const without = (has: (spectrum: Spectrum) => boolean): string[] =>
    lamps.filter((_, i) => !has(spectra[i])).map(({ name }) => name);
  const wanted = [
    { row: FLUX_ROW, names: without(hasFlux) },
    { row: RATING_ROWS.power, names: without(hasPower) },
  ].flatMap(({ row, names }) => (names.length ? `"${row}"${names.length < lamps.length ? ` for ${listed(names)}` : ""}` : []));
  const faulty = spectra.findIndex(({ rating }) => rating?.faults?.power);
  return (
    <>
      {spectra.some(hasFlux) && !spectra.every(hasFlux) && (
        <Notice intent="warning">Only some of the channels state their flux, so they may not be on one scale.</Notice>
      )}
      {faulty >= 0 && <Notice intent="warning">{`${lamps[faulty].name}: ${spectra[faulty].rating?.faults?.power}`}</Notice>}
      <Hint>
        LER is optical only: it ignores what the LEDs draw. For the real lm/W, give {wanted.join(" and ")} in header rows above
        the channels&apos; names.
      </Hint>
    </>
  );
}
