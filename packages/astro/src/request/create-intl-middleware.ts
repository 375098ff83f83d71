import { createI18n } from '@glossa/core';
import { parseSegment } from '@glossa/core/internal';
import { createRouting, type Routing, type RoutingOptions } from '@glossa/core/routing';
import { createLocaleHandler } from '@glossa/server';
import { getScope } from '@glossa/server/internal';
import type { MiddlewareHandler } from 'astro';
import { linkKey } from '../links/paths.ts';
import { getSite } from '../site.ts';
import {
  isErrorPattern,
  publicUrl,
  withoutBody,
  withoutLocaleParam,
  withoutTrailingSlash,
} from './astro-request.ts';
import { type GetRequestConfig, loadTranslator } from './load-translator.ts';
import { getView, runInView } from './middleware-view.ts';
import { requireRouting } from './page-links.ts';
import { getPageState, runInPage } from './page-state.ts';

/** The part of any routing, whatever its routes' types, that tells it from its options. */
type AnyRouting = { readonly options: RoutingOptions };

/**
 * Middleware for a site with its own `[lang]` folder, or with Astro's i18n routing. It sets the
 * request's locale, redirects other spellings of a URL, and rewrites translated paths to the page
 * files: `/es/tienda/42` renders `src/pages/[lang]/shop/[id].astro`.
 *
 * @param given A routing or its options. By default the integration's.
 * @param getConfig Gives a locale's messages. By default the integration's are used.
 *
 * @example
 * export const onRequest = createIntlMiddleware(
 *   { locales: ['en', 'es'], routes: { item: { en: '/shop/[id]', es: '/tienda/[id]' } } },
 *   async (locale) => ({ messages: (await import(`../messages/${locale}.json`)).default }),
 * );
 */
export function createIntlMiddleware(
  given: AnyRouting | RoutingOptions = requireRouting(),
  getConfig?: GetRequestConfig,
): MiddlewareHandler {
  const site = getSite();
  const options = 'options' in given ? given.options : given;
  const { base = import.meta.env?.BASE_URL, trailingSlash = 'ignore' } =
    site?.routing.options ?? {};
  const routing: Routing = createRouting({ base, trailingSlash, ...options });
  const ignoresSlash = !options.trailingSlash && site?.ignoresTrailingSlash;
  const { locales, defaultLocale } = routing;
  const i18n = createI18n({ locales, defaultLocale, messages: {} });
  const handle = createLocaleHandler({ ...site?.detection, routing, i18n, alternateLinks: false });
  // The integration copies such pages to their translated paths, but it knows only its own routes.
  const warned = site?.routing === given && !site.dev ? undefined : new Set<string>();

  return (shown, next) => {
    const context = getView()?.context ?? shown;
    const { routePattern, isPrerendered } = context;
    const requested = publicUrl(
      runInView(undefined, () => context.request.url),
      isPrerendered,
    );
    const url = ignoresSlash ? withoutTrailingSlash(requested) : requested;
    const outer = getPageState();
    const match = routing.match(url);
    const pattern = withoutLocaleParam(routePattern);
    const isErrorPage = isErrorPattern(routePattern);

    const render = async (locale: string, rewrite?: string): Promise<Response> => {
      const state = rewrite ? { url, isLocalized: true } : { url, pattern, isErrorPage, ...outer };
      const t = await loadTranslator(locale, getConfig);
      return runInPage(t, { ...state, routing, hasOwnMessages: !!getConfig }, () => next(rewrite));
    };

    const isPrefixed = match?.source === 'prefix';
    const needsLocale = routePattern === '/404' || pattern !== undefined;
    const isRoot = match?.path === '/';
    const isMoved = isPrefixed && linkKey(match.canonical) !== linkKey(url.pathname);
    if (isPrerendered && !isErrorPage && isMoved && warned?.has(routePattern) === false) {
      warned.add(routePattern);
      console.warn(
        `Links lead to ${match.canonical}, but that page is prerendered at ${url.pathname}. Render it on demand, or give the routes to glossa().`,
      );
    }
    // A prerendered page must stay where it is; so must endpoints and all else outside the locales.
    if (!match || (isPrerendered && !isErrorPage) || !(needsLocale || isPrefixed || isRoot)) {
      return render(isPrefixed ? match.locale : (getScope()?.t?.locale ?? defaultLocale));
    }

    const route = (locale: string): Promise<Response> => {
      const { internal, canonical } = routing.match(url, locale) ?? match;
      // A file such as es/tienda.astro is the page itself, and `[...lang]` fits an unprefixed URL.
      const [, first, second] = routePattern.split('/').map(parseSegment);
      const isOwn = needsLocale
        ? !isPrefixed && first?.isRest && !isErrorPage
        : !second?.names.length;
      return render(locale, isOwn || internal === canonical ? undefined : internal + url.search);
    };
    if (isPrerendered) return route(match.locale);
    return handle(withoutBody(context, url), (_request, scope) =>
      scope?.locale ? route(scope.locale) : render(match.locale),
    );
  };
}
