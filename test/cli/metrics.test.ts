import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { parseMeasures } from "../../cli/metrics.ts";
import { keyOf } from "../../cli/metrics-formats.ts";
import { MEASURES } from "../../src/measures/table.ts";
import { command } from "../support/command.ts";
import { METER, NM5, rows, TWO_LAMPS, white } from "../support/exports.ts";
import { expectNear, NM, PHOSPHOR, steps } from "../support/formulas.ts";

const folder = mkdtempSync(join(tmpdir(), "spectrasheet-"));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, "more"));
const FILES = {
  "lamp10.csv": TWO_LAMPS.replace("White", "=1+1"),
  "lamp2.xls": METER,
  "more/bad.txt": "Dear colleague",
  ".DS_Store": "\0",
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

it("prints JSON for standard input, unrounded and with notes", async () => {
  const { stdout, stderr, code } = await command(["metrics", "--json"], METER);
  const [lamp] = JSON.parse(stdout);
  expect([code, stderr, Object.keys(lamp)]).toEqual([0, "", ["name", "cct", "duv", "x", "y", "ra", "r9", "rf", "rg", "notes"]]);
  expectNear([lamp.rf, lamp.rg], [PHOSPHOR.rf, PHOSPHOR.rg], 0.001);
  expect(lamp.notes).toContainEqual(expect.stringContaining("TM-30-15"));
});

it("gives null and the reason for a coarse spectrum, and numbers once it is resampled", async () => {
  const coarse = rows((nm) => `${nm},${white(nm)}`, steps(380, 780, 10));
  const [refused] = JSON.parse((await command(["metrics", "-", "--json"], coarse)).stdout);
  const [resampled] = JSON.parse((await command(["metrics", "-", "--json", "--resample", "5"], coarse)).stdout);
  expect([refused.rf, refused.notes.join()]).toEqual([null, expect.stringContaining("--resample")]);
  expectNear(resampled.rf, PHOSPHOR.rf, 1);
});

it("prints CSV for a folder, names the bad files and goes on", async () => {
  const { stdout, stderr, code } = await command(["metrics", join(folder, "none.csv"), folder]);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => line.split(",")[0]),
  ).toEqual(["name", "lamp2", `"'=1+1"`, "Mixed"]);
  expect(stderr).toMatch(
    /^spectrasheet: .*none\.csv: No such file or directory\.\nspectrasheet: .*bad\.txt: No spectrum was found.*\n$/,
  );
  expect(code).toBe(1);
});

it("prints a table of the chosen measures", async () => {
  const { stdout } = await command(["metrics", join(folder, "*.xls"), "--table", "--measures", "CCT (K),Rf"]);
  expect(stdout.split("\n").slice(0, 2)).toEqual([
    "Lamp   CCT (K)  Rf  Notes",
    expect.stringMatching(/^lamp2 {5}3549 {2}86 {2}1/),
  ]);
});

it("works out absolute measures in the file's unit", async () => {
  const { stdout } = await command(
    ["metrics", "--json", "--measures", "lux,lumens"],
    `nm,mW/m2/nm\n${rows((nm) => `${nm},1`, NM)}`,
  );
  // The area under V(λ) is 106.857 nm.
  expect(JSON.parse(stdout)).toMatchObject([{ illuminance: expect.closeTo(0.683 * 106.857, 1), luminous_flux: null }]);
});

it("scales each lamp to the lux given, and then refuses lumens", async () => {
  const flat = rows((nm) => `${nm},7`, NM);
  const [lamp] = JSON.parse((await command(["metrics", "--json", "--lux", "300", "--measures", "lux,EML,lumens"], flat)).stdout);
  // Equal energy has a melanopic ratio of 1.
  expect(lamp).toMatchObject({ illuminance: expect.closeTo(300, 6), eml: expect.closeTo(300, 1), luminous_flux: null });
  expect(lamp.notes).toContain("Scaled to 300 lx.");
});

it("takes a run of numbered labels, and leaves a label with a dash alone", () => {
  const keys = parseMeasures("R1-R3,R13–14,Rf,h15-h16,TM-30-15 Rf").map(keyOf);
  expect(keys.slice(0, 7)).toEqual(["r1", "r2", "r3", "r13", "r14", "rf_h15", "rf_h16"]);
  expect(keys).toHaveLength(8);
});

it("takes labels that hold commas, and gives every measure a key of its own", () => {
  expect(parseMeasures("Rf,Rcs,h1, Rf,h16,u',Rf,skin;CRI").map(keyOf)).toEqual([
    "rf",
    "rcs_h1",
    "rf_h16",
    "u_prime",
    "rf_skin",
    "ra",
  ]);
  expect(new Set([...MEASURES.map(keyOf), "name", "notes", "file"]).size).toBe(MEASURES.length + 2);
  expect(parseMeasures("Name,X,Y,Z,KB,v").map(keyOf)).toEqual([
    "tristimulus_x",
    "tristimulus_y",
    "tristimulus_z",
    "blue_light_hazard",
  ]);
});

it.each([
  [["metric"], /Did you mean metrics/],
  [["metrics", "--resample", "0"], /from 0\.01 to 100/],
  [["metrics", "--measures", "CTT"], /Did you mean "CCT"/],
  [["metrics", "--lux", "1,500"], /thousands or decimals/],
  [["metrics", "--lux", "5", "--lumens", "5"], /cannot be used with/],
  [[], /Usage/],
])("ends with code 2 and no stack for %j", async (args, message) => {
  const { stdout, stderr, code } = await command(args);
  expect([code, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

it("prints its version and its help", async () => {
  expect(await command(["--version"])).toMatchObject({
    code: 0,
    stdout: `${JSON.parse(readFileSync("package.json", "utf8")).version}\n`,
  });
  expect(await command(["metrics", "--help"])).toMatchObject({ code: 0, stdout: expect.stringContaining("--resample") });
});

it("ends quietly when its reader closes the pipe", async () => {
  const child = spawn(process.execPath, ["--import", "tsx", "cli/main.ts", "metrics"]);
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdout.destroy();
  child.stdin.end(rows((nm) => `${nm}${`,${white(nm)}`.repeat(2000)}`, NM5));
  expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
});

it("gives the efficacy from a file's power, and its flux or --lumens", async () => {
  const spectrum = `Wavelength (nm),Panel\n${NM5.map((nm) => `${nm},${white(nm)}`).join("\n")}`;
  const efficacy = async (rows: string, ...flags: string[]) =>
    JSON.parse((await command(["metrics", "--json", "--measures", "Efficacy", ...flags], rows + spectrum)).stdout)[0].efficacy;
  expectNear(await efficacy("Power (W),8\nLuminous flux (lm),1000\n"), 125, 1e-9);
  expectNear(await efficacy("Power (W),8\n", "--lumens", "800"), 100, 1e-9);
});
