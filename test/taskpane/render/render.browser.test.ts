import { rm } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import webpack from "webpack";
import { renderer } from "../../../cli/renderer.ts";
import { illuminant } from "../../../src/index.ts";
import { renderFile } from "../../../src/report/files/render.ts";
import { drawReport } from "../../../src/report/report.ts";
import configure from "../../../webpack.config.js";
import { pdfPages, pixelsOfPng, pngSize } from "../../support/read-back.ts";
import { openPage, sharedPage, SITE_URL } from "../../support/page.ts";

const FOLDER = "render-test";
const NAME = "Müller 照明 Свет";

beforeAll(async () => {
  const pane = configure({ only: "addin" }, { mode: "development" }).find(({ name }) => name === "taskpane")!;
  const output = { path: join(inject("site"), FOLDER), clean: true };
  const stats: any = await promisify(webpack as any)({
    ...pane,
    entry: "./test/taskpane/render/render-entry.ts",
    output,
    plugins: [],
    cache: false,
  });
  expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
});

// The site may be dist/, which is packed for users.
afterAll(() => rm(join(inject("site"), FOLDER), { recursive: true, force: true }));

async function openRenderer() {
  const { page, requests } = await openPage({});
  const url = `${SITE_URL}${FOLDER}/`;
  await page.route(url, (route) =>
    route.fulfill({ contentType: "text/html", body: '<meta charset="utf-8"><script src="main.js"></script>' }),
  );
  await page.goto(url);
  const render = async (source: string, format: string) => {
    const base64 = await page.evaluate(
      async ([source, format]) => {
        const { illuminant, drawReport, renderDrawing } = globalThis as any;
        const { bytes } = await renderDrawing(drawReport(illuminant("FL2").spectrum, { fields: { source } }), format, {
          dpi: 144,
        });
        return btoa(Array.from(bytes, (byte: number) => String.fromCharCode(byte)).join(""));
      },
      [source, format],
    );
    return Buffer.from(base64, "base64");
  };
  return { page, render, requests, fonts: () => requests.filter((url) => url.endsWith(".woff2")) };
}

const sharedRenderer = sharedPage(openRenderer);

test("a browser writes a PDF whose text can be read back", async () => {
  const [text] = await pdfPages(await (await sharedRenderer()).render(NAME, "pdf"));
  expect(text).toContain(NAME);
  expect(text).toContain("4224 K");
});

test("a browser's PNG shows what the command line's shows", async () => {
  const png = await (await sharedRenderer()).render(NAME, "png");
  expect(pngSize(png)).toEqual([1191, 1684]);
  const { bytes } = await renderFile(renderer, drawReport(illuminant("FL2").spectrum, { fields: { source: NAME } }), "png", 144);
  const [ours, theirs] = [pixelsOfPng(png).pixels, pixelsOfPng(bytes).pixels];
  const differing = ours.reduce((count, value, i) => count + Number(Math.abs(value - theirs[i]) > 128), 0);
  expect(differing / ours.length).toBeLessThan(0.0002);
});

test("nothing is fetched before an export, and then only the fonts that the text needs", async () => {
  const { render, requests, fonts } = await openRenderer();
  expect(requests.filter((url) => /\.(js|woff2)$/.test(url))).toHaveLength(1);
  await render("Plain", "svg");
  expect(fonts()).toHaveLength(3);
  expect(requests.filter((url) => /pdf|fallback/i.test(url))).toEqual([]);
  await render("明", "svg");
  expect(fonts()).toHaveLength(4);
});

test("a font that fails to load gives a message, and the next try works", async () => {
  const { page, render } = await openRenderer();
  await page.route(/\.woff2$/, (route) => route.abort(), { times: 1 });
  await expect(render("Plain", "svg")).rejects.toThrow(/could not be loaded/);
  expect(String(await render("Plain", "svg"))).toContain("4224 K");
});

test("a browser zips the reports of several lamps", async () => {
  const { page } = await sharedRenderer();
  const bytes = await page.evaluate(async () => {
    const { illuminant, renderReports } = globalThis as any;
    return [
      ...(
        await renderReports(
          ["FL2", "A"].map((name) => illuminant(name)),
          { format: "pdf", zip: true },
        )
      ).bytes,
    ];
  });
  expect(Object.keys(unzipSync(Uint8Array.from(bytes)))).toEqual(["FL2 - TM-30 full.pdf", "A - TM-30 full.pdf"]);
});
