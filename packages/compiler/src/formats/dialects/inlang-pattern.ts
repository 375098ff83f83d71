import type { MessagePart } from '@glossa/core/internal';

/** An escape, or braces around a name or markup, in whose `|literals|` any character may stand. */
const TOKEN = /(\\[\\{}]|\{(?:\|(?:\\.|[^|\\])*\||[^{}|])*\})/;
const OPTION = /(@?[\w-]+)(?:\s*=\s*(?:\|((?:\\.|[^|\\])*)\||([^\s|]+)))?/g;
const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u;

/** Reads `Hi {#b}{name}{/b}`. Markup comes out as the text of tags. `value` makes each variable's part. */
export function readPattern(
  text: string,
  value: (name: string) => MessagePart = (name) => ({ name }),
): MessagePart[] {
  return text.split(TOKEN).map((token, index) => {
    if (index % 2 === 0) return token;
    if (token.startsWith('\\')) return token.slice(1);
    const content = token.slice(1, -1).trim();
    if (/^[#/]/.test(content)) return asTag(token);
    if (NAME.test(content)) return value(content);
    throw new Error(`${token} does not name a value; write \\{ and \\} for braces that are text`);
  });
}

/** The options of a function or of markup, such as `type=ordinal`. A variable keeps its `$`. */
export function readOptions(text: string): Map<string, string> {
  return new Map(
    [...text.matchAll(OPTION)].map(([, name = '', literal, bare = '']) => [
      name,
      literal?.replace(/\\(.)/g, '$1') ?? bare,
    ]),
  );
}

/** `{#link href=|/docs|}` as `<link href="/docs">`. */
function asTag(token: string): string {
  const [, sign, name, rest = '', end] =
    /^\{\s*([#/])([^\s/}]*)(.*?)(\/?)\s*\}$/s.exec(token) ?? [];
  if (sign === '/') return `</${name}>`;
  const attributes = [...readOptions(rest)]
    .filter(([option]) => !option.startsWith('@'))
    .map(([option, text]) => ` ${option}="${text.replace(/["<>{}']/g, encodeURIComponent)}"`);
  return `<${name}${attributes.join('')}${end}>`;
}

/** Writes text, in which `tags` become markup, spelled with its options where `known` texts have it. */
export function writeText(text: string, tags: Set<string>, known: string[]): string {
  const markup = known.flatMap((pattern) =>
    pattern.split(TOKEN).filter((token, index) => index % 2 && /^\{\s*#/.test(token)),
  );
  return text.replace(
    /<(\/?)([\w.-]+)(?:\s(?:"[^"]*"|[^"<>])*?)?(\/?)>|[\\{}]/g,
    (found, closes, name?: string, end = '') => {
      // HTML that the source has as text stays that.
      if (!name || !tags.has(name) || known.some((pattern) => pattern.includes(`<${name}`)))
        return found.replace(/[\\{}]/g, '\\$&');
      if (closes) return `{/${name}}`;
      const options = [...found.matchAll(/([\w-]+)="([^"]*)"/g)].map(
        ([, option, value = '']) =>
          ` ${option}=${/^\$\w+$/.test(value) ? value : `|${value.replace(/[\\|]/g, '\\$&')}|`}`,
      );
      return (
        markup.find((token) => asTag(token) === found) ??
        `{#${name}${options.join('')}${end || (name === 'br' ? '/' : '')}}`
      );
    },
  );
}
