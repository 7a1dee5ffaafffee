// A webpack loader. The tables of functions and measures hold help that only the pane and the manual show, and functions.js must stay small.

const HELP_TEXT = /^(\s*(?:details|example|meaning): )("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')/gm;

/** @type {(source: string) => string} */
export default (source) => source.replace(HELP_TEXT, '$1""');
