import { type Content, spansOf } from "./text.ts";

/** Our words are British. The English pages of TM-30 are American throughout, since Annex D gives their title and footer so. */
export type Spelling = "british" | "american";

const AMERICAN: readonly (readonly [RegExp, string])[] = [
  [/([Cc])olour/g, "$1olor"],
  [/([Cc])entre/g, "$1enter"],
  [/([Nn])eighbour/g, "$1eighbor"],
  [/(normal|recogn)is(?=[ei])/g, "$1iz"],
];

/** For our own words only: a user's text is never changed. */
export const spelt = (words: string, spelling: Spelling = "british"): string =>
  spelling === "british" ? words : AMERICAN.reduce((changed, [british, american]) => changed.replace(british, american), words);

export const speltContent = (content: Content, spelling?: Spelling): Content =>
  spansOf(content).map((span) => ({ ...span, text: spelt(span.text, spelling) }));
