import { illuminant } from "../../colorimetry/illuminants.ts";
import { wordingOf } from "../../language/languages.ts";
import { cri, criSwatches, DC_LIMIT } from "../../rendition/cri.ts";
import { criChart } from "../charts/bars.ts";
import { chromaticityChart } from "../charts/chromaticity.ts";
import { PLOT_MARGINS } from "../charts/plot.ts";
import { spectrumChart } from "../charts/spectra.ts";
import { rectangle } from "../drawing.ts";
import { PALETTES } from "../colours.ts";
import { shortened } from "../paragraph.ts";
import { criReadings, printed } from "../readings.ts";
import { symbol, text } from "../text.ts";
import {
  type Block,
  cautionLine,
  cautions,
  field,
  fieldGrid,
  footer,
  heading,
  type LampPage,
  panel,
  row,
  space,
  stacked,
} from "./page.ts";

export const CRI_TITLE = "CIE 13.3-1995 Colour Rendering Report";
const GAP = 14;

/** Each sample under the reference and under the lamp, in line with its bar above. */
function swatches({ spectrum, criOptions, language }: LampPage, width: number): Block {
  const { say } = wordingOf(language);
  const { ink, muted } = PALETTES.paper;
  const pairs = criSwatches(spectrum, criOptions.reference);
  const pitch = (width - PLOT_MARGINS.left - PLOT_MARGINS.right) / pairs.length;
  const top = 16;
  const height = 26;
  const rows = (["reference", "test"] as const).flatMap((light, j) => [
    text(say(light === "test" ? "Test" : "Ref."), PLOT_MARGINS.left - 3, top + (j + 0.6) * height, {
      size: 7,
      fill: muted,
      anchor: "end",
    }),
    ...pairs.map((pair, i) =>
      // The upper swatch runs on under the lower, so that no seam parts the two colours.
      rectangle(
        { x: PLOT_MARGINS.left + (i + 0.08) * pitch, y: top + j * height, width: 0.84 * pitch, height: j ? height : height + 1 },
        { fill: pair[light] },
      ),
    ),
  ]);
  const title = text(say("Samples under the Reference and the Test Source"), 0, 9, { size: 8.5, fill: ink, face: "bold" });
  return { shapes: [title, ...rows], height: top + 2 * height };
}

/** Where the page departs from the usual calculation, and whether the lamp is too far from the reference that it has. */
function remarks(page: LampPage, width: number): Block {
  const { spectrum, criOptions } = page;
  const { reference, rounded } = criOptions;
  const { dc } = criReadings(spectrum, criOptions);
  const isFar = cri(spectrum, criOptions).dc > DC_LIMIT;
  const lines = [
    reference &&
      `The reference was chosen: ${shortened(reference.name, 2 * width, 7)}. CIE 13.3 §5.2 would take ${cri(spectrum).referenceName}.`,
    reference && isFar && `The lamp is ${dc} from it, more than the ${DC_LIMIT} of CIE 13.3, so Ra and Ri are less accurate.`,
    rounded && "Rounded as in CIE 13.3 §6.2: chromaticities to four decimals, and each Ri to a whole number before Ra is taken.",
  ];
  const own = lines.filter((line) => typeof line === "string").map((line) => cautionLine(line, width));
  return stacked(cautions(page, reference ? [] : ["CRI"], width), ...own);
}

function figures(page: LampPage, width: number, second: number): Block {
  const { spectrum, criOptions } = page;
  const wording = wordingOf(page.language);
  const { say } = wording;
  const value = (name: string): string => printed(name, spectrum, wording);
  const { ra, ri, dc } = criReadings(spectrum, criOptions, wording);
  const { referenceName } = cri(spectrum, criOptions);
  const indices = panel(
    `${say("Colour rendering")}: Ra = ${ra} (${shortened(referenceName, width / 2, 7)})`,
    [
      [symbol("R", "a"), ra],
      [say("Reference"), shortened(referenceName, 58, 13, "bold")],
      [symbol("R", "9"), ri[8].label],
      ["DC", dc],
    ],
    width,
    2,
    13,
  );
  const chromaticity = panel(
    `${say("Chromaticity")} (CIE 1931)`,
    [
      ["CCT", value("CCT")],
      [symbol("x"), value("x")],
      [symbol("D", "uv"), value("Duv")],
      [symbol("y"), value("y")],
    ],
    width,
    2,
    13,
  );
  return stacked(row([0, indices], [second, chromaticity]), remarks(page, page.box.width));
}

export function criLayout(page: LampPage): Block {
  const { spectrum, fields, box, diagram, criOptions, language } = page;
  const { say } = wordingOf(language);
  const width = (box.width - 20) / 2;
  const second = box.width - width;
  const above = stacked(
    heading(say(CRI_TITLE), 17, page),
    space(9),
    fieldGrid(page, second),
    space(12),
    figures(page, width, second),
    space(GAP),
  );
  const below = stacked(
    space(4),
    swatches(page, box.width),
    space(GAP),
    field(say("Notes"), fields.notes, { width: box.width, height: 60 }, 8.5),
    space(10),
    footer(page),
  );
  const room = box.height - above.height - below.height - GAP;
  const upper = 0.48 * room;
  const aboutSpectrum = cautions(page, ["spectrum"], width);
  const reference = criOptions.reference ?? illuminant(cri(spectrum).referenceName);
  const lights = [
    { name: say("Test"), spectrum, colour: PALETTES.paper.test },
    { name: say("Reference"), spectrum: reference.spectrum, colour: PALETTES.paper.ink },
  ];
  const bars = criChart(spectrum, { ...criOptions, width: box.width, height: room - upper, language });
  const charts = row(
    [0, stacked(spectrumChart(spectrum, { reference, width, height: upper - aboutSpectrum.height, language }), aboutSpectrum)],
    [second, chromaticityChart(lights, { space: diagram, width, height: upper, language })],
  );
  return stacked(above, charts, space(GAP), bars, below);
}
