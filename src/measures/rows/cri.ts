import { cri } from "../../rendition/cri.ts";
import { mean } from "../../spectrum/arithmetic.ts";
import { oneTo, row, textRow } from "./row.ts";

const SAMPLE_COLOURS = [
  "light greyish red",
  "dark greyish yellow",
  "strong yellow-green",
  "moderate yellowish green",
  "light bluish green",
  "light blue",
  "light violet",
  "light reddish purple",
  "strong red",
  "strong yellow",
  "strong green",
  "strong blue",
  "light yellowish pink (skin)",
  "olive green (leaves)",
  "Japanese skin",
];

export const CRI_ROWS = [
  row({
    name: "Ra",
    description: "General colour rendering index",
    meaning: "How faithfully eight pastel colours are rendered: 100 matches the reference, 80 is usual indoors and 90 is high.",
    aliases: ["CRI", "colour rendering index", "colour rendering", "IRC", "Farbwiedergabeindex"],
    decimals: 0,
    compute: (spectrum) => cri(spectrum).ra,
  }),
  ...oneTo(15).map((n) =>
    row({
      name: `R${n}`,
      description: `Special colour rendering index ${n}`,
      meaning: `How faithfully ${SAMPLE_COLOURS[n - 1]} is rendered: 100 matches the reference, and it can fall below zero.`,
      aliases: [`Ri${n}`, `TCS${n}`, `R${n} colour rendering index`],
      decimals: 0,
      compute: (spectrum) => cri(spectrum).ri[n - 1],
    }),
  ),
  row({
    name: "Re",
    description: "Extended colour rendering index",
    meaning: "The mean of R1 to R15, which unlike Ra counts the strong colours and skin.",
    aliases: ["extended CRI", "Re (R1-R15)", "Re (R1-15)"],
    decimals: 0,
    compute: (spectrum) => mean(cri(spectrum).ri),
  }),
  row({
    name: "DC",
    description: "Distance from the CRI reference",
    meaning: "How far the lamp's colour lies from that of its CRI reference: above 0.0054, Ra and Ri are less accurate.",
    decimals: 4,
    compute: (spectrum) => cri(spectrum).dc,
  }),
  textRow({
    name: "CRI reference",
    description: "Reference illuminant of CRI",
    meaning: "The light that Ra compares the lamp with: P3012 is Planckian at 3012 K, and D6504 is daylight at 6504 K.",
    aliases: ["Ra reference", "CRI reference illuminant"],
    compute: (spectrum) => cri(spectrum).referenceName,
  }),
];
