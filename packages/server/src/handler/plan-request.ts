import type { RouteMatch } from '@glossa/core/routing';
import type { Classifier } from './classify.ts';
import { cookieSettings, writeCookie } from './cookie.ts';
import { createDetector } from './detector.ts';
import { createRedirectFinder } from './find-redirect.ts';
import { type Choice, Negotiation } from './negotiation.ts';
import type { LocaleHandlerOptions } from './options.ts';
import { alternateLinks, mergeVary } from './response-headers.ts';

/** What is to be done with a request that has a locale. */
export interface Plan extends Choice {
  match?: RouteMatch | undefined;
  redirect?: string | undefined;
  headers: Headers;
}

type Planner = (request: Request, url: URL, found: RouteMatch | undefined) => Promise<Plan>;

/** Keeps the host's locales that `i18n` still supports. Both lists rarely change. */
function createLocaleFilter(): (wanted: readonly string[], had: readonly string[]) => string[] {
  const known = new WeakMap<object, { had: readonly string[]; both: string[] }>();
  return (wanted, had) => {
    const last = known.get(wanted);
    if (last?.had === had) return last.both;
    const both = wanted.filter((locale) => had.includes(locale));
    known.set(wanted, { had, both });
    return both;
  };
}

export function createPlanner(options: LocaleHandlerOptions, classify: Classifier): Planner {
  const { routing, i18n, detectOn } = options;
  const detector = createDetector(options);
  const cookie = cookieSettings(options);
  const findRedirect = routing && createRedirectFinder(routing, options, classify);
  const filterLocales = createLocaleFilter();

  return async (request, url, found) => {
    const site = found ?? routing?.match(new URL(`${routing.base}/`, url));
    const offered = site?.locales ?? i18n?.locales ?? [];
    const locales = i18n ? filterLocales(offered, i18n.locales) : offered;
    const negotiation = new Negotiation(detector, request, locales);
    const headers = new Headers();
    const hostLocale = (): string =>
      routing?.match(new URL(`${routing.base}/`, url))?.locale ?? (i18n?.defaultLocale as string);

    const page = routing && found && (await negotiation.choosePage(routing, url, found, detectOn));
    const choice =
      page ??
      (await negotiation.choose({
        locale: hostLocale(),
        strategy: 'default',
        isDeliberate: false,
      }));

    const isNew = cookie !== undefined && (await negotiation.isNew(choice, hostLocale));
    if (isNew) headers.set('set-cookie', writeCookie(cookie, choice.locale, url));

    const redirect = page && (await findRedirect?.(negotiation, request, url, page, isNew));
    if (negotiation.vary.size) headers.set('vary', mergeVary(negotiation.vary));
    if (routing && page && !redirect && options.alternateLinks !== false) {
      const links = alternateLinks(routing, url, page.match);
      if (links) headers.set('link', links);
    }
    return { ...choice, redirect, headers };
  };
}
