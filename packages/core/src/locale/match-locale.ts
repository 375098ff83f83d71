import { describeTag, type TagDescription } from './describe-tag.ts';
import { findLocale, spellingOf } from './find-locale.ts';
import { type Preferences, parsePreferences, type RequestedLocales } from './parse-preferences.ts';

/** Written forms whose readers read each other's, tried only when nothing else fits. */
const SISTER_LANGUAGES = new Map([
  ['nb', 'nn'],
  ['nn', 'nb'],
]);

/** How well an offer in the right language and script fits. Each test outweighs all after it. */
function score(wish: TagDescription, offer: TagDescription, wishes: TagDescription[]): number {
  return [
    !offer.variants || offer.variants === wish.variants,
    offer.region === wish.region,
    offer.group === wish.group,
    wishes.some(
      (other) => other.language === offer.language && other.written.region === offer.region,
    ),
    offer.region === wish.group,
    offer.isMainRegion,
    offer.variants === wish.variants,
    offer.written.region === wish.written.region,
    !offer.written.region,
    offer.written.language === wish.written.language,
  ].reduce((total, passed) => total * 2 + Number(passed), 1);
}

function closest<Supported extends string>(
  wish: TagDescription,
  supported: readonly Supported[],
  wishes: TagDescription[],
): Supported | undefined {
  let best: Supported | undefined;
  let bestScore = 0;
  for (const locale of supported) {
    const offer = describeTag(locale);
    if (offer?.language !== wish.language || offer.script !== wish.script) continue;
    const offerScore = offer.isPseudo ? 0 : score(wish, offer, wishes);
    if (offerScore > bestScore) [best, bestScore] = [locale, offerScore];
  }
  return best;
}

/** `en;q=0` refuses en-GB too, unless a longer tag that covers it is wanted. */
function isRefused(locale: string, { wanted, refused }: Preferences): boolean {
  const name = `${spellingOf(locale)}-`;
  const longestIn = (tags: string[]): number =>
    Math.max(0, ...tags.map((tag) => (name.startsWith(`${spellingOf(tag)}-`) ? tag.length : 0)));
  return longestIn(refused) >= Math.max(longestIn(wanted), 1);
}

/**
 * Picks the supported locale that best fits an `Accept-Language` header, a tag or a list of tags.
 * It never crosses to another script, and gives `undefined` when nothing fits. A visitor who
 * refuses some locales and takes any other gets `defaultLocale`, else the first that is left.
 *
 * @example matchLocale('de-LI,de;q=0.9', ['en', 'de-DE']) // 'de-DE'
 */
export function matchLocale<const Supported extends string>(
  requested: RequestedLocales,
  supported: readonly Supported[],
  { defaultLocale }: { defaultLocale?: string | undefined } = {},
): Supported | undefined {
  const preferences = parsePreferences(requested);
  const { wanted, refused, takesAny } = preferences;
  const offers = refused.length
    ? supported.filter((locale) => !isRefused(locale, preferences))
    : supported;
  let wishes: TagDescription[] = [];
  for (const [position, tag] of wanted.entries()) {
    const exact = findLocale(tag, offers);
    if (exact) return exact;
    // Most visitors name a supported locale first, and never need this.
    if (position === 0) wishes = wanted.flatMap((each) => describeTag(each) ?? []);
    const wish = describeTag(tag);
    const close = wish && closest(wish, offers, wishes);
    if (close) return close;
  }
  for (const wish of wishes) {
    const language = SISTER_LANGUAGES.get(wish.language);
    const close = language && closest({ ...wish, language }, offers, wishes);
    if (close) return close;
  }
  // A bare `*` is what scripts send. It says nothing, so the next strategy decides.
  if (!takesAny || offers.length === supported.length) return undefined;
  return (
    findLocale(defaultLocale ?? '', offers) ?? offers.find((name) => !describeTag(name)?.isPseudo)
  );
}
