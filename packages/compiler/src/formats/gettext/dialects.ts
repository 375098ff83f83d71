import type { Syntax } from '@glossa/core/convert';

/** How an entry writes its placeholders: in a syntax, or in what can be rewritten into one. */
export interface Dialect {
  syntax: Syntax;
  /** Every placeholder has a name, though it be a number. */
  isNamed?: boolean;
  /** Rewrites a text into `syntax`. Throws if it cannot. */
  read?(text: string): string;
  /** The way back, with placeholders spelled as in `model`. */
  write?(text: string, model: string): string;
}

/** What printf's writer gives for a dialect's models, where a bare `%d` is the count. */
const WRITTEN = /%%|%\(([^()]+)\)(s|d|\.\d+f)|%d/g;

/** A dialect whose placeholders have names, which is read as Python's `%(name)s`. */
function withNames(
  field: RegExp,
  spell: (name: string, format: string, model: string) => string,
  doubled?: RegExp,
): Dialect {
  const token = new RegExp(`%|${field.source}`, 'g');
  return {
    syntax: 'printf',
    isNamed: true,
    read(text) {
      let next = 0;
      return text.replace(token, (found) => {
        if (found === '%') return '%%';
        if (found === '{{' || found === '}}') return found.charAt(0);
        const [, name, format = 's'] = /^\$?\{?([\w.]*)(?::(s|d|\.\d+f))?\}?$/.exec(found) ?? [];
        if (name !== undefined) return `%(${name || next++})${format}`;
        throw new Error(`${found} has no ICU equivalent; pass the value ready formatted`);
      });
    },
    write: (text, model) =>
      (doubled ? text.replace(doubled, '$&$&') : text).replace(
        WRITTEN,
        (found, name = 'count', format = 's') =>
          found === '%%' ? '%' : spell(name, format, model),
      ),
  };
}

/** Python's `str.format`, C# and Rust: `{{` is a brace, and apostrophes are text. */
const FORMAT_BRACES = withNames(
  /\{\{|\}\}|\{[^{}]*\}/,
  (name, format) => (format === 's' ? `{${name}}` : `{${name}:${format}}`),
  /[{}]/g,
);

/** `{name}` is a value, and every other brace or apostrophe is text. */
export const LOOSE_BRACES: Dialect = withNames(/\{\w+\}/, (name) => `{${name}}`);

const SHELL = withNames(/\$[A-Za-z_]\w*|\$\{[A-Za-z_]\w*\}/, (name) => `\${${name}}`);

/** Only `%1` to `%99` and `%n` are placeholders, whatever follows them. */
const QT: Dialect = {
  syntax: 'printf',
  read: (text) =>
    text.replace(/%L?([1-9]\d?|n\b)|%/g, (found, name?: string) => {
      if (!name) return '%%';
      return name === 'n' ? found : `%${name}$s`;
    }),
  write: (text, model) =>
    text.replace(/%%|%(\d+)\$s|%d/g, (found, number = 'n') => {
      if (found === '%%') return '%';
      return model.includes(`%L${number}`) ? `%L${number}` : `%${number}`;
    }),
};

export const PRINTF: Dialect = { syntax: 'printf' };
export const PLAIN: Dialect = { syntax: 'plain' };

const FLAGS: [Dialect, string][] = [
  [PRINTF, 'c objc python php perl javascript awk lua java-printf tcl elisp librep go d ruby'],
  [FORMAT_BRACES, 'python-brace csharp rust c++'],
  [LOOSE_BRACES, 'perl-brace'],
  [SHELL, 'sh'],
  [QT, 'qt qt-plural kde kde-kuit ycp smalltalk'],
  [{ syntax: 'ruby' }, 'elixir'],
  [{ syntax: 'icu' }, 'icu icu-message java'],
];

/** By the flag that announces each, such as `c-format`. */
export const DIALECTS: ReadonlyMap<string, Dialect> = new Map(
  FLAGS.flatMap(([dialect, names]) => names.split(' ').map((name) => [`${name}-format`, dialect])),
);
