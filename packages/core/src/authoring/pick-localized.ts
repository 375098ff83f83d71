import { matchLocale } from '../locale/match-locale.ts';
import type { RequestedLocales } from '../locale/parse-preferences.ts';
import { parseTag } from '../locale/parse-tag.ts';
import { navigatorLanguages } from '../locale/strategies.ts';

/** Languages in the rough order of how many people read them. */
const BY_POPULARITY =
  'en,zh,zh-Hant,hi,es,ar,fr,bn,pt,ru,id,ur,de,ja,mr,vi,te,ha,tr,pa,sw,fil,ta,fa,ko,th,it,gu,am,kn,pl,uk,ml,ms,my,ro,nl,el,hu,cs,sv,he,bg,sr,da,fi,sk,nb,hr';

/** `'en:Hi'` as a locale and a text. What does not open with a locale is all text. */
function splitLabel(item: string): [string, string] {
  const colon = item.indexOf(':');
  const locale = item.slice(0, Math.max(colon, 0));
  return parseTag(locale) ? [locale, item.slice(colon + 1)] : ['und', item];
}

/** A lone text may be prose, so `Tip: …`, `re: …` and `tel:…` must not pass for labels. */
function withoutLabel(text: string): string {
  const [, language] = /^([a-z]{2}|fil|[a-z]{3}(?=[-_]))(?:[-_][A-Za-z\d]+)*:/.exec(text) ?? [];
  const isKnown = language && Intl.NumberFormat.supportedLocalesOf(language).length > 0;
  return isKnown ? splitLabel(text)[1] : text;
}

/**
 * Picks from content that comes in all its languages: `{ en: 'Hi', ko: '안녕' }` or
 * `['en:Hi', 'ko:안녕']`. It takes the best match, else the first. `locales` defaults to
 * `navigator.languages` or, where there is none, to `'popularity'`: the most widely read language.
 */
export function pickLocalized(text: string | readonly string[], locales?: RequestedLocales): string;
export function pickLocalized<Content extends object>(
  text: Content,
  locales?: RequestedLocales,
): NonNullable<Content[keyof Content]> | '';
export function pickLocalized(
  text:
    | string
    | readonly string[]
    | Readonly<Record<string, string | null | undefined>>
    | null
    | undefined,
  locales?: RequestedLocales,
): string;
export function pickLocalized(text: unknown, locales?: RequestedLocales): unknown {
  if (typeof text === 'string') return withoutLabel(text);
  if (typeof text !== 'object' || text === null) return text ?? '';
  const entries: [string, unknown][] = Array.isArray(text)
    ? text.filter((item) => typeof item === 'string').map(splitLabel)
    : Object.entries(text);
  // A CMS sends empty fields for untranslated languages, and fields of its own, such as `_type`.
  const filled = entries.filter(([name, content]) => (content ?? '') !== '' && name[0] !== '_');
  const wanted = [locales ?? navigatorLanguages() ?? 'popularity']
    .flat()
    .map((locale) => (locale === 'popularity' ? BY_POPULARITY : locale));
  const best = matchLocale(
    wanted,
    filled.map(([locale]) => locale),
  );
  return (filled.find(([locale]) => locale === best) ?? filled[0])?.[1] ?? '';
}
