import { importName } from '../../edit/imports.ts';
import type { Source } from '../../edit/source.ts';
import { helperModule, type Rewrite } from './rewrite.ts';

const MODULE = `«import type { Locale } from '@glossa/core';

»/** The app's own names for locales, which Glossa knows by their language tags. */
const NAMES«: Record<string, string>» = {
ENTRIES};

export function localeName(locale«: string»)«: string» {
  return NAMES[locale] ?? locale;
}

export function localeTag«<Name extends string | null | undefined>»(name«: Name») {
  return «(»Object.keys(NAMES).find((tag) => NAMES[tag] === name) ?? name«) as Locale | Exclude<Name, string>»;
}
`;

/**
 * Wraps the code of a locale that goes from Glossa to the app, or back. An app compares and stores
 * names such as `pt_BR` and `zhtw`, so its code goes on seeing those.
 */
export function convertLocale(
  rewrite: Rewrite,
  source: Source,
  name: 'localeName' | 'localeTag',
  code: string,
): string {
  const entries = [...rewrite.otherNames].map(([tag, own]) => `  '${tag}': '${own}',\n`);
  if (entries.length === 0) return code;
  const text = MODULE.replace('ENTRIES', entries.join(''));
  return `${importName(source, helperModule(rewrite, source, 'locale-names', text), name)}(${code})`;
}
