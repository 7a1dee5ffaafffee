// What the site's pages and metadata are made from.
export { helpPages } from "../functions/help.ts";
export { metadata } from "../functions/metadata.ts";
export { SHORTCUTS } from "../taskpane/excel/shortcut.ts";
export { manualFiles } from "./manual/site.ts";
