import type { Page } from "playwright-core";
import { escapeMarkup } from "../../../src/formats/escape-markup.ts";

export interface Panel {
  readonly png: Buffer;
  readonly caption?: string;
}

/** Rows of panels. Those of a row share its width in proportion to their own. */
export type Plate = readonly (readonly Panel[])[];

/** As wide as the manual's column, with enough pixels for a sharp screen. */
const WIDTH = 860;
const PIXELS = 1500;
const QUALITY = 0.8;

const STYLE = `
  body { margin: 0 }
  main { display: grid; gap: 14px; box-sizing: border-box; width: ${WIDTH}px; padding: 14px; background: #eef0f4 }
  div { display: flex; gap: 14px }
  figure { margin: 0; min-width: 0 }
  figcaption { margin-bottom: 6px; font: 600 14px "Segoe UI", Arimo, Arial, sans-serif; color: #11152b }
  img { display: block; width: 100%; outline: 1px solid #c5c9d3 }`;

/** A PNG's header gives its width. */
const widthOf = (png: Buffer): number => png.readUInt32BE(16);
const source = (png: Buffer): string => `data:image/png;base64,${png.toString("base64")}`;

const figure = ({ png, caption }: Panel): string =>
  `<figure style="flex: ${widthOf(png)} 0 0">${caption ? `<figcaption>${escapeMarkup(caption)}</figcaption>` : ""}<img src="${source(png)}"></figure>`;

/** The panels as one WebP picture. */
export async function compose(page: Page, plate: Plate): Promise<Buffer> {
  await page.setContent(
    `<style>${STYLE}</style><main>${plate.map((row) => `<div>${row.map(figure).join("")}</div>`).join("")}</main>`,
  );
  const whole = await page.locator("main").screenshot();
  const webp = await page.evaluate(
    async ({ src, width, quality }) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const bitmap = await createImageBitmap(image, { resizeWidth: width, resizeQuality: "high" });
      const canvas = Object.assign(document.createElement("canvas"), { width, height: bitmap.height });
      canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
      return canvas.toDataURL("image/webp", quality);
    },
    { src: source(whole), width: PIXELS, quality: QUALITY },
  );
  return Buffer.from(webp.split(",")[1], "base64");
}
