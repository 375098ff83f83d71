import { chooseSpelling, type PathCondition, type Spelling } from '@glossa/core/internal';
import { getLocale } from '@glossa/server';
import type { APIContext, MiddlewareHandler, MiddlewareNext, RewritePayload } from 'astro';
import { findBarePage, localizeUrl } from '../links/localize-url.ts';
import { joinEnding, linkKey, splitEnding } from '../links/paths.ts';
import { getSite, type Site } from '../site.ts';
import { referringUrl } from './astro-request.ts';
import { getView, runInView, spellPath } from './middleware-view.ts';
import { getRequestState, type PageState, requirePage } from './page-state.ts';

/** The site's middleware, and what the build found out about it. */
export interface SiteMiddleware {
  chain: MiddlewareHandler;
  /** Empty if there is nothing to show the URL to. */
  order: Spelling[];
  conditions: PathCondition[];
  localizeLinks?: ((response: Response, page: PageState, locale: string) => Response) | undefined;
}

/** The URL and the route pattern to show. It throws sooner than let a request past a guard. */
function spell(site: Site, middleware: SiteMiddleware, context: APIContext, page: PageState) {
  if (middleware.order.length === 0) return undefined;
  const { routing } = site;
  const locale = getLocale();
  const url = new URL(context.url);
  // Astro also serves a page at its URL without the base.
  if (!page.isErrorPage && !routing.match(url)) url.pathname = routing.base + url.pathname;
  const paths = page.isMounted ? spellPath(routing, url.pathname, locale) : undefined;
  if (!paths) return undefined;
  // `/admin/a.png` is served without a redirect to its locale, since it looks like a file.
  const [canonical] = splitEnding(routing.match(paths.public, locale)?.canonical ?? paths.public);
  if (!page.isErrorPage && linkKey(canonical) !== linkKey(paths.public)) paths.public = canonical;
  const bare = (name: Spelling): string => linkKey(paths[name].slice(routing.base.length));
  const spelling = chooseSpelling(
    middleware.order,
    middleware.conditions,
    { unlocalized: bare('unlocalized'), public: bare('public'), prefixed: bare('prefixed') },
    routing.base,
  );
  if (!spelling) {
    throw new Error(
      `The middleware tests for ${url.pathname} both with and without its locale. Use one form, or set \`middlewareUrl\`.`,
    );
  }
  if (spelling === 'public' && paths.public === splitEnding(context.url.pathname)[0])
    return undefined;
  const [, ending] = splitEnding(url.pathname);
  const isRoot = spelling === 'unlocalized' && bare(spelling) === '/' && ending === '.html';
  url.pathname = joinEnding(paths[spelling], isRoot ? '/index.html' : ending);
  const plain = page.pattern ?? context.routePattern;
  const patterns = {
    unlocalized: plain,
    public: routing.patterns(plain).find((each) => each.locale === locale)?.pattern ?? plain,
    prefixed: joinEnding(routing.localePrefix(locale) + plain, ''),
  };
  const routePattern = page.isErrorPage ? plain : patterns[spelling];
  const isSame = url.href === context.url.href && routePattern === context.routePattern;
  return isSame ? undefined : { url, routePattern };
}

/** A copy of the context that shows another URL. The page goes on reading the original. */
function showUrl(context: APIContext, shown: Pick<APIContext, 'url' | 'routePattern'>): APIContext {
  const { request, url } = context;
  const written = request.url;
  // A request's body can be read only once, so there is one request, which asks who is reading.
  Object.defineProperty(request, 'url', {
    configurable: true,
    get: () => (getView()?.url === shown.url ? shown.url.href : written),
  });
  const isRewritten = linkKey(context.originPathname) !== linkKey(withoutBase(url));
  const originPathname = isRewritten ? context.originPathname : withoutBase(shown.url);
  return Object.defineProperties({} as APIContext, {
    ...Object.getOwnPropertyDescriptors(context),
    ...Object.getOwnPropertyDescriptors({ ...shown, originPathname }),
  });
}

const withoutBase = ({ pathname }: URL): string =>
  pathname.slice(getSite()?.routing.base.length) || '/';

/** Where a redirect or a rewrite that names no locale leads for this visitor. */
function localizeTarget(site: Site, context: APIContext, target: string): string | undefined {
  const { routing } = site;
  const here = context.url;
  if (!URL.canParse(target, here) || !/^(?:\/|https?:)/.test(target)) return undefined;
  const url = new URL(target, here);
  const isOwn = url.origin === here.origin || url.origin === site.origin;
  const found = isOwn && findBarePage(site, url);
  if (!found || getRequestState()?.chosenLinks.has(url.pathname)) return undefined;

  let locale: string | undefined = getLocale();
  if (!requirePage().isLocalized && routing.match(here)?.source !== 'prefix') {
    // An endpoint has no language, but the page that called it has. Else the target negotiates.
    const referrer = referringUrl(context, site.hasFileUrls);
    const match = referrer && routing.match(referrer);
    if (match?.source === 'prefix') locale = match.locale;
    else if (!found.page.isPrerendered) locale = undefined;
  }
  const path = locale && localizeUrl(site, url, locale);
  return path && (target.startsWith('/') ? path : new URL(path, url).href);
}

function localizePayload(site: Site, context: APIContext, payload: RewritePayload): RewritePayload {
  const target = localizeTarget(
    site,
    context,
    payload instanceof Request ? payload.url : `${payload}`,
  );
  if (!target) return payload;
  return payload instanceof Request ? new Request(target, payload) : new URL(target, context.url);
}

const leadsTo = (target: string, url: URL): boolean =>
  URL.canParse(target, url) && new URL(target, url).href === url.href;

/** @param seen The URL that the code which redirects has seen. */
function localizeRedirect(
  site: Site,
  context: APIContext,
  response: Response,
  seen: URL,
): Response {
  const location = response.headers.get('location');
  const target = location && localizeTarget(site, context, location);
  // Code that leaves `/de/shop` for `/shop` means to leave the locale.
  if (!target || (leadsTo(target, seen) && !leadsTo(location, seen))) return response;
  const copy = new Response(response.body, response);
  copy.headers.set('location', target);
  return copy;
}

/**
 * Runs the site's middleware so that its guards hold in every locale: it is shown the spelling of
 * the URL that it tests for, and where it sends the visitor is put in their language.
 */
export async function runMiddleware(
  middleware: SiteMiddleware,
  context: APIContext,
  next: MiddlewareNext,
): Promise<Response> {
  const site = getSite() as Site;
  const isLocalizing = site.hasMounts || !!middleware.localizeLinks;
  const localize = (payload: RewritePayload): RewritePayload =>
    site.hasMounts ? localizePayload(site, context, payload) : payload;
  const { rewrite } = context;
  let rendered: Promise<Response> | undefined;

  const render = async (payload?: RewritePayload): Promise<Response> => {
    let response = await next(payload && localize(payload));
    if (isLocalizing) response = localizeRedirect(site, context, response, context.url);
    return middleware.localizeLinks?.(response, requirePage(), getLocale()) ?? response;
  };

  const run = async (shown?: ReturnType<typeof spell>): Promise<Response> => {
    const own = shown ? showUrl(context, shown) : context;
    own.rewrite = (payload) => runInView(undefined, () => rewrite(localize(payload)));
    const given = await runInView({ context, url: own.url }, () =>
      middleware.chain(own, (payload) => {
        rendered = runInView(undefined, () => render(payload));
        return rendered;
      }),
    );
    const response = (given ?? (await rendered)) as Response;
    // Astro explains a missing response. The page's own redirect is localized already.
    const location = response instanceof Response && response.headers.get('location');
    const page = await rendered?.catch(() => undefined);
    if (!location || !isLocalizing || location === page?.headers.get('location')) return response;
    // Code that sends `/` to `/de` has to see that the visitor has arrived.
    const isLoop = shown && !leadsTo(location, shown.url) && leadsTo(location, context.url);
    if (isLoop && !rendered && context.request.method === 'GET') return run();
    return localizeRedirect(site, context, response, shown?.url ?? context.url);
  };
  return run(spell(site, middleware, context, requirePage()));
}
