import type { Area, Workbook } from "../workbook.ts";

/** A host's hidden defined names. */
export interface Names {
  addName(name: string, area: Area): Promise<void>;
  namedArea(name: string): Promise<Area | null>;
  deleteName(name: string): Promise<void>;
}

const ANCHOR = /^_spectrasheet_[\da-f]{16}$/;

/** Random, so that co-authors never give out the same id. */
function newId(): string {
  const bytes = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, "0"));
  return `_spectrasheet_${bytes.join("")}`;
}

/** An id comes back from a setting, which may hold anything: it must never reach one of the user's own names. */
export const anchorsOn = (names: Names): Pick<Workbook, "addAnchor" | "anchoredArea" | "removeAnchor"> => ({
  async addAnchor(area) {
    const id = newId();
    await names.addName(id, area);
    return id;
  },
  anchoredArea: async (id) => (ANCHOR.test(id) ? names.namedArea(id) : null),
  removeAnchor: async (id) => (ANCHOR.test(id) ? names.deleteName(id) : undefined),
});
