/** Univer's levels, patterns and exceptions of a language. */
const NO_PATTERNS = JSON.stringify(["", "{}", []]);

/**
 * A webpack loader. Univer's renderer imports 5 MB of hyphenation patterns for 70 languages, and a cell needs none.
 * @param {string} source
 * @returns {string}
 */
export default (source) => source.replace(/(\["[\w-]+"\]: \(\) => )import\("[^"]+"\)/g, `$1Promise.resolve(${NO_PATTERNS})`);
