import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { afterEach, beforeEach, expect, test } from "vitest";
import { LOGO_JPEG } from "../support/report-lamps.ts";
import { openPdf, pdfPages, pngSize } from "../support/read-back.ts";
import { command } from "../support/command.ts";
import { lampTable } from "../support/lamps.ts";

let folder: string;
const at = (name: string) => join(folder, name);
const read = (name: string) => readFileSync(at(name));
const save = (name: string, rows: (string | number)[][]) => writeFileSync(at(name), rows.map((row) => row.join(",")).join("\n"));
const written = () =>
  readdirSync(folder)
    .filter((name) => name.startsWith("out"))
    .sort();

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "spectrasheet-"));
  save("one.csv", lampTable(["FL2"]));
  save("three.csv", lampTable(["FL2", "FL7", "FL11"]));
});
afterEach(() => rmSync(folder, { recursive: true }));

const report = (input: string, output: string, ...flags: string[]) =>
  command(["report", at(input), "--output", at(output), ...flags]);

test("by default it writes the full report on A4", async () => {
  expect(await report("one.csv", "out.pdf")).toEqual({ code: 0, stdout: `${at("out.pdf")}: FL2\n`, stderr: "" });
  expect(await pdfPages(read("out.pdf"))).toEqual([expect.stringMatching(/Source FL2.*4224 K.*Color Sample Fidelity.*-84/)]);
  expect((await (await openPdf(read("out.pdf"))).getPage(1)).view).toEqual([0, 0, 595.28, 841.89]);
});

test("the layout, paper, fields and logo are as asked", async () => {
  writeFileSync(at("logo.png"), LOGO_JPEG);
  const fields = ["--source", "照明", "--manufacturer", "Acme", "--model", "Z-1", "--date", "May", "--notes", "<b>x</b>"];
  await report("one.csv", "new/OUT.SVG", "--layout", "CRI", "--paper", "Letter", "--logo", at("logo.png"), ...fields);
  const svg = String(read("new/OUT.SVG"));
  for (const part of [
    'width="612pt"',
    "CIE 13.3-1995 Colour",
    "data:image/jpeg",
    ">照明<",
    ">Acme<",
    ">Z-1<",
    ">May<",
    ">&lt;b&gt;x&lt;/b&gt;<",
  ])
    expect(svg.includes(part), part).toBe(true);
});

test("a field that is not given comes from the file", async () => {
  save("noted.csv", [["Manufacturer", "Acme"], ...lampTable(["FL2"])]);
  await report("noted.csv", "out.pdf");
  expect((await pdfPages(read("out.pdf")))[0]).toContain("Manufacturer Acme");
});

test("several lamps are pages of a PDF, files in a zip, or numbered pictures", async () => {
  const small = ["--layout", "simple", "--dpi", "72"];
  await report("three.csv", "out.pdf", ...small);
  expect(await pdfPages(read("out.pdf"))).toHaveLength(3);
  await report("three.csv", "out.zip", "--format", "svg", ...small);
  expect(Object.keys(unzipSync(read("out.zip")))).toEqual(["FL2.svg", "FL7.svg", "FL11.svg"]);
  expect((await report("three.csv", "out.png", ...small)).stdout).toContain(`${at("out-3.png")}: FL11`);
  expect(written()).toEqual(["out-2.png", "out-3.png", "out.pdf", "out.png", "out.zip"]);
  expect(pngSize(read("out.png"))).toEqual([298, 421]);
});

test("lamps are chosen by name or number, and an unknown one lists those there are", async () => {
  await report("three.csv", "out.pdf", "--lamp", "fl11", "--lamp", "1");
  expect(await pdfPages(read("out.pdf"))).toEqual([
    expect.stringContaining("Source FL11"),
    expect.stringContaining("Source FL2"),
  ]);
  expect(await report("three.csv", "out.svg", "--lamp", "FL9")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("1 FL2, 2 FL7, 3 FL11."),
  });
});

test("no file is replaced without --force, a numbered one included", async () => {
  writeFileSync(at("out-2.svg"), "mine");
  for (const output of ["out.svg", "out-2.svg"])
    expect(await report("three.csv", output)).toMatchObject({ code: 1, stderr: expect.stringContaining("--force") });
  expect([written(), String(read("out-2.svg"))]).toEqual([["out-2.svg"], "mine"]);
  expect((await report("one.csv", "out-2.svg", "--force")).code).toBe(0);
  expect(String(read("out-2.svg"))).toMatch(/^<\?xml/);
});

test("a bad lamp is named, the others are written, and the exit code is 1", async () => {
  save(
    "mixed.csv",
    lampTable(["FL2"]).map(([nm, value], i) => [nm, i ? Number(Number(nm) > 620) : "Red", value]),
  );
  expect(await report("mixed.csv", "out.pdf")).toMatchObject({ code: 1, stderr: expect.stringMatching(/Red: .*not white/) });
  expect(await pdfPages(read("out.pdf"))).toEqual([expect.stringContaining("4224 K")]);
});

test("a coarse spectrum is refused until it is resampled, which the report then says", async () => {
  save(
    "coarse.csv",
    lampTable(["FL2"]).filter((_, i) => i === 0 || i % 2),
  );
  expect(await report("coarse.csv", "out.pdf")).toMatchObject({ code: 1, stderr: expect.stringContaining("--resample") });
  await report("coarse.csv", "out.pdf", "--resample", "5");
  expect((await pdfPages(read("out.pdf")))[0]).toContain("Resampled linearly to 5 nm.");
});

test("characters that could not be drawn are named", async () => {
  expect(await report("one.csv", "out.svg", "--source", "ሰ")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("U+1230"),
  });
});

test("a comparison gives differences from its baseline, chosen measures and verdicts", async () => {
  const flags = ["--layout", "comparison", "--baseline", "fl7", "--measures", "Ra,Rcs,h1", "--specification", "JA8"];
  expect(await report("three.csv", "out.pdf", ...flags)).toMatchObject({ code: 0, stdout: expect.stringContaining("3 lamps") });
  // CIE 15 gives Ra 64, 90 and 83.
  expect(await pdfPages(read("out.pdf"))).toEqual([expect.stringMatching(/FL2 64 -26 .*FL11 83 -7 .*Ra 64, needs 90/)]);
});

test("a compliance report judges by the user's limits, with alternatives", async () => {
  const limits = ["Ra=85..", "or CCT=3900..4100", "Duv=..0.003", "Rcs,h1=-50%..50%"].flatMap((limit) => ["--limit", limit]);
  await report("three.csv", "out.pdf", "--layout", "compliance", ...limits);
  expect((await pdfPages(read("out.pdf")))[0]).toContain("Yield: 2 of 3 pass");
});

// CIE 15: FL2 has x 0.3721, y 0.3751, and is the only one of the three in this bin, or within a step of that centre.
test("a batch report takes a centre and a file of bins", async () => {
  writeFileSync(at("bins.csv"), "Bin;x1;y1;x2;y2;x3;y3;x4;y4\n5A;0,365;0,37;0,375;0,37;0,375;0,38;0,365;0,38\n");
  await report(
    "three.csv",
    "out.pdf",
    "--layout",
    "batch",
    "--centre",
    "0.372,0.375",
    "--limit",
    "SDCM=..1",
    "--bins",
    at("bins.csv"),
  );
  const text = (await pdfPages(read("out.pdf"))).join(" ");
  expect(text).toContain("Yield: 1 of 3 passes");
  expect(text).toMatch(/5A\s*1\s*In no bin\s*2/);
});

test("a comparison takes a file's header rows for its columns and its trend", async () => {
  const [names, ...values] = lampTable(["FL2", "FL11"]);
  save("scan.csv", [names, ["Angle", 0, 60], ["Lot", "K7", "K8"], ...values]);
  await report("scan.csv", "out.pdf", "--layout", "comparison", "--trend", "angle", "--header-row", "Lot", "--delta-uv");
  expect((await pdfPages(read("out.pdf"))).join(" ")).toMatch(/K7.*K8.*weighted by solid angle/);
});

test("a comparison prints header rows whole, as their cells show them, with the language's decimal mark", async () => {
  const [names, ...values] = lampTable(["FL2", "FL11"]);
  save("rows.csv", [names, ["EAN", 4012345678901, 4012345678918], ["Dim", "5%", "1.5%"], ["Mass", 1.25, 2], ...values]);
  const rows = ["EAN", "Dim", "Mass"].flatMap((label) => ["--header-row", label]);
  await report("rows.csv", "out.pdf", "--layout", "comparison", "--language", "de", ...rows);
  expect((await pdfPages(read("out.pdf")))[0]).toMatch(/4012345678901\s*5%\s*1,25.*4012345678918\s*1,5%/s);
});

test("the pages of a long comparison are numbered pictures", async () => {
  await report("three.csv", "out.svg", "--layout", "comparison", "--diagram", "uv1960", "--specification", "P1");
  expect(written()).toEqual(["out-2.svg", "out.svg"]);
  expect(String(read("out.svg"))).toContain("CIE 1960 Chromaticity");
});

test("a CRI report takes its reference from a name or a file", async () => {
  await report("one.csv", "out.pdf", "--layout", "cri", "--reference", at("one.csv"), "--rounded");
  expect((await pdfPages(read("out.pdf")))[0]).toMatch(/Ra = 100 \(FL2\).*§6\.2/);
  await report("one.csv", "out-2.pdf", "--layout", "cri", "--reference", "d50");
  expect((await pdfPages(read("out-2.pdf")))[0]).toContain("(D50)");
});

test.each([
  [2, /needs --specification/, "one.csv", "out.pdf", "--layout", "compliance"],
  [2, /--rounded is for --layout cri/, "one.csv", "out.pdf", "--rounded"],
  [2, /P9/, "one.csv", "out.pdf", "--layout", "compliance", "--specification", "P9"],
  [2, /Write it as/, "one.csv", "out.pdf", "--layout", "compliance", "--limit", "Ra>=90"],
  [2, /Write it as/, "one.csv", "out.pdf", "--layout", "compliance", "--limit", "CCT=2,700..3,000"],
  [2, /Did you mean/, "one.csv", "out.pdf", "--layout", "compliance", "--limit", "Raa=90.."],
  [1, /no lamp "FL9"/, "three.csv", "out.pdf", "--layout", "comparison", "--baseline", "FL9"],
  [1, /No lamp has a header row "Angle"/, "three.csv", "out.pdf", "--layout", "comparison", "--trend", "Angle"],
  [2, /--delta-uv is for --layout comparison/, "three.csv", "out.pdf", "--layout", "batch", "--delta-uv"],
  [2, /is not a centre/, "three.csv", "out.pdf", "--layout", "batch", "--centre", "warm"],
  [1, /neither an illuminant/, "one.csv", "out.pdf", "--layout", "cri", "--reference", "sun"],
  [2, /must end in/, "one.csv", "out.docx"],
  [2, /simple, intermediate, full, cri/, "one.csv", "out.pdf", "--layout", "huge"],
  [2, /36 to 600/, "one.csv", "out.png", "--dpi", "9000"],
  [2, /does not agree/, "one.csv", "out.pdf", "--format", "png"],
  [1, /No such file/, "absent.csv", "out.pdf"],
  [1, /PNG or JPEG/, "one.csv", "out.pdf", "--logo", import.meta.filename],
])("a mistake ends with code %i and %s, and writes nothing", async (code, message, input, output, ...flags) => {
  expect(await report(input, output, ...flags)).toMatchObject({ code, stderr: expect.stringMatching(message) });
  expect(written()).toEqual([]);
});

test("--language gives the page's words and decimal mark, and an unknown one is refused", async () => {
  await report("one.csv", "out.pdf", "--language", "DE");
  expect(await pdfPages(read("out.pdf"))).toEqual([expect.stringMatching(/Farbwiedergabebericht.*Lichtquelle FL2.*0,0018/)]);
  expect((await report("one.csv", "other.pdf", "--language", "pt")).stderr).toMatch(/en, de, fr, es, it, zh/);
});
