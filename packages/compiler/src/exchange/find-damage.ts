import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { ReturnedRow } from './read-exchange-files.ts';
import { valueTest } from './spreadsheet-values.ts';

/** `#NAME?`, `#¿NOMBRE?`, `#DIV/0!`, `#N/A`, `Err:509`, and a column too narrow to show its value. */
const ERROR_VALUE =
  /^(?:#[¿¡]?[\p{Lu}_/0.]{2,}[?!]|#[NН][/.]?[ABDVД]|(?:Err|Fehler|Erreur|Error?|Errore|Fout|Błąd|Ошибка) ?: ?[57]\d\d|#{4,})$/u;
/** The first byte of a Latin letter or a sign in UTF-8, with the rest, read as Windows-1252. */
const GARBLED_LATIN =
  /[ÂÃ][\x80-\x9f¡-¿‚ƒ„†‡ˆ‰Š‹ŒŽ‘•˜™š›œžŸ€]|\p{Ll}Ã[\u00a0–—“”’…]|â€|ðŸ|ï¿½|ï»¿/u;
const CODE_PAGES = ['windows-1252', 'latin1', 'windows-1250', 'windows-1251', 'macintosh'];

/** Says how a spreadsheet or a wrong encoding has damaged a translation, if one has. */
export function findDamage(
  row: ReturnedRow,
  { source, before = '' }: { source: string; before?: string },
  sourceLocale: string,
): { code: string; message: string } | undefined {
  const text = row.translation;
  const isNew = (pattern: RegExp): boolean =>
    pattern.test(text) && !pattern.test(source) && !pattern.test(before);
  const lost = (cause: string): { code: string; message: string } => ({
    code: 'lost-characters',
    message: `${cause}; have it saved as UTF-8, or as .xlsx`,
  });
  const damaged = (message: string): { code: string; message: string } => ({
    code: 'spreadsheet-damage',
    message,
  });

  if (text.trim() === source.trim()) return undefined;
  if (ERROR_VALUE.test(text.trim())) {
    return damaged(
      `${text.trim()} is a spreadsheet's error, as for a text that begins with =, + or -; type the text again, in an .xlsx export`,
    );
  }
  if (row.isUnguarded && isRewrittenValue(text, source, before, [sourceLocale, row.locale])) {
    return damaged(
      `a spreadsheet seems to have made a date or a number, ${text}, of the text; type it again with an apostrophe before it, or use an .xlsx export`,
    );
  }
  if (text.includes('\ufffd') && !source.includes('\ufffd'))
    return lost('the text has \ufffd where letters were lost');
  if (isNew(GARBLED_LATIN) || isGarbled(text, before, row.locale))
    return lost('the text is UTF-8 that was opened in another encoding');
  const words = text.replace(/\{[^{}]*\}/g, '');
  if (/\?{3}/.test(text) && !/\p{L}/u.test(words) && /\p{L}/u.test(source)) {
    return lost(
      'the text is only question marks, as when it is saved in a code page that lacks its letters',
    );
  }
  // A question mark inside a word, unless it begins the query of an address.
  if (hasMarksFor(text, before) || isNew(/[A-Za-z\u00c0-\u024f]\?+\p{Ll}(?![\w-]*=)/u))
    return lost('the text has "?" where letters were lost');
  return undefined;
}

/** A translator may give a date or a number, but not in place of words, nor of one that was there. */
function isRewrittenValue(
  text: string,
  source: string,
  before: string,
  locales: string[],
): boolean {
  const isValue = valueTest(locales);
  if (!isValue(text)) return false;
  // Truth values come back in capitals.
  if (!/\d/.test(text)) return text === text.toUpperCase() && source !== source.toUpperCase();
  const numbersOf = (value: string): number[] => value.match(/\d+/g)?.map(Number) ?? [];
  const stemsOf = (value: string): string[] =>
    value.toLowerCase().match(/\p{L}{1,3}(?<!\p{L}{4})/gu) ?? [];
  if (/\p{L}/u.test(text.replace(/\dE\+|\dT\d/, ''))) {
    // `05-May` is nobody's spelling, and `05. Mai` is the old text with a zero.
    const keepsAll = <T>(old: T[], now: T[]): boolean => old.every((item) => now.includes(item));
    const isRespelled =
      isValue(before) &&
      keepsAll(numbersOf(before), numbersOf(text)) &&
      keepsAll(stemsOf(before), stemsOf(text));
    return isRespelled || /\d-\p{L}|\p{L}-\d/u.test(text);
  }
  const old = before || source;
  // A setting such as a precision is a small whole number in every language.
  if ([old, text].every((value) => /^(?:0|[1-9]\d{0,3})$/.test(value))) return false;
  return (
    Boolean(before) ||
    text.replace(/\D/g, '') !== source.replace(/\D/g, '') ||
    (/\p{L}{2}/u.test(source) && !isValue(source))
  );
}

/** Whether the text, put back into a code page, is UTF-8 for something in the locale's script. */
function isGarbled(text: string, before: string, locale: string): boolean {
  if (!/\P{ASCII}{2}/u.test(text)) return false;
  return CODE_PAGES.some((page) => {
    // Windows passes the bytes that its code page lacks through as control characters.
    const bytes = Buffer.concat(
      text
        .split(/([\x80-\x9f])/)
        .map((run, index) => iconv.encode(run, index % 2 ? 'latin1' : page)),
    );
    if (!isUtf8(bytes) || bytes.toString('latin1').split('?').length > text.split('?').length)
      return false;
    const repaired = bytes.toString();
    const letters = repaired.match(/\P{ASCII}/gu) ?? [];
    // One pair can be chance, as in Slovak PÄŤ.
    const isCertain =
      letters.length > 1 || page === CODE_PAGES[0] || /\p{Ll}(?:[ĂĹÄ]|√)/u.test(text);
    return (
      repaired === before || (isCertain && letters.every((letter) => scriptOf(locale).test(letter)))
    );
  });
}

function scriptOf(locale: string): RegExp {
  const { script = 'Latn' } = new Intl.Locale(locale).maximize();
  const names = /^(?:Han[st]|Jpan|Kore)$/.test(script)
    ? ['Hani', 'Hira', 'Kana', 'Hang']
    : [script];
  try {
    return new RegExp(
      `[${[...names, 'Zyyy'].map((name) => `\\p{scx=${name}}`).join('')}\\p{P}]`,
      'u',
    );
  } catch {
    return /\p{L}/u;
  }
}

/** Whether the text is the old one with question marks for some letters. */
function hasMarksFor(text: string, before: string): boolean {
  const [now, then] = [[...text], [...before]];
  const changed = then.flatMap((letter, index) =>
    letter === now[index] ? [] : [[letter, now[index]]],
  );
  const isLost = ([letter = '', mark]: (string | undefined)[]): boolean =>
    mark === '?' && /(?!\p{ASCII})[\p{L}\p{M}]/u.test(letter);
  return (
    now.length === then.length &&
    changed.some(isLost) &&
    changed.every(([letter = '']) => letter > '\x7f')
  );
}
