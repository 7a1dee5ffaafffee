// What is done in the playground for each picture.
import type { Page } from "playwright-core";
import { CHARTS, illuminant, toSvg } from "../../../src/index.ts";
import { asCsv, FAMILY, LAMP_AND_FILTER, LAMPS, METER_FILE } from "./lamps.ts";
import type { Panel, Plate } from "./plate.ts";
import { Playground } from "./playground.ts";

async function withLamps(page: Page, selected: string, size?: Parameters<typeof Playground.open>[1]): Promise<Playground> {
  const playground = await Playground.open(page, size);
  await playground.addSheet("Lamps", LAMPS);
  await playground.select(`Lamps!${selected}`);
  return playground;
}

async function overview(page: Page): Promise<Plate> {
  const playground = await Playground.open(page, { grid: 760, pane: 380, height: 660 });
  await playground.select("Sample lamps!B12");
  return [[{ png: await playground.shot("#desk") }]];
}

async function range(page: Page): Promise<Plate> {
  const playground = await withLamps(page, "A1", { grid: 1020, height: 400 });
  await playground.enter("Lamps!G4:J4", "=CIE.NAMES(A4:E85)", "General");
  await playground.enter("Lamps!G5:J5", "=CIE.RA(A4:E85)", "0");
  await playground.select("Lamps!G5");
  await page.keyboard.press("F2");
  return [
    [{ caption: "A range holds the wavelengths and the lamps. Each lamp gets a result.", png: await playground.shot("#grid") }],
  ];
}

async function selection(page: Page): Promise<Plate> {
  const playground = await withLamps(page, "C7", { grid: 620, height: 330 });
  const one = await playground.shot("#desk");
  await playground.select("Lamps!A7");
  await playground.tabs("Compare");
  return [
    [{ caption: "Any cell of a lamp's column selects that lamp.", png: one }],
    [{ caption: "A wavelength selects every lamp of its table.", png: await playground.shot("#desk") }],
  ];
}

async function importing(page: Page): Promise<Plate> {
  const playground = await Playground.open(page, { grid: 540, pane: 420, height: 860 });
  await playground.addSheet("meter", METER_FILE, 125);
  await playground.select("meter!C1");
  await playground.press("Add lamps");
  await playground.pane
    .locator("input[type=file]")
    .setInputFiles({ name: "meter.csv", mimeType: "text/csv", buffer: Buffer.from(asCsv(METER_FILE)) });
  await playground.pane.getByRole("button", { name: /to a new sheet/ }).waitFor();
  await playground.pane.getByText("meter.csv").first().click();
  return [
    [
      { caption: "What the meter wrote", png: await playground.shot("#grid") },
      { caption: "How Import reads it", png: await playground.shot() },
    ],
  ];
}

async function tabsOf(playground: Playground, ...names: string[]): Promise<Panel[]> {
  const panels: Panel[] = [];
  for (const caption of names) {
    await playground.tabs(caption);
    panels.push({ caption, png: await playground.shot() });
  }
  return panels;
}

const lamp = async (page: Page): Promise<Plate> => [
  await tabsOf(await withLamps(page, "B4"), "Charts", "Numbers", "Chromaticity"),
];

async function compare(page: Page): Promise<Plate> {
  const playground = await withLamps(page, "B4:E4", { pane: 820, height: 810 });
  await playground.tabs("Compare");
  await playground.pane.getByLabel("Differences from").selectOption({ index: 1 });
  return [[{ png: await playground.shot() }]];
}

async function check(page: Page): Promise<Plate> {
  const playground = await withLamps(page, "B4:E4", { pane: 820, height: 900 });
  await playground.tabs("Check");
  await playground.press("Specifications");
  for (const name of [/^P1:/, "JA8-2019", "EU 2019/2020"]) await page.getByRole("menuitemcheckbox", { name }).click();
  await page.keyboard.press("Escape");
  return [[{ png: await playground.shot() }]];
}

async function datasheet(page: Page): Promise<Plate> {
  const playground = await withLamps(page, "B4", { grid: 760, height: 1180 });
  await playground.tabs("Publish", "Datasheets");
  await playground.press("Colour datasheet");
  await playground.pane.getByText("was added").waitFor();
  const template = await playground.shot("#grid");
  await playground.select("Lamps!B4");
  await playground.press("Make 1 datasheet");
  await playground.pane.getByText("Made 1 datasheet").waitFor();
  await playground.select("DL-830!A1");
  return [
    [
      { caption: "The template", png: template },
      { caption: "One lamp's datasheet", png: await playground.shot("#grid") },
    ],
  ];
}

async function recipe(page: Page): Promise<Plate> {
  const playground = await Playground.open(page, { pane: 400, height: 760 });
  const toTop = (name: string): Promise<void> =>
    playground.pane.getByRole("button", { name, exact: true }).evaluate((heading) => heading.scrollIntoView());
  await playground.select("Sample lamps!J12:N12");
  await playground.tabs("Design");
  await playground.press("Trade-off");
  await playground.press("Draw");
  await playground.pane.locator('[data-tip^="Rf 85.0:"], [data-tip^="Rf 86.0:"]').first().click();
  await toTop("Trade-off");
  const png = await playground.shot();
  await playground.press("Tolerances");
  await playground.press("Find the worst case");
  await playground.pane.getByText(/The colour moves/).waitFor();
  await toTop("Find the worst case");
  return [
    [
      { caption: "Trade-off", png },
      { caption: "Tolerances", png: await playground.shot() },
    ],
  ];
}

async function family(page: Page): Promise<Plate> {
  const playground = await Playground.open(page, { grid: 720, pane: 340, height: 1130 });
  await playground.addSheet("Lamps", FAMILY);
  await playground.select("Lamps!A9");
  await playground.tabs("Publish", "Datasheets");
  await playground.pane.getByRole("tabpanel", { name: "Datasheets" }).getByLabel("Language").selectOption("de");
  await playground.press("Family datasheet");
  await playground.press("Make 1 datasheet");
  await playground.pane.getByText("Made 1 datasheet").waitFor();
  await playground.select("Aria!A1");
  return [[{ png: await playground.shot("#desk") }]];
}

async function mixer(page: Page): Promise<Plate> {
  const playground = await Playground.open(page, { pane: 400, height: 760 });
  await playground.select("Sample lamps!J12:N12");
  await playground.tabs("Design");
  await playground.press("Optimise");
  await playground.pane.getByText(/at 4000 K: /).waitFor();
  const png = await playground.shot();
  await playground.tabs("Tuning");
  await playground.press("Make the table");
  await playground.pane.getByRole("table", { name: "Tuning table" }).waitFor();
  return [
    [
      { caption: "Mixer", png },
      { caption: "Tuning", png: await playground.shot() },
    ],
  ];
}

async function filter(page: Page): Promise<Plate> {
  const playground = await Playground.open(page, { pane: 400, height: 760 });
  await playground.addSheet("Filters", LAMP_AND_FILTER);
  await playground.select("Filters!B1:C1");
  await playground.tabs("Design");
  return [await tabsOf(playground, "Filter", "Surface")];
}

async function typicalLeds(page: Page): Promise<Plate> {
  const playground = await Playground.open(page, { height: 760 });
  await playground.press("Add lamps");
  await playground.tabs("Typical LEDs");
  const white = await playground.shot();
  for (const name of ["Cyan", "Deep red", "Royal blue", "White 830"])
    await playground.pane.getByRole("checkbox", { name, exact: true }).check();
  await playground.press("Insert and mix");
  await playground.press("Optimise");
  return [
    [
      { caption: "A white, from its code", png: white },
      { caption: "That white with three colours, in the mixer", png: await playground.shot() },
    ],
  ];
}

async function tracing(page: Page): Promise<Plate> {
  const chart = CHARTS.spectrum.draw(illuminant("LED-B3").spectrum, { width: 540, height: 320 });
  await page.setContent(toSvg(chart));
  const buffer = await page.locator("svg").first().screenshot();
  const playground = await Playground.open(page, { pane: 820, height: 540 });
  await playground.press("Add lamps");
  await playground.tabs("From a picture");
  await playground.pane.locator("input[accept]").setInputFiles({ name: "Supplier 840.png", mimeType: "image/png", buffer });
  await playground.pane.getByLabel("Wavelength at A").fill("380");
  await playground.pane.getByLabel("Wavelength at B").fill("780");
  await playground.pane.getByRole("application").click();
  await playground.pane.getByLabel("Datasheet's CCT").fill("4000");
  await playground.pane.getByLabel("Datasheet's Ra").fill("80");
  await playground.pane.getByLabel("Name").click();
  return [[{ png: await playground.shot() }]];
}

export const SCENES: Readonly<Record<string, (page: Page) => Promise<Plate>>> = {
  overview,
  range,
  selection,
  import: importing,
  lamp,
  tracing,
  "typical-leds": typicalLeds,
  compare,
  check,
  datasheet,
  family,
  mixer,
  recipe,
  filter,
};
