import { aliasOf, REGISTERED } from "./table.ts";

/** The page's path in the built site. An alias shares its function's page. */
export const helpPath = (id: string): string =>
  `help/${id
    .replace(/^IES\./, "")
    .replace(".", "-")
    .toLowerCase()}.html`;

/**
 * The content of functions.json. Everything is declared `any`, so that our own checks, with their messages, see each cell.
 * The spare metadata leaves out what an Excel might reject it for: the `TM30.` names.
 */
export function metadata(baseUrl: string, { spare = false }: { readonly spare?: boolean } = {}): object {
  const functions = REGISTERED.filter(({ id }) => !(spare && aliasOf(id))).map(({ id, description, parameters }) => ({
    id,
    name: id,
    description,
    helpUrl: `${baseUrl.replace(/\/*$/, "/")}${helpPath(id)}`,
    parameters: parameters.map((parameter) => ({
      name: parameter.name,
      description: parameter.description,
      type: "any",
      dimensionality: parameter.range ? "matrix" : "scalar",
      optional: parameter.optional || undefined,
    })),
    result: { type: "any", dimensionality: "matrix" },
  }));
  // Never add allowCustomDataForDataTypeAny: the two flags together crash Excel 2021.
  // Nor custom enums: with one, the functions are reported not to install in a second workbook on Windows.
  return { allowErrorForDataTypeAny: true, functions };
}
