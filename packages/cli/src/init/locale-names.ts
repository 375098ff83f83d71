import { normalizeLocale } from '@glossa/compiler/internal';

/** Country codes that projects use for a language, and that are no language's code. */
const COUNTRIES = new Map([
  ['cn', 'zh-CN'],
  ['cz', 'cs'],
  ['dk', 'da'],
  ['gr', 'el'],
  ['jp', 'ja'],
  ['ua', 'uk'],
  ['vn', 'vi'],
]);
const SCRIPTS = new Map([
  ['simplified', 'Hans'],
  ['traditional', 'Hant'],
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
]);

const languages = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
let byEnglishName: Map<string, string> | undefined;

/** `de` for `german`. */
function languageNamed(name: string): string | undefined {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  byEnglishName ??= new Map(
    letters
      .flatMap((first) => letters.map((second) => first + second))
      .filter((code) => normalizeLocale(code) === code)
      .map((code) => [languages.of(code)?.toLowerCase() ?? '', code]),
  );
  return byEnglishName.get(name);
}

/** The locale that a catalog's name stands for, such as `zh-TW` for `zhtw`, where that is plain. */
export function guessLocale(name: string): string | undefined {
  const lower = name.toLowerCase();
  const [first = '', ...rest] = lower.split(/[-_@ ]/);
  const [, joined = '', region = ''] = /^([a-z]{2})([a-z]{2})$/.exec(lower) ?? [];
  const language = languageNamed(first) ?? first;
  const isJoined =
    language === first && joined && languages.of(joined) && regions.of(region.toUpperCase());
  // Words such as `main` and `menu` also split into two codes.
  const isSpoken = isJoined && (/^(zh|en|es|pt|fr|de)$/.test(joined) || /[A-Z]{2}$/.test(name));
  const parts = isSpoken
    ? [joined, region]
    : [language, ...rest.map((part) => SCRIPTS.get(part) ?? part)];
  const tag = COUNTRIES.get(lower) ?? normalizeLocale(parts.join('-'));
  // Any word of five letters is a well-formed variant, as in `en-backup`.
  const isPlain = tag && /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$/.test(tag);
  // Three-letter codes have aliases, which would make `nav` Navajo.
  const isAlias = language.length === 3 && !tag?.startsWith(language);
  return isPlain && !isAlias && languages.of(tag.split('-')[0] as string) ? tag : undefined;
}

/** As `guessLocale`, but a name that `Intl` takes stays as it is spelled, since code compares with it. */
export function keepSpelling(name: string): string | undefined {
  const guess = guessLocale(name);
  return guess && /^[a-z]{2,3}(-[a-z\d]{2,4})*$/i.test(name) && normalizeLocale(name)
    ? name
    : guess;
}
