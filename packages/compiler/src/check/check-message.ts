import { suggest } from '../project/closest.ts';
import type { ResolvedConfig } from '../project/project.ts';
import { checkPlural } from './check-plural.ts';
import type { MessageShape } from './message-shape.ts';
import type { Report } from './report.ts';

const TYPES = ['number', 'date', 'time', 'plural', 'selectordinal', 'select'];
const TYPED_ARGUMENT = /\{\s*([^\s{},]+)\s*,\s*([^\s{},]+)\s*[,}]/g;
const PLACEHOLDER = /\{\s*[\p{L}\d_.-]+\s*[,}]|<([\p{L}\d_.-]+)\s*\/?>/gu;

/** Reports what is doubtful in one message, whatever other locales say. */
export function checkMessage(
  source: string,
  shape: MessageShape,
  locale: string,
  config: ResolvedConfig,
  report: Report,
): void {
  for (const choice of shape.choices) checkPlural(choice, locale, report);

  for (const { group, name } of shape.styles) {
    const defined = config.formats?.[group] ?? {};
    if (Object.hasOwn(defined, name)) continue;
    const mend = `define formats.${group}.${name} in the config, or write a "::" skeleton`;
    report('unknown-format', `the style "${name}" is not built in; ${mend}`);
  }

  // The tree does not keep an unknown type, so only the source can tell.
  for (const [, name = '', type = ''] of source.includes(',')
    ? source.matchAll(TYPED_ARGUMENT)
    : []) {
    if (TYPES.includes(type) || !shape.values.has(name)) continue;
    const cause = `{${name}} has the unknown type "${type}" and prints as a plain value.`;
    report('unknown-type', cause + suggest(type, TYPES));
  }
}

/**
 * Finds the placeholders that an apostrophe has turned into text. Quoting each brace, as in
 * `'{'name'}'`, is taken to be on purpose, and so is a quoted tag that nothing closes.
 */
export function findQuoted(source: string, shape: MessageShape): Map<string, string> {
  const quoted = new Map<string, string>();
  if (!source.includes("'")) return quoted;
  for (const text of shape.texts) {
    for (const [written, tag] of text.matchAll(PLACEHOLDER)) {
      const isTag = written.endsWith('/>') || source.includes(`</${tag}>`);
      if (!source.includes(written) || (tag && !isTag)) continue;
      const name = tag ?? written.slice(1, -1).trim();
      quoted.set(name, tag ? written : `{${name}}`);
    }
  }
  return quoted;
}
