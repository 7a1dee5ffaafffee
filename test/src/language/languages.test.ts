// Expected values are colour-science's: FL2 has Ra 64.15, 4224 K, Duv 0.0018 and x 0.3721.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  CHARTS,
  drawBatchReport,
  drawReport,
  findSpecification,
  type Language,
  MEASURES,
  ownSpecification,
} from "../../../src/index.ts";
import { GERMAN } from "../../../src/language/de.ts";
import { wordingOf } from "../../../src/language/languages.ts";
import { EMBER, FL2, NOISY, RED, standard, wordsOf } from "../../support/report-lamps.ts";
import { collisions } from "../report/overlap.ts";

const OTHERS = ["de", "fr", "es", "it", "zh"] as const;
const slotsOf = (text: string) => (text.match(/\{\w+\}/g) ?? []).sort();

const LAMPS = [FL2, standard("Typical 830"), standard("LED-B3"), NOISY, EMBER, RED].map((spectrum, i) => ({
  name: `L${i}`,
  spectrum,
}));
const SPECIFICATIONS = [findSpecification("P2"), findSpecification("JA8"), ownSpecification([{ measure: "Duv", max: 0.0015 }])];
const LABELS = ["CCT", "Duv", "PVF", "Peak wavelength", "Dominant wavelength", "Centroid", "Blue-light hazard", "Melanopic DER"];

const pagesIn = (language: Language) => [
  ...(["simple", "intermediate", "full", "cri"] as const).map((layout) => drawReport(FL2, { layout, language })),
  drawReport(NOISY, { language }),
  ...drawBatchReport(LAMPS, { layout: "comparison", language, baseline: 1, specifications: SPECIFICATIONS, measures: LABELS }),
  ...drawBatchReport(LAMPS, { layout: "compliance", language, specifications: SPECIFICATIONS }),
  ...drawBatchReport(LAMPS, { layout: "batch", language, specifications: SPECIFICATIONS, measures: LABELS }),
  ...Object.values(CHARTS).map(({ draw }) => draw(FL2, { language })),
];

describe.each(OTHERS)("in %s", (language) => {
  test("every phrase has the slots of the English one", () => {
    for (const phrase of Object.keys(GERMAN)) expect(slotsOf(wordingOf(language).term(phrase)), phrase).toEqual(slotsOf(phrase));
  });

  test("no text leaves its page, covers another or is cut short", async () => {
    for (const page of pagesIn(language)) {
      expect(await collisions(page)).toEqual([]);
      expect(wordsOf(page).filter((text) => text.includes("…"))).toEqual([]);
    }
  });
});

test("on a Chinese page with no caution, no English word is left", () => {
  const pages = [
    ...(["simple", "intermediate", "full", "cri"] as const).map((layout) => drawReport(FL2, { layout, language: "zh" })),
    ...Object.values(CHARTS).map(({ draw }) => draw(FL2, { language: "zh" })),
    ...drawBatchReport([LAMPS[0], LAMPS[2]], {
      layout: "comparison",
      language: "zh",
      baseline: 0,
      specifications: SPECIFICATIONS.slice(0, 2),
    }),
  ];
  const words = pages.flatMap((page) => [...wordsOf(page), page.alt]).join(" ");
  expect([...new Set(words.match(/[A-Za-z][a-z]{3,}/g))]).toEqual(["Spectrasheet"]);
});

test("our numbers take the decimal mark, while standards' numbers and the user's texts keep their points", () => {
  const words = wordsOf(drawReport(FL2, { language: "de", fields: { model: "DL 2.5", notes: "Colour centre 0.3" } }));
  expect(words).toEqual(
    expect.arrayContaining(["0,0018", "0,3721", "0,2", "CIE 13.3-1995 (CRI)", "DL 2.5", "Colour centre 0.3"]),
  );
  expect(words.filter((text) => /^-?\d+\.\d+$/.test(text))).toEqual([]);
  expect(wordsOf(drawReport(FL2, { language: "zh" }))).toContain("0.0018");
});

test("a verdict's limit and value take the decimal mark too", () => {
  const [page] = drawBatchReport(LAMPS.slice(0, 1), {
    layout: "compliance",
    language: "de",
    specifications: SPECIFICATIONS.slice(2),
  });
  expect(wordsOf(page)).toEqual(
    expect.arrayContaining(["Duv ≤ 0,0015", "0,0018", "0,0003 zu hoch", "Nicht erfüllt", "Eigene Grenzwerte"]),
  );
});

test("a count is never grouped by what the reader takes for a decimal mark", () => {
  expect((["en", "de", "zh"] as const).map((language) => wordingOf(language).count(2000))).toEqual(["2,000", "2.000", "2,000"]);
});

test("a slot's text is put in as it is", () => {
  expect(wordingOf("de").say("The lamp meets {name}", { name: "$& {name} 1.5" })).toBe("Die Lampe erfüllt $& {name} 1.5");
});

test("an unknown language is refused with those that there are", () => {
  expect(() => drawReport(FL2, { language: "pt" as Language })).toThrow(/"pt".*en, de, fr, es, it, zh/);
});

test("every chart of a model says so in the chart's language, within the size that was asked for", async () => {
  const model = standard("Typical 830");
  for (const { draw } of Object.values(CHARTS)) {
    const chart = draw(model, { language: "es", width: 200, height: 200 });
    expect(wordsOf(chart)).toContain("Estimación a partir de un modelo");
    expect([chart.height, await collisions(chart)]).toEqual([200, []]);
    expect(wordsOf(draw(FL2)).join()).not.toContain("Estimate");
  }
});

test("the tables hold no phrase that the source has stopped using", () => {
  const files = ["src", "taskpane", "cli"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)),
  );
  const source = files
    .filter((file) => /\.tsx?$/.test(file) && dirname(file) !== join("src", "language"))
    .map((file) => readFileSync(file, "utf8").toLowerCase())
    .join();
  const names = MEASURES.map(({ name }) => name);
  expect(Object.keys(GERMAN).filter((phrase) => !names.includes(phrase) && !source.includes(phrase.toLowerCase()))).toEqual([]);
});

test("a model's row in a table says what it is, though its caution may be pages away", () => {
  const [first] = drawBatchReport(LAMPS, { layout: "compliance", language: "de", specifications: SPECIFICATIONS });
  const words = wordsOf(first);
  expect(words[words.indexOf("L1") + 1]).toBe("Schätzung aus einem Modell");
  expect(words[words.indexOf("L0") + 1]).toBe("Nicht erfüllt");
});
