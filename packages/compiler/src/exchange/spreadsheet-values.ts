const TRUTH =
  'true false wahr falsch vrai faux verdadero falso vero verdadeiro waar onwaar prawda fałsz истина ложь';

const tests = new Map<string, (text: string) => boolean>();

/**
 * Tells the texts that a spreadsheet in one of these locales takes for a date, a time, an amount or
 * a truth value, and saves in a spelling of its own.
 */
export function valueTest(locales: readonly string[]): (text: string) => boolean {
  const known = tests.get(locales.join());
  if (known) return known;
  const words = new Set([
    'am',
    'pm',
    'e',
    't',
    'de',
    ...'年月日',
    ...['en', ...locales].flatMap(monthNames),
  ]);
  const truth = new Set(TRUTH.split(' '));
  const test = (text: string): boolean => {
    const lower = text.trim().toLowerCase();
    if (truth.has(lower)) return true;
    if (lower.length > 40 || !/\d/.test(lower) || /[^\p{L}\p{M}\p{Sc}\d\s.,:/%+()'’-]/u.test(lower))
      return false;
    return wordsOf(lower).every((word) => words.has(word));
  };
  tests.set(locales.join(), test);
  return test;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
}

function monthNames(locale: string): string[] {
  const styles: Intl.DateTimeFormatOptions[] = [
    { month: 'long' },
    { month: 'short' },
    { month: 'long', day: 'numeric' },
  ];
  const names = styles.flatMap((style) => {
    const { format } = new Intl.DateTimeFormat(locale, {
      ...style,
      calendar: 'gregory',
      timeZone: 'UTC',
    });
    return Array.from({ length: 12 }, (_, month) =>
      wordsOf(format(Date.UTC(2001, month, 1))),
    ).flat();
  });
  return names.flatMap((name) => [name, name.slice(0, 3)]);
}
