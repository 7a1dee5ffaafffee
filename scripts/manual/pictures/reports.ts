// The reports, as the built command line writes them.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { asCsv, BATCH, LAMPS, SCAN } from "./lamps.ts";
import type { Plate } from "./plate.ts";

function reportOf(csv: string, layout: string, ...flags: string[]): Buffer {
  const folder = mkdtempSync(join(tmpdir(), "spectrasheet-"));
  const [input, output] = ["lamps.csv", "report.png"].map((name) => join(folder, name));
  try {
    writeFileSync(input, csv);
    execFileSync(process.execPath, [
      "lib/cli/main.js",
      "report",
      input,
      "--layout",
      layout,
      "--dpi",
      "150",
      "-o",
      output,
      ...flags,
    ]);
    return readFileSync(output);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const report = (layout: string, ...flags: string[]): Buffer => reportOf(asCsv(LAMPS), layout, ...flags);

const ofOneLamp = (...layouts: string[]): Plate => [
  layouts.map((layout) => ({ caption: layout, png: report(layout.toLowerCase(), "--lamp", "1") })),
];

export const REPORTS: Readonly<Record<string, () => Plate>> = {
  "short-reports": () => ofOneLamp("Simple", "Intermediate"),
  "full-reports": () => ofOneLamp("Full", "CRI"),
  sets: () => [
    [
      {
        caption: "Batch",
        png: reportOf(
          asCsv(BATCH),
          "batch",
          "--centre",
          "ANSI3000",
          "--steps",
          "3",
          "--limit",
          "SDCM=..3",
          "--limit",
          "Ra=80..",
          "--limit",
          "CCT=2920..3100",
        ),
      },
      {
        caption: "Colour over angle",
        png: reportOf(asCsv(SCAN), "comparison", "--trend", "Angle", "--header-row", "Angle", "--delta-uv-limit", "0.004"),
      },
    ],
  ],
  "batch-reports": () => [
    [
      { caption: "Comparison", png: report("comparison", "--baseline", "1", "--specification", "P2") },
      { caption: "Compliance", png: report("compliance", "--specification", "JA8-2019") },
    ],
  ],
};
