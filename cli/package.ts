import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";

// The package names itself, so that this holds for the sources and for the compiled files alike.
const manifest = createRequire(import.meta.url).resolve("spectrasheet/package.json");

export const PACKAGE_FOLDER: string = dirname(manifest);
const { version, dependencies } = JSON.parse(readFileSync(manifest, "utf8"));

export const VERSION: string = version;
/** Their versions are exact, so that a file of theirs is the one that the site was built with. */
export const FONT_PACKAGES: readonly string[] = Object.keys(dependencies).filter((name) => name.startsWith("@fontsource"));
