import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Data flows one way: each folder may import only itself and the folders listed for it. */
/** @type {Record<string, string[]>} */
const MAY_IMPORT = {
  data: [],
  "src/spectrum": [],
  "src/language": ["spectrum"],
  "src/colorimetry": ["data", "spectrum"],
  "src/rendition": ["data", "spectrum", "colorimetry"],
  "src/measures": ["data", "spectrum", "language", "colorimetry", "rendition"],
  "src/cells": ["spectrum"],
  "src/trace": ["spectrum"],
  "src/formats": ["spectrum", "cells"],
  "src/find": ["data", "spectrum", "colorimetry", "cells"],
  "src/read": ["spectrum", "colorimetry", "rendition", "cells", "formats", "find"],
  "src/report": ["spectrum", "language", "colorimetry", "rendition", "measures", "cells", "formats", "read"],
  "src/datasheet": ["spectrum", "language", "colorimetry", "rendition", "measures", "cells", "formats", "read", "report"],
  functions: ["src"],
  taskpane: ["src", "functions"],
  playground: ["src", "functions", "taskpane"],
  cli: ["src"],
};

const TABS = ["lamp", "compare", "check", "design", "publish", "add-lamps", "help"].map((tab) => `views/${tab}`);
/** The pane's layers, from the bottom up. Each folder may import only those in the layers below it. */
const PANE_LAYERS = [
  ["host", "work", "ui"],
  ["selection", "render"],
  ["state"],
  ["write"],
  ["outputs", "export"],
  ["components"],
  TABS,
  ["shell"],
  ["excel"],
];

const folderNames = Object.keys(MAY_IMPORT).map((folder) => folder.replace("src/", ""));

/** @type {(folder: string) => { regex: string, message: string }[]} */
function barredFrom(folder) {
  const allowed = MAY_IMPORT[folder];
  const barred = [...folderNames, "src", "scripts", "bench", "test"].filter(
    (name) => !allowed.includes(name) && name !== folder.replace("src/", ""),
  );
  return [
    { regex: `^(\\.\\./)+(${barred.join("|")})/`, message: `${folder} may import: ${allowed.join(", ") || "nothing"}.` },
    { regex: "/find/(?!index\\.ts$)", message: "The finder's one entry is src/find/index.ts." },
    ...(folder === "cli" ? [] : [{ regex: "^node:", message: "Only the command line may use Node." }]),
  ];
}

/** @type {(folder: string, patterns: object[]) => import("eslint").Linter.Config} */
const restricted = (folder, patterns) => ({
  files: [`${folder}/**`],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const paneLayers = PANE_LAYERS.flatMap((layer, level) =>
  layer.map((folder) => {
    const notBelow = PANE_LAYERS.slice(level).flat();
    // One tab reaches another without naming views/.
    const barred = notBelow.filter((other) => other !== folder).map((other) => other.replace("views/", "(views/)?"));
    const message = `taskpane/${folder} may import only the layers below it.`;
    const patterns = barred.length ? [{ regex: `^(\\.\\./)+(${barred.join("|")})/`, message }] : [];
    return restricted(`taskpane/${folder}`, [...barredFrom("taskpane"), ...patterns]);
  }),
);

const importDirections = [...Object.keys(MAY_IMPORT).map((folder) => restricted(folder, barredFrom(folder))), ...paneLayers];

/** In WebKit before 16.4, which Office on a Mac may use, one lookbehind is a syntax error for its whole script. */
const LOOKBEHIND = ["Literal[regex.pattern", "Literal[value", "TemplateElement[value.raw"].map((node) => ({
  selector: String.raw`${node}=/\(\?<[=!]/]`,
  message: "Older Macs cannot parse a lookbehind. Capture what comes before instead.",
}));

export default [
  { ignores: ["dist", "lib", ".cache", "test-output", "bench/**/target"] },
  js.configs.recommended,
  ...tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    files: ["test/**"],
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-non-null-assertion": "off" },
  },
  {
    files: ["**/*.tsx", "taskpane/**/*.ts"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  ...importDirections,
  {
    files: ["{data,src,functions,taskpane,playground}/**/*.{js,ts,tsx}"],
    rules: { "no-restricted-syntax": ["error", ...LOOKBEHIND] },
  },
  {
    files: ["src/**"],
    rules: {
      "no-restricted-globals": ["error", "window", "document", "process", "Buffer", "Office", "Excel", "CustomFunctions"],
    },
  },
];
