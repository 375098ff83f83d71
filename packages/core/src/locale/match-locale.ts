import { describeTag, type TagDescription } from './describe-tag.ts';
import { findLocale } from './find-locale.ts';
import { parsePreferences, type RequestedLocales } from './parse-preferences.ts';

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

/**
 * Picks the supported locale that best fits an `Accept-Language` header, a tag or a list of tags.
 * It never crosses to another script, and gives `undefined` when nothing fits.
 *
 * @example matchLocale('de-LI,de;q=0.9', ['en', 'de-DE']) // 'de-DE'
 */
export function matchLocale<const Supported extends string>(
  requested: RequestedLocales,
  supported: readonly Supported[],
): Supported | undefined {
  const { wanted, refused } = parsePreferences(requested);
  const offers = refused.length
    ? supported.filter((locale) => !findLocale(locale, refused))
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
  return undefined;
}
