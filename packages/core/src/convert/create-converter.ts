import { isMessage } from '../catalog/lookup.ts';
import { nest } from '../catalog/nest.ts';
import { createError } from '../error.ts';
import { MAX_DEPTH } from '../limits.ts';
import type { Converter } from '../types/converter.ts';
import { convertCatalog } from './convert-catalog.ts';
import type { ConvertOptions } from './entries.ts';

/** A copy of a group with its text alone. Functions, precompiled messages and data go to `kept`. */
function textOf(group: object, prefix: string, kept: Map<string, unknown>, depth = 0): object {
  // `convertCatalog` reports a group that is deeper, or that holds itself.
  if (depth > MAX_DEPTH) return group;
  const members = Object.entries(group).flatMap(([name, value]): [string, unknown][] => {
    if (typeof value === 'string') return [[name, value]];
    if (value && typeof value === 'object' && !isMessage(value) && Object.keys(value).length > 0) {
      return [[name, textOf(value, `${prefix}${name}.`, kept, depth + 1)]];
    }
    kept.set(prefix + name, value);
    return [];
  });
  return Object.fromEntries(members);
}

/**
 * Makes the `convert` option of `createI18n` and the loaders, for catalogs that arrive at run time
 * with plural objects or in another syntax. A message that cannot be converted is reported.
 *
 * @example createI18n({ locales, load, convert: createConverter({ syntax: 'i18next' }) })
 */
export function createConverter(
  options: Pick<ConvertOptions, 'syntax' | 'tags' | 'contexts'> = {},
): Converter {
  return (catalog, locale, { namespace, report }) => {
    const kept = new Map<string, unknown>();
    const text = textOf(catalog, '', kept);
    const { messages, problems } = convertCatalog(text, { ...options, locale, namespace });
    for (const { severity, key: relative, message } of problems) {
      if (severity !== 'error') continue;
      const key = [namespace, relative].filter(Boolean).join('.');
      const detail = `invalid-message: ${key} (${locale}) ${message}`;
      report(createError('invalid-message', detail, { key, locale }));
    }
    return nest({ ...messages, ...Object.fromEntries(kept) });
  };
}
