// Options, each given as `--env name=value`:
//   baseUrl  where the site will be hosted; the manifest and the help links point there
//   only     `functions`, `addin` or `playground`
//   out      the folder to write, `dist` by default
import { resolve } from "node:path";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import { baseUrlOf } from "./scripts/base-url.js";
import { licenceNotices } from "./scripts/licence-notices.js";
import { siteFiles } from "./scripts/site-files.js";

const root = import.meta.dirname;
/** The oldest engine that the add-in runs in is a Mac's WebKit 15.4. */
const TARGET = "es2020";
const BUNDLES = {
  functions: ["functions"],
  addin: ["functions", "taskpane"],
  playground: ["functions", "playground"],
  all: ["functions", "taskpane", "playground"],
};

/**
 * @param {string} name
 * @param {boolean} production
 * @param {import("webpack").Configuration} own
 * @returns {import("webpack").Configuration}
 */
const bundle = (name, production, own) => ({
  name,
  context: root,
  mode: production ? "production" : "development",
  target: ["web", TARGET],
  devtool: false,
  stats: "errors-warnings",
  performance: false,
  cache: {
    type: "filesystem",
    cacheDirectory: resolve(root, ".cache/webpack"),
    buildDependencies: { config: [import.meta.filename] },
  },
  // Without these, a development build holds every Fluent icon.
  optimization: { sideEffects: true, usedExports: true, minimizer: [new EsbuildPlugin({ target: TARGET })] },
  module: {
    rules: [
      name === "functions" && {
        test: /(functions[\\/]groups|measures[\\/]rows)[\\/].*\.ts$/,
        loader: resolve(root, "scripts/without-help.js"),
      },
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } },
      { test: /\.css$/, use: ["style-loader", "css-loader"] },
      { test: /@univerjs[\\/]engine-render[\\/].*\.js$/, loader: resolve(root, "scripts/without-hyphenation.js") },
      // The pane and the playground share one copy of the reports' fonts.
      { test: /\.woff2$/, type: "asset/resource", generator: { filename: "fonts/[name].[contenthash:8][ext]" } },
    ],
  },
  ...own,
  plugins: [...(own.plugins ?? []), production && licenceNotices(name)],
});

/**
 * @param {{ baseUrl?: string, only?: string, out?: string }} [env]
 * @param {{ mode?: string }} [flags]
 * @returns {import("webpack").Configuration[]}
 */
export default function configure({ baseUrl, only = "all", out = "dist" } = {}, { mode } = {}) {
  if (!Object.hasOwn(BUNDLES, only)) throw new Error(`only=${only} names no part; choose ${Object.keys(BUNDLES).join(", ")}.`);
  const production = mode !== "development";
  /** @type {(folder: string) => import("webpack").Configuration["output"]} */
  const hashedInto = (folder) => ({
    path: resolve(root, out),
    filename: `${folder}/[name].[contenthash:8].js`,
    chunkFilename: `${folder}/[name].[contenthash:8].js`,
    assetModuleFilename: `${folder}/[name].[contenthash:8][ext]`,
    clean: { keep: (path) => path.split("/")[0] !== folder },
  });

  return [
    bundle("functions", production, {
      entry: "./functions/excel.ts",
      // One plain script, which asks nothing of the page that it runs in.
      output: { path: resolve(root, out), filename: "functions.js", publicPath: "", asyncChunks: false, chunkLoading: false },
      plugins: [siteFiles(baseUrlOf(baseUrl))],
    }),
    bundle("taskpane", production, {
      entry: { start: "./taskpane/excel/start.ts" },
      output: hashedInto("taskpane"),
      plugins: [new HtmlPlugin({ template: "taskpane/excel/taskpane.html", filename: "taskpane.html" })],
    }),
    bundle("playground", production, {
      entry: { start: "./playground/start.ts" },
      output: hashedInto("playground"),
      plugins: [new HtmlPlugin({ template: "playground/index.html", filename: "playground/index.html" })],
    }),
  ].filter(({ name = "" }) => BUNDLES[/** @type {keyof BUNDLES} */ (only)].includes(name));
}
