// Installs the packed package into an empty folder, and uses it as a user would. After a build: node test/cli/installed.js
// Given an argument, such as a git URL, it installs that instead.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const MOST_BYTES = 30_000_000;
const root = join(import.meta.dirname, "../..");
const folder = mkdtempSync(join(tmpdir(), "spectrasheet-"));
const run = (command, cwd = folder) => execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const write = (name, text) => writeFileSync(join(folder, name), text);

function packed() {
  assert.ok(existsSync(join(root, "lib")) && existsSync(join(root, "dist")), "Build first.");
  run(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, root);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

function checkCommands() {
  const planck = (nm) => (560 / nm) ** 5 / Math.expm1(1.4388e7 / (nm * 2856));
  write("lamp.csv", Array.from({ length: 81 }, (_, i) => `${380 + 5 * i},${planck(380 + 5 * i)}`).join("\n"));
  const [{ cct, ra }] = JSON.parse(run("npx --no spectrasheet metrics lamp.csv --json"));
  assert.ok(Math.abs(cct - 2856) < 1 && ra > 99.9, `a black body of 2856 K gave CCT ${cct} and Ra ${ra}`);
  for (const [name, signature] of Object.entries({ "lamp.pdf": "%PDF", "lamp.png": "\x89PNG" })) {
    run(`npx --no spectrasheet report lamp.csv --source 照明 --output ${name}`);
    assert.equal(readFileSync(join(folder, name), "latin1").slice(0, 4), signature);
  }
}

function checkLibrary() {
  write(
    "use.mts",
    `import { cri, illuminant, readLampFile, type Spectrum } from "spectrasheet";
     const spectrum: Spectrum = illuminant("FL2").spectrum;
     // @ts-expect-error The types are real, and not "any".
     export const wrong = () => readLampFile("lamp.csv");
     console.log(Math.round(cri(spectrum).ra));`,
  );
  run(
    `"${process.execPath}" "${join(root, "node_modules/typescript/bin/tsc")}" --strict --module nodenext --target es2022 use.mts`,
  );
  assert.equal(run(`"${process.execPath}" use.mjs`).trim(), "64", "CIE 15 gives FL2 an Ra of 64");
}

function checkSize() {
  const own = join(folder, "node_modules/spectrasheet");
  const files = readdirSync(own, { recursive: true }).filter((path) => !path.startsWith("node_modules"));
  const bytes = files.map((path) => statSync(join(own, path))).reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
  assert.ok(bytes <= MOST_BYTES, `the package unpacks to ${bytes} bytes`);
}

async function checkServer() {
  const main = join(folder, "node_modules/spectrasheet/lib/cli/main.js");
  const server = spawn(process.execPath, [main, "serve", "--http", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "close");
  try {
    const [url] =
      /http:\S+/.exec(String(await Promise.race([once(server.stdout, "data"), ended]))) ?? assert.fail("serve gave no address");
    for (const path of ["", "manifest.xml", "functions.js", "functions.json", "taskpane.html", "playground/"])
      assert.ok((await (await fetch(url + path)).text()).length > 100, `${path} is served`);
    const scripts = join(folder, "node_modules/spectrasheet/dist/taskpane");
    const code = readdirSync(scripts).map((name) => readFileSync(join(scripts, name), "utf8"));
    const fonts = new Set(code.join().match(/fonts\/[\w.-]+\.woff2/g) ?? assert.fail("the pane names no font"));
    for (const path of fonts) assert.match(await (await fetch(url + path)).text(), /^wOF2/, `${path} is served`);
  } finally {
    server.kill();
    await ended;
  }
}

try {
  const source = process.argv[2] ?? packed();
  write("package.json", '{ "private": true }');
  run(`npm install --prefer-offline --no-audit --no-fund "${source}"`);
  for (const tool of ["typescript", "webpack", "vitest", "react"])
    assert.ok(!existsSync(join(folder, "node_modules", tool)), `${tool} is not installed`);
  checkSize();
  checkCommands();
  checkLibrary();
  await checkServer();
  console.log("The installed package works.");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
