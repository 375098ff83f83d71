import type { Translator } from '@glossa/core';
import { createLocaleHandler } from '@glossa/server';
import { getScope } from '@glossa/server/internal';
import type { APIContext, MiddlewareHandler } from 'astro';
import { correctLocale } from '../astro-internals/current-locale.ts';
import { takeServerIslandLocale } from '../astro-internals/server-island-locale.ts';
import { sendMessagesOnce } from '../islands/send-messages-once.ts';
import type { LocalizedPage } from '../links/page-table.ts';
import { linkKey } from '../links/paths.ts';
import { takeStaticPath } from '../pages/static-path.ts';
import { getSite, type Site } from '../site.ts';
import {
  isErrorPattern,
  publicUrl,
  referringUrl,
  withoutBody,
  withoutLocaleParam,
  withoutTrailingSlash,
} from './astro-request.ts';
import { getView } from './middleware-view.ts';
import { getPageState, type PageState, runInPage, runInRequest } from './page-state.ts';
import { runMiddleware, type SiteMiddleware } from './run-middleware.ts';

type Render = () => Promise<Response>;

const site = getSite() as Site;
const { routing, i18n } = site;

const handle = createLocaleHandler({
  ...site.detection,
  routing,
  i18n,
  // A page may set its slugs while it renders, so only its head can tell the alternates.
  alternateLinks: false,
});

/** Renders in a locale that is already settled. */
async function render(next: Render, state: PageState, locale: string): Promise<Response> {
  return runInPage(await i18n.load(locale), state, next);
}

/** A page that is rendered on demand: the visitor may be sent to another URL first. */
async function negotiate(context: APIContext, next: Render, state: PageState): Promise<Response> {
  const url = site.ignoresTrailingSlash ? withoutTrailingSlash(state.url) : state.url;
  let isServed = false;
  const response = await handle(withoutBody(context, url), async (_request, scope) => {
    isServed = true;
    const t: Translator =
      scope?.t ?? (await i18n.load(routing.match(url)?.locale ?? routing.defaultLocale));
    const match = routing.match(url, t.locale);
    // The page reads the default locale's slugs, as it does when it is prerendered.
    const candidates = match?.name === undefined ? [] : site.pageByPath.matchAll(match.path);
    const found = candidates.find(({ value }) => value.pattern === state.pattern);
    for (const [name, value] of Object.entries(found?.params ?? {})) {
      if (value && context.params[name] !== undefined) context.params[name] = value;
    }
    return runInPage(t, state, next);
  });
  // A route rule for the page must not keep one visitor's redirect for the next.
  if (!isServed && context.cache?.enabled) context.cache.set(false);
  return response;
}

function servePage(
  context: APIContext,
  next: Render,
  url: URL,
  page: LocalizedPage,
): Promise<Response> {
  const { pattern, locales } = page;
  const isErrorPage = isErrorPattern(pattern);
  const state = {
    url,
    routing,
    pattern,
    locales,
    isErrorPage,
    isLocalized: true,
    isMounted: true,
    isPrerendered: context.isPrerendered,
    ...takeStaticPath(context, locales),
  };
  const match = routing.match(url);
  // After `Astro.rewrite('/404')` the visitor's locale still holds.
  const outer = getPageState() && getScope()?.t?.locale;
  // A missing page is not worth a redirect, but without prefixes only negotiation finds its locale.
  const isSettled = context.isPrerendered || outer || (isErrorPage && routing.prefix !== 'never');
  if (!isSettled) return negotiate(context, next, state);
  const locale = (match?.source !== 'prefix' && outer) || match?.locale;
  return render(next, state, locale ?? routing.defaultLocale);
}

/** Whether no route matched only because a page's URL was spelled in another way. */
function isMisspelled(url: URL): boolean {
  const match = routing.match(url);
  const page = match && site.pageByPath.match(match.path)?.value;
  if (!page?.locales.includes(match?.locale as string) || isErrorPattern(page.pattern))
    return false;
  return linkKey(match?.canonical ?? '') !== linkKey(url.pathname);
}

async function serve(context: APIContext, next: Render): Promise<Response> {
  const { routePattern, isPrerendered } = context;
  const url = publicUrl(context.request.url, site.hasFileUrls);

  const islandLocale = takeServerIslandLocale(context, routing.locales);
  if (islandLocale) {
    const page = referringUrl(context, site.hasFileUrls);
    const isOwn =
      page && (routing.prefix === 'never' || routing.match(page)?.locale === islandLocale);
    const home = new URL(routing.path('/', { locale: islandLocale }), url);
    return render(next, { url: isOwn ? page : home, routing, isLocalized: true }, islandLocale);
  }

  if (routePattern === '/' && site.rootPage) {
    if (!isPrerendered) return negotiate(context, next, { url, routing });
    return new Response(site.rootPage, { headers: { 'content-type': 'text/html; charset=utf-8' } });
  }

  if (routePattern === '/404' && !getPageState() && isMisspelled(url)) {
    const canonical = routing.match(url)?.canonical as string;
    const redirect = async (): Promise<Response> => context.redirect(canonical + url.search, 307);
    // The handler serves some spellings where they are, but Astro has no page there.
    if (!isPrerendered) return negotiate(context, redirect, { url, routing });
    // Only the dev server gets here: a prerendered page has no headers to negotiate with.
    (context.logger ?? console).warn(`${url.pathname} is at ${canonical}. Link to it with path().`);
    return redirect();
  }

  if (routePattern === '/500' && routing.prefix === 'never' && !isPrerendered && !getPageState())
    return negotiate(context, next, { url, routing, isErrorPage: true });

  const page = site.pageByMount.get(routePattern);
  if (page) return servePage(context, next, url, page);

  // Endpoints, other integrations' routes and pages that opted out only get a scope.
  const source =
    (routePattern.startsWith('/_actions/') && referringUrl(context, site.hasFileUrls)) || url;
  const match = routing.match(source);
  const isErrorPage = isErrorPattern(routePattern) || match?.path === '/404';
  const named =
    (isErrorPage || match?.source !== 'path') && match?.source !== 'default' && match?.locale;
  const state: PageState = {
    url: source,
    routing,
    pattern: withoutLocaleParam(routePattern),
    locales: site.routesByHand ? undefined : [],
    isErrorPage,
    isLocalized: site.routesByHand && !!match && !!site.pageAt(match.path),
    isMounted: isErrorPage && site.hasMounts && context.currentLocale === undefined,
    isPrerendered,
  };
  return render(next, state, named || getScope()?.t?.locale || routing.defaultLocale);
}

/** Gives every request a locale, and runs the site's middleware in it. */
export function withLocale(middleware: SiteMiddleware): MiddlewareHandler {
  return (context, next) =>
    runInRequest(async (request) => {
      if (site.error) throw new Error(site.error);
      const isRewrite = !!getPageState();
      const response = await serve(context, () => {
        correctLocale(context);
        return runMiddleware(middleware, context, next);
      });
      // A page with a length is rendered to its end, so all its scripts have been counted.
      const hasNoRepeats = request.scriptCount <= 1 && response?.headers?.has('content-length');
      return isRewrite || hasNoRepeats ? response : sendMessagesOnce(response);
    });
}

/** Glossa's place in Astro's chain. It serves nothing unless `withLocale` is around that chain. */
export const onRequest: MiddlewareHandler = (_context, next) => {
  if (getView()) return next();
  throw new Error(
    'Glossa cannot find the middleware in this version of Astro. Update @glossa/astro.',
  );
};
