import type { Pixels } from "../../src/report/files/indexed-colour.ts";
import { runJob } from "../work/run.ts";

/** Has the browser draw SVG on a canvas, for `read` to take what it needs. */
async function fromCanvas<T>(
  svg: string,
  size: { readonly width: number; readonly height: number },
  read: (context: CanvasRenderingContext2D) => T | Promise<T | null>,
  ground?: string,
): Promise<T> {
  const image = new Image();
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(new Error("The browser could not draw the picture."));
    // Safari has barred reading back a canvas that was drawn from a blob's address.
    image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  });
  const canvas = Object.assign(document.createElement("canvas"), size);
  // Drawn in main memory, since it is read back at once.
  const context = canvas.getContext("2d", { willReadFrequently: true, alpha: !ground });
  if (context && ground) Object.assign(context, { fillStyle: ground }).fillRect(0, 0, size.width, size.height);
  context?.drawImage(image, 0, 0, size.width, size.height);
  const result = context && (await read(context));
  // Frees the pixels now: a run of reports would outpace the garbage collector.
  canvas.width = 0;
  if (!result) throw new Error(`The browser has no room for a picture of ${size.width} × ${size.height} pixels.`);
  return result;
}

/** SVG to PNG. */
export async function rasterise(svg: string, width: number, height: number): Promise<Uint8Array> {
  const blob = await fromCanvas<Blob>(
    svg,
    { width, height },
    ({ canvas }) => new Promise((resolve) => canvas.toBlob(resolve, "image/png")),
  );
  return new Uint8Array(await blob.arrayBuffer());
}

/** SVG to pixels on white. */
const paint = (svg: string, width: number, height: number): Promise<Pixels> =>
  fromCanvas(
    svg,
    { width, height },
    (context) => ({ width, height, data: context.getImageData(0, 0, width, height).data }),
    "white",
  );

/** Pictures take turns, so that one worker serves them all. */
let lastInLine: Promise<unknown> = Promise.resolve();

/** SVG to a small PNG. A worker compresses one picture while the next is painted. */
export async function rasteriseSmall(svg: string, width: number, height: number): Promise<Uint8Array> {
  const pixels = await paint(svg, width, height);
  const png = lastInLine.then(() => runJob("compress", pixels));
  lastInLine = png.catch(() => undefined);
  return png;
}
