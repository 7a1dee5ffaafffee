import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { serveFolder } from "../../cli/server.ts";

const root = mkdtempSync(join(tmpdir(), "spectrasheet-"));
const site = join(root, "site");
for (const folder of ["playground", "assets"]) mkdirSync(join(site, folder), { recursive: true });
for (const path of ["private.txt", "site/functions.json", "site/playground/index.html", "site/assets/icon-32.png"])
  writeFileSync(join(root, path), path);
const served = await serveFolder(site, {
  port: 0,
  replace: (url) => ({ "/manifest.xml": { type: "application/xml", body: url } }),
});
const port = Number(new URL(served.url).port);
afterAll(async () => {
  await served.close();
  rmSync(root, { recursive: true });
});

/** Unlike `fetch`, this sends the path and the host as they are given. */
const statusOf = (path: string, host = "localhost") =>
  new Promise((resolve) =>
    get({ host: "127.0.0.1", port, path, headers: { host } }, (response) => resolve(response.resume().statusCode)),
  );

it("serves files, a folder's page and pages made for its own address", async () => {
  expect(await (await fetch(`${served.url}playground`)).text()).toBe("site/playground/index.html");
  expect(await (await fetch(`${served.url}manifest.xml`)).text()).toBe(served.url);
  const { headers } = await fetch(`${served.url}functions.json`);
  expect(["content-type", "access-control-allow-origin", "cache-control"].map((name) => headers.get(name))).toEqual([
    "application/json",
    "*",
    "no-cache",
  ]);
});

it("lets Office keep the icons, or it would show its own", async () => {
  expect((await fetch(`${served.url}assets/icon-32.png`)).headers.get("cache-control")).toBe("max-age=86400");
});

it.each(["/../private.txt", "/%2e%2e/private.txt", "/..%5cprivate.txt", "/a%00.js", "/%E0%A4%A.js", "/none.js"])(
  "has nothing at %s",
  async (path) => {
    expect(await statusOf(path)).toBe(404);
  },
);

it.each(["bytes=5-1", "bytes=-3", "bytes=0-0", "bytes=999-", "bytes=0-1,4-5", "bytes=a-b", "lines=1-2", "bytes=1--9"])(
  "gives the whole file for the range %s",
  async (range) => {
    const response = await fetch(`${served.url}functions.json`, { headers: { range } });
    expect([response.status, await response.text()]).toEqual([200, "site/functions.json"]);
  },
);

it.each([
  "nonsense",
  "GET * HTTP/1.1\r\nHost: localhost",
  "GET ? HTTP/1.1\r\nHost: localhost",
  "GET /% HTTP/1.1\r\nHost: localhost",
  "GET /functions.json/x.js HTTP/1.1\r\nHost: localhost",
  "GET /functions.json HTTP/1.0",
  "GET /functions.json HTTP/1.1\r\nHost: localhost\r\nContent-Length: -1",
  "GET /functions.json HTTP/1.1\r\nHost: localhost\r\nConnection: Upgrade\r\nUpgrade: websocket",
  `GET /${"a".repeat(9000)}.js HTTP/1.1\r\nHost: localhost`,
])("goes on serving after malformed request %#", async (request) => {
  await new Promise((closed) =>
    connect(port, "127.0.0.1").on("error", closed).on("close", closed).end(`${request}\r\n\r\n`).resume(),
  );
  expect(await statusOf("/functions.json")).toBe(200);
});

it("answers only to this computer's own name", async () => {
  expect(await statusOf("/functions.json", "other.invalid")).toBe(403);
});

it("names a port that is taken, or takes a later one", async () => {
  await expect(serveFolder(site, { port })).rejects.toThrow(`Port ${port} is in use`);
  const next = await serveFolder(site, { port, orNextFree: true });
  await next.close();
  expect(Number(new URL(next.url).port)).toBeGreaterThan(port);
});

it("gives the site's fonts from the packages that hold them, and nothing else of those", async () => {
  for (const name of ["arimo-latin-400-normal", "noto-sans-jp-60-wght-normal"])
    expect(await (await fetch(`${served.url}fonts/${name}.0123abcd.woff2`)).text()).toMatch(/^wOF2/);
  for (const path of ["/fonts/arimo-none.0123abcd.woff2", "/fonts/other.0123abcd.woff2", "/fonts/package.json"])
    expect(await statusOf(path)).toBe(404);
});
