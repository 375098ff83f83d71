import type { Syntax } from './syntax.ts';

const ICU_CHOICE = /(?<!\{)\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal)\s*,/;

/** Each pattern finds what is a placeholder in that syntax and unlikely in any other. */
const SIGNS = {
  icu: /(?<![{%$])\{\s*[\p{L}\p{N}_.-]+\s*(?:\}|,\s*(?:number|date|time)\b)/u,
  i18next: /\{\{-?\s*[\p{L}\p{N}_$.-]+\s*(?:,[^{}]*)?\}\}|\$t\([^()\s]/u,
  dollar: /\$\{[\w.]+\}/,
  ruby: /%\{\s*\w+\s*\}|%<\w+>[\d.]*[sdf]/,
  printf:
    /%(?:\(\w+\)|\d\$)[\d.]*[sdifr@]|(?<![\d%])%(?:l?s|l{0,2}d|l{1,2}u|\.\df)(?![\w%])|%1(?!\w)[^%]*%2(?!\w)/,
  symfony: /(?<![\w%])%[A-Za-z_]\w[\w.]+%|\{\{ (limit|count) \}\}[^|{]*\|[^|{]*\{\{ \1 \}\}/,
};

const CLEAR_MAJORITY = 5;

const STRFTIME = /%-?[YyBbmHMI]\b/;

/** These languages write a percentage as `%{value}`. */
const LEADING_PERCENT = /^(?:tr|eu|ku)(?![a-z])/i;

/** How many texts show each syntax. */
export function countSigns(texts: Iterable<string>): Record<keyof typeof SIGNS | 'choice', number> {
  const counts = { choice: 0, icu: 0, i18next: 0, dollar: 0, ruby: 0, printf: 0, symfony: 0 };
  const names = Object.keys(SIGNS) as (keyof typeof SIGNS)[];
  for (const text of texts) {
    if (!/[{%$]/.test(text)) continue;
    if (ICU_CHOICE.test(text)) counts.choice++;
    else {
      for (const name of names) {
        if (SIGNS[name].test(text) && !(name === 'printf' && STRFTIME.test(text))) counts[name]++;
      }
    }
  }
  return counts;
}

/**
 * The syntax of a catalog's texts, or `undefined` when they do not settle it. `${name}` is never
 * detected, since it is also ICU for a price in dollars.
 */
export function detectSyntax(texts: Iterable<string>, locale = ''): Syntax | undefined {
  const { choice, icu, i18next, dollar, ruby, printf, symfony } = countSigns(texts);
  if (choice) return 'icu';
  // A stray `x_{max}` does not outweigh a file full of `%name%`.
  if (symfony > (icu + ruby + printf) * CLEAR_MAJORITY) return 'symfony';
  // `{{name}}` is not valid ICU, so a few single braces beside it are text.
  if (i18next) return i18next > icu + ruby + dollar ? 'i18next' : undefined;
  if (icu) return 'icu';
  if (dollar || symfony) return undefined;
  if (ruby) return ruby > 2 || !LEADING_PERCENT.test(locale) ? 'ruby' : undefined;
  return printf ? 'printf' : undefined;
}
