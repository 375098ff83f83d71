import { readFluent } from './read-fluent.ts';

/**
 * Makes a catalog from Fluent text, whose common indentation is stripped. Use it as a template tag,
 * where `${…}` is literal text, or call it with a string. Throws on any message with an error.
 */
export function ftl(
  source: TemplateStringsArray | string,
  ...values: unknown[]
): Record<string, string> {
  const text =
    typeof source === 'string'
      ? source
      : source
          .map(
            (piece, index) =>
              (index > 0 ? literal(values[index - 1]) : '') + (piece ?? source.raw[index]),
          )
          .join('');
  const { entries, problems } = readFluent(dedent(text));
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) {
    const causes = errors.map(
      ({ line, key, message }) => `ftl:${line ?? 1}${key ? ` ${key}` : ''}: ${message}`,
    );
    throw Object.assign(new Error(causes.join('\n')), {
      code: 'invalid-message',
      key: errors[0]?.key,
    });
  }
  return Object.fromEntries(entries.map(({ key, message }) => [key, message]));
}

function literal(value: unknown): string {
  const escaped = String(value).replace(
    /["\\\r\n]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `{"${escaped}"}`;
}

function dedent(text: string): string {
  // Fluent indents with spaces only, and code is often indented with tabs.
  const [first = '', ...rest] = text
    .replace(/^[ \t]+/gm, (margin) => margin.replaceAll('\t', '    '))
    .split('\n');
  // Text that starts beside the backtick says nothing of the margin, and its next lines may continue it.
  const measured = rest.filter((line) =>
    (first.trim() ? /^ *(?:#|-?[a-z][\w-]* *=)/i : /\S/).test(line),
  );
  const width = measured.reduce((least, line) => Math.min(least, line.search(/[^ ]/)), Infinity);
  const margin = new RegExp(`^ {0,${measured.length > 0 ? width : 0}}`);
  return [first.trimStart(), ...rest.map((line) => line.replace(margin, ''))].join('\n');
}
