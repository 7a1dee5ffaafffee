// What "Check this Excel" enters, and what must come back. FL2's figures are those of CIE 15 and of TM-30's Annex D.
import { illuminant } from "../../../../src/colorimetry/illuminants.ts";
import { type Cell, isError } from "../../../../src/cells/cell.ts";
import type { Entry } from "../../../workbook.ts";
import type { Prefix } from "../../../write/prefix.ts";

/**
 * Goes in columns A to F: FL2 with its wavelengths, three names for the filled-down formulas, FL2 again beside a copy that holds
 * an error, and an equal-energy spectrum with a blank at 555 nm.
 */
export function probeData(): Entry[][] {
  const { wavelengths, values } = illuminant("FL2").spectrum;
  const names = ["FL2", "A", "D65"];
  return Array.from(wavelengths, (nm, i) => {
    const [spoilt, flat] = nm === 555 ? [{ formula: "=1/0" }, null] : [values[i], 1];
    return [nm, values[i], names[i] ?? null, values[i], spoilt, flat];
  });
}

export interface Probe {
  readonly title: string;
  readonly entry: string | { readonly formula: string };
  /** The cells from the entry's own down, each as it is printed. A number must agree to its last digit. */
  readonly expected: readonly string[];
  /** Set where the entry is filled down: the formula that the last cell must then hold. */
  readonly lastCopy?: string;
  /** Set where the probe tells whether this spelling of the TM-30 functions works. */
  readonly prefix?: Prefix;
  /** Set where some Excels are known to fail: what the user should then do. */
  readonly advice?: string;
}

const spelt = (prefix: Prefix): Probe[] => [
  { title: `${prefix} functions`, entry: { formula: `=${prefix}RF($A$1:$B$81)` }, expected: ["70"], prefix },
  {
    title: `${prefix} filled down`,
    entry: { formula: `=${prefix}RF(C1)` },
    expected: ["70", "100", "100"],
    lastCopy: `=${prefix}RF(C3)`,
    prefix,
  },
];

export const PROBES: readonly Probe[] = [
  { title: "CIE. functions", entry: { formula: "=CIE.RA($A$1:$B$81)" }, expected: ["64"] },
  ...spelt("TM30."),
  ...spelt("IES.TM30."),
  { title: "A result that spills", entry: { formula: "=CIE.XY($A$1:$B$81)" }, expected: ["0.3721", "0.3751"] },
  { title: "One function inside another", entry: { formula: '=CIE.CCT(CIE.ILLUMINANT("A"))' }, expected: ["2856"] },
  { title: "A wrong argument", entry: { formula: '=CIE.RA("no such lamp")' }, expected: ["#VALUE!"] },
  { title: "A measure that is not defined", entry: { formula: "=CIE.CCT(CIE.LED(530,20))" }, expected: ["#N/A"] },
  {
    title: "An error inside a spill",
    entry: { formula: '=CIE.METRICS(CIE.LED(530,20),{"Peak";"CCT"})' },
    expected: ["530", "#N/A"],
    advice: "Here one bad lamp spoils the results of all, so give each lamp a formula of its own.",
  },
  {
    title: "An error among the values",
    entry: { formula: "=TRANSPOSE(CIE.RA($D$1:$E$81,$A$1:$A$81))" },
    expected: ["64", "#VALUE!"],
    advice: "Here one error cell spoils a whole formula, so clear errors from your spectra.",
  },
  {
    title: "A blank among the values",
    entry: { formula: "=CIE.XY($F$1:$F$81,$A$1:$A$81)" },
    expected: ["0.333", "0.333"],
    advice: "Here a formula takes a blank cell for a zero, so leave no gaps among a lamp's values.",
  },
  { title: "Blank rows after the values", entry: { formula: "=CIE.RA($A$1:$B$99)" }, expected: ["64"] },
  {
    title: "Whole columns",
    entry: { formula: "=CIE.RA($A:$B)" },
    expected: ["64"],
    advice: "Here a formula cannot take whole columns, so write A1:B402 rather than A:B.",
  },
  { title: "A skipped argument", entry: { formula: "=INDEX(CIE.RI($B$1:$B$81,,$A$1:$A$81),9)" }, expected: ["-84"] },
  {
    title: "Own limits as an array",
    entry: { formula: '=CIE.MEETS("FL2",{"Ra",60,70;"CCT",4000,4500})' },
    expected: ["true"],
  },
  {
    title: "The newest functions",
    entry: { formula: '=CIE.NAMES("FL2")' },
    expected: ["FL2"],
    advice: "Excel may keep an old list of the functions for a day. Wait, or clear Office's cache.",
  },
  { title: "Text that looks like a formula", entry: "=1+1", expected: ["=1+1"] },
];

/** A cell, printed like the value that it is compared with. */
export function printedLike(cell: Cell, expected: string): string {
  if (isError(cell)) return cell.code;
  if (typeof cell === "number") return cell.toFixed(expected.split(".")[1]?.length ?? 0);
  const text = String(cell ?? "an empty cell");
  // Text must not pass for the number or the error that it spells.
  return typeof cell === "string" && /^[#\d]/.test(text) ? `the text "${text}"` : text;
}
