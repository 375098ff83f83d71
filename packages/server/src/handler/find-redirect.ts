import type { Routing } from '@glossa/core/routing';
import type { Classifier } from './classify.ts';
import type { Negotiation, PageChoice } from './negotiation.ts';
import type { LocaleHandlerOptions } from './options.ts';
import { canBeRedirected } from './request-kind.ts';
import { isSpeltDifferently } from './spelling.ts';

/** Where to send the visitor, if anywhere. `isRemembered` says that the answer sets the cookie. */
type RedirectFinder = (
  negotiation: Negotiation,
  request: Request,
  url: URL,
  choice: PageChoice,
  isRemembered: boolean,
) => Promise<string | undefined>;

/** The page on its locale's own domain. A prefix keeps the locale where that domain has others. */
function onOwnDomain(routing: Routing, url: URL, locale: string): string | undefined {
  const link = routing.switchLocalePath(url, locale);
  if (link.startsWith('/')) return undefined;
  const forcePrefix = routing.match(link)?.locales.length !== 1;
  return routing.switchLocalePath(url, locale, { forcePrefix });
}

export function createRedirectFinder(
  routing: Routing,
  { detectOn, domainRedirects }: LocaleHandlerOptions,
  classify: Classifier,
): RedirectFinder {
  return async (negotiation, request, url, { locale, match }, isRemembered) => {
    if (!canBeRedirected(request)) return undefined;
    const away =
      domainRedirects && !match.locales.includes(locale) && onOwnDomain(routing, url, locale);
    if (away) return away;
    if (!isSpeltDifferently(url.pathname, match.canonical)) return undefined;

    /** Whether the visitor would stay at the canonical path, and keep the locale there. */
    const settles = async (): Promise<boolean> => {
      const target = new URL(match.canonical + url.search, url);
      // `/en/feed.xml` stays where it is if `/feed.xml` would be taken for an asset.
      const found = classify(request, target);
      if (typeof found === 'string') return false;
      const next = await negotiation.choosePage(routing, target, found, detectOn);
      const stays = !isSpeltDifferently(match.canonical, next.match.canonical);
      return stays && (isRemembered || next.locale === locale);
    };
    if (await settles()) return match.canonical + url.search;

    // The prefix has to stay, but `/EN/ueber-uns` still has one right spelling with it.
    if (match.source !== 'prefix' || routing.match(url)?.locale !== locale) return undefined;
    const prefixed = new URL(routing.switchLocalePath(url, locale, { forcePrefix: true }), url);
    const found = classify(request, prefixed);
    const isBetter =
      prefixed.origin === url.origin &&
      isSpeltDifferently(url.pathname, prefixed.pathname) &&
      typeof found !== 'string' &&
      found.internal === match.internal;
    return isBetter ? prefixed.pathname + url.search : undefined;
  };
}
