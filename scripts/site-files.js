import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { tsImport } from "tsx/esm/api";
import { manifestFor } from "./base-url.js";
import { spareManifest, withShortcuts } from "./manifests.js";

const root = join(import.meta.dirname, "..");

/** @type {(path: string) => Buffer} */
const read = (path) => readFileSync(join(root, path));

/**
 * All of the site that is not a bundle, by its path there.
 * @param {string} baseUrl
 * @returns {Promise<Record<string, string | Buffer>>}
 */
export async function siteContents(baseUrl) {
  // In one import, since each compiles the table of functions anew.
  /** @type {typeof import("./site-sources.ts")} */
  const { helpPages, manualFiles, metadata, SHORTCUTS } = await tsImport("./site-sources.ts", import.meta.url);
  const manifest = read("manifest.xml").toString();
  const assets = readdirSync(join(root, "assets")).filter((name) => !name.endsWith(".html"));
  const notices = readdirSync(root).filter((name) => /^(LICENSE|NOTICE)/.test(name));
  return {
    "functions.json": JSON.stringify(metadata(baseUrl)),
    "functions-spare.json": JSON.stringify(metadata(baseUrl, { spare: true })),
    "manifest.xml": manifestFor(withShortcuts(manifest), baseUrl),
    "manifest-spare.xml": manifestFor(spareManifest(manifest), baseUrl),
    "shortcuts.json": JSON.stringify(SHORTCUTS),
    "index.html": manifestFor(read("assets/index.html").toString(), baseUrl),
    ...helpPages(),
    ...manualFiles(),
    ...Object.fromEntries(assets.map((name) => [`assets/${name}`, read(`assets/${name}`)])),
    ...Object.fromEntries(notices.map((name) => [name.replace(/(\.\w+)?$/, ".txt"), read(name)])),
  };
}

/**
 * Adds the metadata, the manifest, the help, the manual, the icons and the front page to a build.
 * @param {string} baseUrl
 * @returns {import("webpack").WebpackPluginInstance}
 */
export const siteFiles = (baseUrl) => ({
  apply({ hooks, webpack }) {
    hooks.thisCompilation.tap("site-files", (compilation) => {
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tapPromise({ name: "site-files", stage }, async () => {
        for (const [path, content] of Object.entries(await siteContents(baseUrl)))
          compilation.emitAsset(path, new webpack.sources.RawSource(content), { minimized: true });
      });
    });
  },
});
