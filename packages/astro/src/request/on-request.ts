import type { Translator } from '@glossa/core';
import { createLocaleHandler } from '@glossa/server';
import { getScope } from '@glossa/server/internal';
import type { APIContext, MiddlewareHandler, MiddlewareNext } from 'astro';
import { sendMessagesOnce } from '../islands/send-messages-once.ts';
import { takeServerIslandLocale } from '../islands/server-island-locale.ts';
import { linkKey, reportLinks } from '../pages/built-links.ts';
import { takeStaticPath } from '../pages/static-path.ts';
import { getSite, type LocalizedPage, type Site } from '../site.ts';
import {
  isErrorPattern,
  publicUrl,
  withoutBody,
  withoutLocaleParam,
  withoutTrailingSlash,
} from './astro-request.ts';
import { getHeadLinks } from './page-links.ts';
import { getPageState, type PageState, runInPage } from './page-state.ts';

const site = getSite() as Site;
const { routing, i18n } = site;

const handle = createLocaleHandler({
  routing,
  i18n,
  // A page may set its slugs while it renders, so only its head can tell the alternates.
  alternateLinks: false,
});

/** The visitor's page, for a request that a page makes. */
function referringUrl({ request, url }: APIContext): URL | undefined {
  const referer = request.headers.get('referer');
  if (!referer || !URL.canParse(referer)) return undefined;
  // Behind a proxy the hosts differ, so only the path is taken.
  const page = new URL(url.origin);
  page.pathname = new URL(referer).pathname;
  return publicUrl(page, site.hasFileUrls);
}

/** Renders in a locale that is already settled. */
async function render(
  context: APIContext,
  next: MiddlewareNext,
  state: PageState,
  locale: string,
): Promise<Response> {
  return runInPage(await i18n.load(locale), state, async () => {
    const response = await next();
    if (context.isPrerendered) reportLinks(state.url.pathname, () => getHeadLinks(context));
    return response;
  });
}

/** A page that is rendered on demand: the visitor may be sent to another URL first. */
function negotiate(context: APIContext, next: MiddlewareNext, state: PageState): Promise<Response> {
  const url = site.ignoresTrailingSlash ? withoutTrailingSlash(state.url) : state.url;
  return handle(withoutBody(context, url), async (_request, scope) => {
    const t: Translator =
      scope?.t ?? (await i18n.load(routing.match(url)?.locale ?? routing.defaultLocale));
    const path = routing.match(url, t.locale)?.path ?? '/';
    // The page reads the default locale's slugs, as it does when it is prerendered.
    const found = site.pageByPath
      .matchAll(path)
      .find(({ value }) => value.pattern === state.pattern);
    for (const [name, value] of Object.entries(found?.params ?? {})) {
      if (value && context.params[name] !== undefined) context.params[name] = value;
    }
    return runInPage(t, state, () => next());
  });
}

function servePage(
  context: APIContext,
  next: MiddlewareNext,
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
    ...takeStaticPath(context, locales),
  };
  const match = routing.match(url);
  // After `Astro.rewrite('/404')` the visitor's locale still holds.
  const outer = getPageState() && getScope()?.t?.locale;
  // A missing page is not worth a redirect, but without prefixes only negotiation finds its locale.
  const isSettled = context.isPrerendered || outer || (isErrorPage && routing.prefix !== 'never');
  if (!isSettled) return negotiate(context, next, state);
  const locale = (match?.source !== 'prefix' && outer) || match?.locale;
  return render(context, next, state, locale ?? routing.defaultLocale);
}

/** Whether no route matched only because a page's URL was spelled in another way. */
function isMisspelled(url: URL): boolean {
  const match = routing.match(url);
  const page = match && site.pageByPath.match(match.path)?.value;
  if (!page?.locales.includes(match?.locale as string) || isErrorPattern(page.pattern))
    return false;
  return linkKey(match?.canonical ?? '') !== linkKey(url.pathname);
}

async function serve(context: APIContext, next: MiddlewareNext): Promise<Response> {
  const { routePattern, isPrerendered } = context;
  const url = publicUrl(context.request.url, site.hasFileUrls);

  const islandLocale = takeServerIslandLocale(context, routing.locales);
  if (islandLocale) {
    const page = referringUrl(context);
    const isOwn =
      page && (routing.prefix === 'never' || routing.match(page)?.locale === islandLocale);
    const home = new URL(routing.path('/', { locale: islandLocale }), url);
    return runInPage(await i18n.load(islandLocale), { url: isOwn ? page : home, routing }, () =>
      next(),
    );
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
    context.logger.warn(`${url.pathname} is at ${canonical}. Link to it with path().`);
    return redirect();
  }

  if (routePattern === '/500' && routing.prefix === 'never' && !isPrerendered && !getPageState())
    return negotiate(context, next, { url, routing, isErrorPage: true });

  const page = site.pageByMount.get(routePattern);
  if (page) return servePage(context, next, url, page);

  // Endpoints, other integrations' routes and pages that opted out only get a scope.
  const source = (routePattern.startsWith('/_actions/') && referringUrl(context)) || url;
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
  };
  return render(context, next, state, named || getScope()?.t?.locale || routing.defaultLocale);
}

/** The middleware that the integration adds. It gives every request a locale. */
export const onRequest: MiddlewareHandler = async (context, next) => {
  if (site.error) throw new Error(site.error);
  const isRewrite = !!getPageState();
  const response = await serve(context, next);
  return isRewrite ? response : sendMessagesOnce(response);
};
