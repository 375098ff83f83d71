import type { MessageDescription } from '@glossa/core/internal';
import { suggest } from '../project/closest.ts';
import { translatorOptions } from '../project/config-options.ts';
import type { ResolvedConfig } from '../project/project.ts';
import { checkPlural } from './check-plural.ts';
import type { Report } from './report.ts';

const TYPES = ['number', 'date', 'time', 'plural', 'selectordinal', 'select', 'format', 'auto'];

/** What would be an argument or a tag, had it not been quoted. */
const PLACEHOLDER = /\{\s*([\p{L}\d_.-]+)\s*[,}]|<(\/?)([\p{L}\d_.-]+)\s*(\/?)>/gu;

/** Names that are markup wherever they stand, unlike `<Alt>` or `<file>`. */
const MARKUP = /^(?:[abipu]|em|strong|span|code|small|link|bold|\d+)$/;

/** Reports what is doubtful in one message, whatever other locales say. */
export function checkMessage(
  shape: MessageDescription,
  locale: string,
  config: ResolvedConfig,
  report: Report,
): void {
  for (const choice of shape.choices) checkPlural(choice, locale, report);

  // In a translation, a tag that has lost its pair is reported as one that the source has.
  if (locale === config.defaultLocale) checkUnpaired(shape, report);

  for (const { name, type, style, options } of shape.arguments) {
    if (type && !TYPES.includes(type)) {
      const cause = `{${name}} has the unknown type "${type}" and prints as a plain value.`;
      report('unknown-type', cause + suggest(type, TYPES));
    } else if (!options && (type === 'number' || type === 'date' || type === 'time')) {
      const group = type === 'number' ? 'number' : 'dateTime';
      if (Object.hasOwn(translatorOptions(config, locale).formats?.[group] ?? {}, style)) continue;
      const mend = `define formats.${group}.${style} in the config, or write a "::" skeleton`;
      report('unknown-format', `the style "${style}" is not built in; ${mend}`);
    }
  }
}

function checkUnpaired(shape: MessageDescription, report: Report): void {
  const quoted = findQuoted(shape);
  const tag = shape.texts
    .flatMap(({ unpaired }) => unpaired)
    .find(({ name, closes }) => !quoted.has(name) && (closes || MARKUP.test(name)));
  if (!tag) return;
  const [written, pair] = tag.closes ? ['/', ''] : ['', '/'];
  const cause = `<${written}${tag.name}> has no <${pair}${tag.name}> and is shown as text`;
  report('unpaired-tag', `${cause}; add that in the same branch, or write '<' for the sign`);
}

/**
 * Finds the placeholders that an apostrophe has turned into text. Quoting each brace, as in
 * `'{'name'}'`, is taken to be on purpose, and so is a quoted tag that nothing closes.
 */
export function findQuoted({ texts }: MessageDescription): Map<string, string> {
  const found = texts.flatMap(({ quotations }) =>
    quotations.flatMap((quotation) => [...quotation.matchAll(PLACEHOLDER)]),
  );
  const unpaired = texts.flatMap((text) => text.unpaired);
  const hasPair = (tag: string, closes: boolean): boolean =>
    found.some(([, , slash, name]) => name === tag && !!slash !== closes) ||
    unpaired.some((other) => other.name === tag && other.closes !== closes);
  const quoted = new Map<string, string>();
  for (const [written, name, slash, tag = '', isEmpty] of found) {
    if (name) quoted.set(name, `{${name}}`);
    else if (!quoted.has(tag) && (isEmpty || hasPair(tag, !!slash))) quoted.set(tag, written);
  }
  return quoted;
}
