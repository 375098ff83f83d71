/** How a file is written, so that what is added to it looks the same. */
export interface CodeStyle {
  quote: "'" | '"';
  semicolon: ';' | '';
  indent: string;
  newline: string;
  /** What stands inside the braces of `{ name }`. */
  padding: ' ' | '';
}

/** Tells a file's style from its imports and its indentation. */
export function detectStyle(code: string): CodeStyle {
  const [, quote = /^\s*["']use |[=(:] ?["']/m.exec(code)?.[0].at(-1), end] =
    /(?:\bfrom |^\s*import |\brequire\()(["'])[^"'\n]+\1\)?(;?)/m.exec(code) ?? [];
  // A block comment's one space is no indentation.
  const indents = [...code.matchAll(/^(\t| {2,})[^\s*]/gm)].map(([, indent = '']) => indent);
  return {
    quote: quote === '"' ? '"' : "'",
    semicolon: end === '' ? '' : ';',
    indent: indents.sort((first, second) => first.length - second.length)[0] ?? '  ',
    newline: /^[^\n]*\r\n/.test(code) ? '\r\n' : '\n',
    padding: /(import|import type|const) \{\w/.test(code) ? '' : ' ',
  };
}

/** A string literal. */
export function quote(text: string, style: CodeStyle): string {
  const other = style.quote === '"' ? "'" : '"';
  const mark = text.includes(style.quote) && !text.includes(other) ? other : style.quote;
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

/** A property's name, quoted where it must be. */
export function propertyKey(name: string, style: CodeStyle): string {
  return /^([A-Za-z_$][\w$]*|\d+)$/.test(name) ? name : quote(name, style);
}

/** `{ a, b }` on one line. */
export function braces(items: string[], { padding }: CodeStyle): string {
  return items.length === 0 ? '{}' : `{${padding}${items.join(', ')}${padding}}`;
}

/** Turns code of our own, written with single quotes, semicolons and two spaces, to a style. */
export function restyle(code: string, style: CodeStyle): string {
  return code
    .replace(/^( {2})+/gm, (spaces) => style.indent.repeat(spaces.length / 2))
    .replace(/\/\/.*|\/\*.*?\*\/|'((?:[^'"\\\n])*)'/g, (whole, text?: string) =>
      text === undefined ? whole : style.quote + text + style.quote,
    )
    .replace(/;$/gm, style.semicolon)
    .replace(/\{ (?=\S)|(?<=\S) \}/g, (brace) => (style.padding ? brace : brace.trim()));
}
