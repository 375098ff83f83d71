import { isSameLocale, knownLocale, normalizeLocale } from '../normalize-locale.ts';
import { headerName } from './parse-sheet.ts';

export interface Columns {
  key: number;
  /** The header says which column has the keys. */
  isNamed?: boolean;
  note?: number;
  /** Weblate's columns. With no id, a row's key is made of its context and its source text. */
  source?: number;
  context?: number;
  fuzzy?: number;
  /** By position. */
  locales: Map<number, string>;
}

const KEY_NAMES =
  /^(?:keys?|(?:message|msg|string|text|translation)(?:id|key)|identifier|name|term)$/;
const NOTE_NAMES = /^(?:description|comments?|notes?|context)$/;
const TEXT_NAMES = /^(?:translation|text|value|message|target|string|msgstr)$/;

let localesByName: Map<string, string> | undefined;

/** What the cells of a header stand for, or `undefined` if they are no header. */
export function findColumns(cells: string[], wanted?: string): Columns | undefined {
  const names = cells.map(headerName);
  let key = names.findIndex((name) => KEY_NAMES.test(name));
  if (key < 0 && names.includes('source') && names.includes('target'))
    return weblateColumns(names, wanted);
  // `id` is Indonesian only beside another key column.
  if (key < 0) key = names.indexOf('id');
  const isNamed = key >= 0;
  const found = cells.map((cell, index) => (index === key ? undefined : localeOf(cell, wanted)));
  // With no key column, the first language's text is the key.
  if (!isNamed)
    key = Math.max(0, names.findIndex(Boolean) - (found[names.findIndex(Boolean)] ? 1 : 0));
  const locales = new Map(
    found.flatMap((locale, index) => (locale ? [[index, locale] as const] : [])),
  );
  const text = names.findIndex((name) => TEXT_NAMES.test(name));
  if (isNamed && locales.size === 0 && text >= 0 && wanted) locales.set(text, wanted);

  const filled = names.filter(Boolean).length;
  const isHeader = isNamed
    ? filled > 1
    : [...locales.keys()].some((index) => index !== key) && locales.size * 2 >= filled;
  const note = names.findIndex((name) => NOTE_NAMES.test(name));
  return isHeader ? { key, isNamed, locales, note: note < 0 ? undefined : note } : undefined;
}

function weblateColumns(names: string[], wanted?: string): Columns {
  const at = (name: string): number | undefined =>
    names.includes(name) ? names.indexOf(name) : undefined;
  return {
    key: at('id') ?? -1,
    isNamed: true,
    locales: new Map(wanted ? [[names.indexOf('target'), wanted]] : []),
    note:
      at('developercomments') ??
      names.findIndex((name) => name !== 'context' && NOTE_NAMES.test(name)),
    source: at('source'),
    context: at('context'),
    fuzzy: at('fuzzy'),
  };
}

/** Reads `pt_br`, `French (fr)`, `German` or `Deutsch`. */
function localeOf(cell: string, wanted?: string): string | undefined {
  const text = cell.replaceAll('"', '').trim();
  const code = (/[([]\s*([\w-]+)\s*[)\]]$/.exec(text)?.[1] ?? text).replace(/\s+/g, '-');
  if (isSameLocale(code, wanted)) return normalizeLocale(code) ?? code;
  return knownLocale(code) ?? (text.length > 2 ? languageNamed(text, wanted) : undefined);
}

function languageNamed(text: string, wanted?: string): string | undefined {
  const name = text.toLowerCase();
  if (wanted && namesOf(wanted).includes(name)) return wanted;
  if (!localesByName) {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const codes = Intl.PluralRules.supportedLocalesOf(
      letters.flatMap((a) => letters.map((b) => a + b)),
    );
    localesByName = new Map(codes.flatMap((code) => namesOf(code).map((known) => [known, code])));
  }
  return localesByName.get(name);
}

const knownNames = new Map<string, string[]>();

/** A locale's names in English and in its own language. */
function namesOf(locale: string): string[] {
  const names =
    knownNames.get(locale) ??
    ['en', locale].map((language) => {
      const options = { type: 'language', languageDisplay: 'standard' } as const;
      return new Intl.DisplayNames(language, options).of(locale)?.toLowerCase() ?? locale;
    });
  knownNames.set(locale, names);
  return names;
}
