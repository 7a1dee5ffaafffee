// `npm run bench`, or `npm run bench -- formulas peers` for some sections.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { SITE } from "./built-functions.ts";
import { timeDatasheets } from "./datasheets.ts";
import { timeFamilies } from "./families.ts";
import { timeInstalling, timePlayground } from "./first-look.ts";
import { timePane } from "./pane.ts";
import { comparePeers } from "./peers.ts";
import { timeBatchReport, timeReports } from "./reports.ts";
import { countRequests } from "./requests.ts";
import { timeTracing } from "./tracing.ts";
import { timeTypicalLeds } from "./typical-leds.ts";

type Table = readonly (readonly string[])[];

const node = (...args: string[]): string =>
  execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const formulas = (): Table => [
  ["Worksheet functions", "Result"],
  ...["speed", "withoutWebAssembly", "optimiser", "startUp", "callMemory", "cacheMemory"].flatMap((part) =>
    JSON.parse(node("--expose-gc", "--import", "tsx", "bench/formulas.ts", part)),
  ),
];

const SECTIONS: Readonly<Record<string, () => Table | Promise<Table>>> = {
  peers: comparePeers,
  formulas,
  leds: timeTypicalLeds,
  tracing: timeTracing,
  reports: timeReports,
  families: timeFamilies,
  batch: timeBatchReport,
  requests: () => countRequests(SITE),
  pane: () => timePane(SITE),
  datasheets: () => timeDatasheets(SITE),
  playground: timePlayground,
  install: timeInstalling,
};

const IN_THE_PANE = ["requests", "pane", "datasheets"];
const BUILD_THEIR_OWN = ["playground", "install"];

function print([heading, ...rows]: Table): void {
  const widths = heading.map((title, i) => Math.max(title.length, ...rows.map((row) => row[i]?.length ?? 0)));
  const line = (row: readonly string[]): string => `| ${widths.map((width, i) => (row[i] ?? "").padEnd(width)).join(" | ")} |`;
  console.log(["", line(heading), line(widths.map((width) => "-".repeat(width))), ...rows.map(line)].join("\n"));
}

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
if (!asked.every((name) => Object.hasOwn(SECTIONS, name))) {
  console.error(`The sections are: ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
if (!asked.every((name) => BUILD_THEIR_OWN.includes(name)))
  node(
    "node_modules/webpack/bin/webpack.js",
    "--env",
    `only=${asked.some((name) => IN_THE_PANE.includes(name)) ? "addin" : "functions"}`,
    "--env",
    `out=${SITE}`,
  );
for (const name of asked) print(await SECTIONS[name]());
