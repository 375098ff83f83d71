// The tokens of a message. Each is sticky: it matches at its `lastIndex` or not at all.

/** Editors slip direction marks into right-to-left messages; ICU counts them as white space. */
export const SPACE = /[\s\u200e\u200f]*/y;

/** Anything but space and ASCII punctuation, of which `.`, `-` and `_` are allowed. */
export const NAME = /[^\s\u200e\u200f!-,/:-@[-^`{-~]+/y;

/**
 * `<b>`, `</b>` or `<b/>`, with groups for the first slash, the name and the last slash. No
 * attribute may hold `<`, so a failed attempt ends at the next candidate.
 */
export const TAG_TOKEN =
  /<(\/?)([^\s\u200e\u200f!-,/:-@[-^`{-~]+)(?:\s(?:"[^"<]*"|'[^'<]*'|[^"'<>])*?)?(\/?)>/y;

/** An apostrophe before syntax opens a quotation, unless it elides a word: l'{name}, d'<b>, d'#. */
export const QUOTATION =
  /'(?!(?<=[\p{L}\p{M}]')(?:\{[^'{}<#]+[,}]|<\/?\w|#[^'{}<#]))([{}<>#](?:''|[^'])*)'?/uy;
