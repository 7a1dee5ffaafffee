// The package leaves the site's fonts out, since it depends on the same files for its own reports.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { FONT_PACKAGES } from "./package.ts";

/** The build puts a hash of the content into the name. */
const FONT_PATH = /^\/fonts\/([a-z\d-]+)\.[\da-f]{8}\.woff2$/;

/** The font that the site has at this path; undefined for any other path. */
export function siteFont(path: string): Buffer | undefined {
  const [, name = ""] = FONT_PATH.exec(path) ?? [];
  const owner = FONT_PACKAGES.find((each) => name.startsWith(`${each.split("/")[1]}-`));
  if (!owner) return undefined;
  try {
    return readFileSync(createRequire(import.meta.url).resolve(`${owner}/files/${name}.woff2`));
  } catch {
    return undefined;
  }
}
