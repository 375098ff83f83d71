import type { Node } from '@glossa/compiler/internal';
import type { Source } from '../../edit/source.ts';
import type { Migration } from '../migration.ts';

export const MODULES: RegExp = /^((react|next)-)?i18next(\/|$)/;

/** The many ways to one thing, and its one name. */
const SPELLINGS: [RegExp, string][] = [
  [
    /^i18next:(default\.)?createInstance\(\)|^i18next:default|^react-i18next:getI18n\(\)|^next-i18next[^:]*:i18n\b/,
    'i18n',
  ],
  [/^i18next:(?=(t|use|init|exists|dir|changeLanguage|getFixedT|loadNamespaces)\b)/, 'i18n.'],
  [/^(react|next)-i18next[^:]*:/, ''],
  [/^i18n(\.use\(\))+/, 'i18n'],
  [/^useTranslation\(\)\.0/, 'useTranslation().t'],
  [/^useTranslation\(\)\.1/, 'useTranslation().i18n'],
  [/^useTranslation\(\)\.i18n/, 'i18n'],
  [/\.bind\(\)/, ''],
  [/^default$/, 'serverSideTranslations'],
];

/**
 * What of i18next an expression is, such as `i18n.language` or `useTranslation().t`, or else `''`.
 * Every instance is `i18n`.
 */
export function identify(migration: Migration, source: Source, node: Node): string {
  const id = migration.id(source, node);
  if (!MODULES.test(id.replace(/:.*/s, ''))) return '';
  return SPELLINGS.reduce((name, [pattern, replacement]) => name.replace(pattern, replacement), id);
}
