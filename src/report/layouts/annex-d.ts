import { wordingOf } from "../../language/languages.ts";
import { chromaShiftChart, hueShiftChart, localFidelityChart, sampleFidelityChart } from "../charts/bars.ts";
import { cvgChart } from "../charts/cvg.ts";
import { spectrumChart } from "../charts/spectra.ts";
import { printed } from "../readings.ts";
import { symbol } from "../text.ts";
import { annexEStrip } from "./levels.ts";
import {
  type Block,
  byline,
  arrowNote,
  cautions,
  field,
  fieldGrid,
  type LabelledValue,
  footer,
  heading,
  heightOf,
  type LampPage,
  panel,
  row,
  space,
  stacked,
} from "./page.ts";

export const TM30_TITLE = "ANSI/IES TM-30-18 Color Rendition Report";
const GAP = 10;

const title = (page: LampPage, size: number): Block => heading(wordingOf(page.language).say(TM30_TITLE), size, page);

const graphic = ({ spectrum, arrows, language }: LampPage, width: number): Block =>
  cvgChart(spectrum, { width, arrows, language });

/** What the two small layouts have above and below their charts, and the height that is left between. */
function smallFrame(page: LampPage, titleSize: number): { above: Block; below: Block; room: number } {
  const { box } = page;
  const above = stacked(title(page, titleSize), space(6), byline(page), space(6));
  const below = stacked(
    cautions(page, ["spectrum", "TM-30", "Rg"], box.width),
    arrowNote(page, box.width),
    space(7),
    footer(page),
  );
  return { above, below, room: box.height - above.height - below.height };
}

export function simpleLayout(page: LampPage): Block {
  const { above, below, room } = smallFrame(page, 12);
  const side = Math.min(page.box.width, room);
  const spare = space((room - side) / 2);
  return stacked(above, spare, row([(page.box.width - side) / 2, graphic(page, side)]), spare, below);
}

export function intermediateLayout(page: LampPage): Block {
  const { spectrum, box, language } = page;
  const { above, below, room } = smallFrame(page, 15);
  const side = Math.min(0.51 * box.width, room);
  const second = side + 18;
  const levels = stacked(space(6), annexEStrip(page, box.width - second));
  const size = { width: box.width - second, height: (side - GAP - levels.height) / 2, language };
  const bars = stacked(chromaShiftChart(spectrum, size), space(GAP), hueShiftChart(spectrum, size), levels);
  const spare = space((room - side) / 2);
  return stacked(above, spare, row([0, graphic(page, side)], [second, bars]), spare, below);
}

/** Notes, the chromaticity, and the box of CIE 13.3. */
function closingRow(page: LampPage, second: number): Block {
  const { spectrum, fields, box } = page;
  const wording = wordingOf(page.language);
  const figure = (name: string, letter: string, subscript?: string): LabelledValue => [
    symbol(letter, subscript),
    printed(name, spectrum, wording),
  ];
  const width = box.width - second;
  const criWidth = 100;
  const coordinates = [figure("x", "x"), figure("u'", "u′"), figure("y", "y"), figure("v'", "v′")];
  const panels = row(
    [0, panel(`${wording.say("Chromaticity")} (CIE 1931, CIE 1976)`, coordinates, width - criWidth - 8, 2)],
    [width - criWidth, panel("CIE 13.3-1995 (CRI)", [figure("Ra", "R", "a"), figure("R9", "R", "9")], criWidth, 1)],
  );
  return row(
    [0, field(wording.say("Notes"), fields.notes, { width: second - 14, height: 100 }, 8.5)],
    [second, stacked(panels, cautions(page, ["CRI"], width))],
  );
}

export function fullLayout(page: LampPage): Block {
  const { spectrum, box, spelling, language } = page;
  const width = (box.width - 20) / 2;
  const second = box.width - width;
  const above = stacked(title(page, 17), space(9), fieldGrid(page, second), space(12));
  const below = stacked(space(GAP), closingRow(page, second), space(GAP), footer(page));
  const room = box.height - above.height - below.height - GAP;
  const upper = 0.765 * room;

  const aboutSpectrum = stacked(cautions(page, ["spectrum"], width), space(GAP));
  const aboutIndices = stacked(
    space(4),
    annexEStrip(page, width),
    cautions(page, ["TM-30", "Rg"], width),
    arrowNote(page, width),
  );
  const leftRoom = upper - heightOf([aboutSpectrum, aboutIndices]);
  const side = Math.min(width, 0.66 * leftRoom);
  const left = stacked(
    spectrumChart(spectrum, { width, height: leftRoom - side, language }),
    aboutSpectrum,
    row([(width - side) / 2, graphic(page, side)]),
    aboutIndices,
  );
  const size = { width, height: (upper - 2 * GAP) / 3, spelling, language };
  const right = stacked(
    chromaShiftChart(spectrum, size),
    space(GAP),
    hueShiftChart(spectrum, size),
    space(GAP),
    localFidelityChart(spectrum, size),
  );
  const samples = sampleFidelityChart(spectrum, { width: box.width, height: room - upper, spelling, language });
  return stacked(above, row([0, left], [second, right]), space(GAP), samples, below);
}
