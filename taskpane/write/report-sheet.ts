import { logoDrawing } from "../../src/datasheet/pictures.ts";
import { type InLanguage, wordingOf } from "../../src/language/languages.ts";
import type { Wording } from "../../src/language/wording.ts";
import { remarksOn } from "../../src/measures/cautions.ts";
import { type ChartName, CHARTS } from "../../src/report/charts/catalogue.ts";
import type { Drawing } from "../../src/report/drawing.ts";
import { PRODUCT } from "../../src/report/product.ts";
import type { Logo } from "../../src/report/logo.ts";
import { spelt } from "../../src/report/spelling.ts";
import { attempt, orThrow, Refusal } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import type { Fields } from "../state/report-fields.ts";
import type { Area, Workbook } from "../workbook.ts";
import { lampArguments } from "./lamp-runs.ts";
import { LOOK } from "./look.ts";
import { COLUMN_WIDTH, COLUMNS, HALF, heightFor, LOGO_COLUMNS, SheetPage } from "./page.ts";
import { loadPrefix } from "./prefix.ts";
import { detailedNumbers, headlineNumbers } from "./report-numbers.ts";
import { pictureName, type PlannedPicture, type SheetPlan } from "./sheet-plan.ts";
import { OUT_OF_DATE, staleNotice } from "./stale-notice.ts";

export interface ReportSheetOptions extends InLanguage {
  readonly fields: Fields;
  readonly logo?: Logo;
  /** False for plain values, which readers without the add-in can see. */
  readonly live: boolean;
}

/** Each row's height, and the charts that share its width. A picture within one row is never cut by a page break. */
const CHART_ROWS: readonly (readonly [number, ...ChartName[]])[] = [
  [236, "cvg", "reference"],
  [135, "chromaShift", "hueShift"],
  [135, "localFidelity", "cri"],
  [135, "sampleFidelity"],
];
const GAP = 4;
const CAUTION_COLOUR = "#9A4A00";

const OLD_PICTURES = "Out of date: the pictures, fields and cautions. Choose Update in the Spectrasheet pane.";
const LOST = "Out of date: the lamp's cells were deleted, or hold an error.";
const LIVE_NOTE =
  "The numbers are formulas that follow the spectrum, and need the Spectrasheet add-in. For the rest, choose Update in its pane.";
const PLAIN_NOTE = "The numbers are plain values. After a change to the spectrum, choose Update in the Spectrasheet pane.";

const planned = (place: string, at: Area, drawing: Drawing): PlannedPicture => ({
  name: pictureName(place),
  at,
  drawing,
  refused: async (_, why) => `A picture could not be inserted. ${why}`,
});

function fieldRows(page: SheetPage, { source, manufacturer, model, date, notes }: Fields, { say }: Wording): void {
  for (const pair of [
    { [say("Source|of light")]: source, [say("Manufacturer")]: manufacturer },
    { [say("Model")]: model, [say("Date")]: date },
  ]) {
    Object.entries(pair).forEach(([label, text], i) => page.field(i * HALF, label, text, HALF));
    page.next(Math.max(...Object.values(pair).map((text) => heightFor(text, HALF - 1))));
  }
  page.field(0, say("Notes"), notes, COLUMNS);
  page.next(heightFor(notes, COLUMNS - 1));
}

/** A chart that the lamp does not have leaves its place empty: the cautions say why. */
function chartRows(page: SheetPage, spectrum: Spectrum, { language }: InLanguage): PlannedPicture[] {
  return CHART_ROWS.flatMap(([height, ...names]) => {
    const columns = COLUMNS / names.length;
    const size = { width: columns * COLUMN_WIDTH - GAP, height };
    const pictures = names.flatMap((name, i) => {
      const drawing = attempt(() => CHARTS[name].draw(spectrum, { ...size, language }));
      return drawing instanceof Refusal ? [] : planned(CHARTS[name].title, page.area(i * columns), drawing);
    });
    page.next(height + 2 * GAP);
    return pictures;
  });
}

/** One lamp's report. Every lamp's has the same rows, so that one can be written over another. */
export async function planReportSheet(
  workbook: Workbook,
  lamp: SelectedLamp,
  { fields, logo, live, language = "en" }: ReportSheetOptions,
): Promise<SheetPlan> {
  const spectrum = orThrow(lamp.spectrum);
  const [args, prefix] = await Promise.all([live ? lampArguments(workbook, [lamp]) : undefined, loadPrefix(workbook)]);
  const notice = await (args ? staleNotice(workbook, [lamp], OLD_PICTURES, LOST) : staleNotice(workbook, [lamp], OUT_OF_DATE));
  const wording = wordingOf(language);
  const { say } = wording;
  const source = { spectrum, args, prefix, wording };

  const page = new SheetPage();
  const logoBox = { width: LOGO_COLUMNS * COLUMN_WIDTH - GAP, height: LOOK.title.rowHeight + 2 * GAP };
  const pictures = logo ? [planned("Logo", page.area(COLUMNS - LOGO_COLUMNS), logoDrawing(logo, logoBox))] : [];
  page.masthead(say("Colour rendition report"), say("ANSI/IES TM-30 and CIE 13.3"), notice ?? "");
  fieldRows(page, fields, wording);
  page.note(remarksOn(spectrum, lamp.notes).join("\n"), { color: CAUTION_COLOUR });
  const rowsOfText = page.row;
  headlineNumbers(page, source);
  page.next(GAP);
  page.note(args ? LIVE_NOTE : PLAIN_NOTE);
  page.next(GAP);
  pictures.push(...chartRows(page, spectrum, { language }));
  detailedNumbers(page, source);
  page.next(10);
  const footnote = say("Colours are for visual orientation purposes only.");
  page.note(`${language === "en" ? spelt(footnote, "american") : footnote} ${PRODUCT}`);

  const title = `Report ${lamp.name}`;
  const rows = args ? rowsOfText : page.row;
  return {
    title,
    layout: `${args ? "live" : "plain"} ${page.row}${language === "en" ? "" : ` ${language}`}`,
    own: { rows, columns: COLUMNS },
    lowerRows: page.entriesAbove(page.row).slice(rows),
    isLive: args !== undefined,
    hasNotice: notice !== undefined,
    pictures,
    warnings: live && !args ? ["No formula can read this lamp from its cells, so the numbers are plain values."] : [],
    add: () => workbook.addSheet(title, { gridlines: false }),
    reset: (sheet) => workbook.renewSheet(sheet).then(() => []),
    write: (sheet) => page.writeTo(workbook, sheet),
    rewrite: (sheet) => page.writeOver(workbook, sheet, rows),
  };
}
