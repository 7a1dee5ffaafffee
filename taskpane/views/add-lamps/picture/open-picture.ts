import { A_PDF, startsWith } from "../../../../src/formats/decode.ts";
import { checkedImage } from "../../../../src/report/logo.ts";
import { InvalidInput } from "../../../../src/spectrum/refusal.ts";
import { checkPictureSize, type Picture } from "../../../../src/trace/marks.ts";
import { type Suggestion, suggestMarks } from "../../../../src/trace/suggest.ts";

export interface OpenPicture {
  readonly name: string;
  /** Of the file in memory. Revoke it when the picture is closed. */
  readonly url: string;
  readonly pixels: Picture;
  /** The colour behind its transparent parts. */
  readonly paper: string;
  readonly suggestion: Suggestion;
}

export const MOST_MEGABYTES = 20;
/** A larger picture is shrunk: Safari's canvas takes 16 megapixels, and a chart gains nothing from them. */
const MOST_PIXELS_KEPT = 6e6;
/** What browsers call a pasted screenshot. */
const PASTED = "image.png";

/** In levels of 255. */
const NEARLY_WHITE = 200;
const NEARLY_BLACK = 120;

/** A transparent picture that was made for a dark slide has white labels. */
function hasWhiteInk({ data }: Picture): boolean {
  let white = 0;
  let black = 0;
  for (let i = 4; i < data.length; i += 4) {
    const isEdge = data[i - 1] === 0 && data[i + 3] > 0;
    if (!isEdge) continue;
    if (Math.min(data[i], data[i + 1], data[i + 2]) > NEARLY_WHITE) white++;
    if (Math.max(data[i], data[i + 1], data[i + 2]) < NEARLY_BLACK) black++;
  }
  // A white plot on a transparent page has white edges too, and black labels.
  return white > 3 * black;
}

async function decoded(url: string): Promise<Pick<OpenPicture, "pixels" | "paper">> {
  const image = new Image();
  image.src = url;
  await image.decode().catch(() => {
    throw new InvalidInput("The chart's file is damaged or cut short. Save it again.");
  });
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS_KEPT / (image.naturalWidth * image.naturalHeight)));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(scale * image.naturalWidth);
  canvas.height = Math.round(scale * image.naturalHeight);
  const context = canvas.getContext("2d");
  if (!context) throw new InvalidInput("The picture is too large to open here. Take a screenshot of the chart alone.");
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
  if (!hasWhiteInk(pixels)) return { pixels, paper: "#FFF" };
  context.globalCompositeOperation = "destination-over";
  context.fillRect(0, 0, canvas.width, canvas.height);
  return { pixels: context.getImageData(0, 0, canvas.width, canvas.height), paper: "#000" };
}

/** Whatever can be refused from the file's size or header is refused before it is decoded. */
export async function openPicture(file: File): Promise<OpenPicture> {
  if (startsWith(new Uint8Array(await file.slice(0, 4).arrayBuffer()), "%PDF")) throw new InvalidInput(A_PDF);
  if (file.size > MOST_MEGABYTES * 1e6)
    throw new InvalidInput(`The file is over ${MOST_MEGABYTES} MB. Take a screenshot of the chart alone.`, "past-limit");
  const { width, height, type } = checkedImage(new Uint8Array(await file.arrayBuffer()), "chart");
  checkPictureSize(width, height);
  const url = URL.createObjectURL(file.slice(0, file.size, type));
  try {
    const { pixels, paper } = await decoded(url);
    return { name: file.name === PASTED ? "Screenshot" : file.name, url, pixels, paper, suggestion: suggestMarks(pixels) };
  } catch (error) {
    URL.revokeObjectURL(url);
    throw error;
  }
}
