import { isSameLocale, knownLocale } from '../normalize-locale.ts';
import { findColumns } from './find-columns.ts';
import { headerName } from './parse-sheet.ts';

/** Unlike `name` or `term`, these are no keys that an app would have beside a language's name. */
const SURELY_KEY = /^(?:keys?|(?:message|msg|string|text|translation)(?:id|key))$/;

/** Whether a row could be a key and its text. */
export function isPair(cells: string[]): boolean {
  const [key = '', text = '', ...rest] = cells.map((cell) => cell.trim());
  return key !== '' && text !== '' && !key.startsWith('#') && !rest.some(Boolean);
}

/**
 * Makes the test for a catalog's header. A file may have none, and then a row such as `lang,Deutsch`
 * or `name,Vorname` is a message. That is likely below other pairs, and in a locale's own file.
 */
export function headerTest(
  path = '',
  wanted?: string,
): (cells: string[], above: string[][]) => boolean {
  const names = path
    .split(/[\\/]/)
    .slice(-2)
    .flatMap((name) => name.split('.'));
  const own = wanted
    ? names.some((name) => isSameLocale(name, wanted)) && wanted
    : names.slice(0, -1).map(knownLocale).findLast(Boolean);

  return (cells, above) => {
    const columns = findColumns(cells, wanted ?? (own || undefined));
    if (!columns) return false;
    const followsPairs = above.some(isPair);
    if (!isPair(cells)) return !followsPairs || columns.locales.size > 0;
    const keyName = headerName(cells[columns.key] ?? '');
    if (!followsPairs && !own) return columns.locales.size > 0 || SURELY_KEY.test(keyName);
    const column = columns.key === 1 ? 0 : 1;
    const [heading = '', locale] = [cells[column]?.trim(), columns.locales.get(column)];
    if (!locale) return false;
    const isWanted = isSameLocale(locale, wanted ?? (own || locale));
    if (SURELY_KEY.test(keyName)) {
      // `key,Text` heads a table only at its top.
      const namesLanguage = findColumns(cells)?.locales.size === 1 || isSameLocale(heading, locale);
      return followsPairs
        ? isWanted && namesLanguage
        : isWanted || knownLocale(heading) !== undefined;
    }
    if (/lang|locale/.test(keyName)) return false;
    const isCode = isSameLocale(heading, locale);
    if (followsPairs) return isWanted && isCode && keyName === 'id';
    // `English,Deutsch` heads two languages. `en,Englisch` and `de,Deutsch` are messages.
    const other = columns.locales.get(columns.key);
    const namesTwo =
      other !== undefined &&
      other !== locale &&
      (isWanted ||
        (isSameLocale(other, own || undefined) && isCode === isSameLocale(cells[0], other)));
    return namesTwo || (isWanted && (isCode || Boolean(columns.isNamed)));
  };
}
