/// <reference types="webpack/module" />
import type { FontFile } from "../../src/report/files/font-families.ts";

/** The build copies the matching files to the site. It must be able to read each call's arguments, and the packages export no folders. */
// prettier-ignore
const FOLDERS = [
  import.meta.webpackContext("../../node_modules/@fontsource/arimo/files", { regExp: /(400-normal|700-normal|latin-400-italic)\.woff2$/ }),
  import.meta.webpackContext("../../node_modules/@fontsource/ibm-plex-sans-arabic/files", { regExp: /arabic-arabic-[47]00-normal\.woff2$/ }),
  import.meta.webpackContext("../../node_modules/@fontsource-variable/noto-sans-devanagari/files", { regExp: /wght-normal\.woff2$/ }),
  import.meta.webpackContext("../../node_modules/@fontsource-variable/noto-sans-jp/files", { regExp: /wght-normal\.woff2$/ }),
  import.meta.webpackContext("../../node_modules/@fontsource-variable/noto-sans-kr/files", { regExp: /wght-normal\.woff2$/ }),
  import.meta.webpackContext("../../node_modules/@fontsource-variable/noto-sans-sc/files", { regExp: /wght-normal\.woff2$/ }),
  import.meta.webpackContext("../../node_modules/@fontsource-variable/noto-sans-thai/files", { regExp: /wght-normal\.woff2$/ }),
];

/** Fetches a font from the add-in's own site. */
export async function readFont({ name }: FontFile): Promise<Uint8Array> {
  const key = `./${name}`;
  const url = FOLDERS.find((folder) => folder.keys().includes(key))?.(key) as string | undefined;
  const response = url ? await fetch(url).catch(() => undefined) : undefined;
  if (!response?.ok) throw new Error(`The font ${name} could not be loaded. Check the connection, and try again.`);
  return new Uint8Array(await response.arrayBuffer());
}
