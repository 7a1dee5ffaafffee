import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { link, writeFile } from "node:fs/promises";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { save } from "../../cli/save.ts";

vi.mock("node:fs/promises", { spy: true });
vi.mock("../../cli/messages.ts");

const NEW = { bytes: Buffer.from("the new report") };
let folder: string;
let path: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "spectrasheet-"));
  path = join(folder, "report.pdf");
});
afterEach(() => rmSync(folder, { recursive: true }));

const contents = () => Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

const fillTheDisk = () =>
  vi.mocked(writeFile).mockImplementationOnce(async (file) => {
    writeFileSync(file as string, "the n");
    throw Object.assign(new Error("No space left"), { errno: -constants.errno.ENOSPC, path: file });
  });

it("keeps the earlier file when the disk fills, and names that file", async () => {
  writeFileSync(path, "the old report");
  fillTheDisk();
  await expect(save(path, NEW, "A", { force: true })).rejects.toMatchObject({ message: "No space left", path });
  expect(contents()).toEqual({ "report.pdf": "the old report" });
});

it("leaves no stub of a new file", async () => {
  fillTheDisk();
  await expect(save(path, NEW, "A", {})).rejects.toThrow("No space left");
  expect(contents()).toEqual({});
});

it("does not replace a file that appears while it writes", async () => {
  vi.mocked(writeFile).mockImplementationOnce(async (file) => {
    writeFileSync(file as string, NEW.bytes);
    writeFileSync(path, "another's report");
  });
  await expect(save(path, NEW, "A", {})).rejects.toThrow("exists already");
  expect(contents()).toEqual({ "report.pdf": "another's report" });
});

it("writes to a file system that has no links", async () => {
  vi.mocked(link).mockRejectedValueOnce(new Error("Not supported"));
  await save(path, NEW, "A", {});
  expect(contents()).toEqual({ "report.pdf": "the new report" });
});

it.skipIf(process.platform === "win32")("replaces a symbolic link's target, and keeps its permissions", async () => {
  writeFileSync(join(folder, "target.pdf"), "the old report", { mode: 0o600 });
  symlinkSync("target.pdf", path);
  await save(path, NEW, "A", { force: true });
  expect(contents()).toEqual({ "report.pdf": "the new report", "target.pdf": "the new report" });
  expect([lstatSync(path).isSymbolicLink(), statSync(path).mode & 0o777]).toEqual([true, 0o600]);
});
