import { type RouteMatch, type Routing, splitPath } from '@glossa/core/routing';
import { createLocaleHandler, type LocaleHandlerOptions } from '@glossa/server';
import type { NextRequest } from 'next/server.js';
import { site } from '../glossa-routing.ts';
import { LOCALE_HEADER, LOCALE_SEGMENT, NOT_FOR_CACHES } from '../href/site.ts';
import { isForwardedAction } from '../next-private/proxy-answer.ts';
import { publicHost } from './public-host.ts';
import type { SiteMap } from './site-map.ts';

/** What Glossa would do with a request if the app had no proxy of its own. */
export interface Plan {
  /** The URL that the visitor asked for. */
  url: URL;
  locale: string;
  /** The path as the folders spell it, with no base path or locale. */
  path: string;
  /** The path under `[locale]` that is to render, with the base path. */
  internal?: string | undefined;
  /** A redirect or a refusal. */
  answer?: Response;
  /** For the response, whoever makes it. */
  headers: Headers;
}

export function createPlanner(
  routing: Routing,
  siteMap: SiteMap,
  options: LocaleHandlerOptions,
): (request: NextRequest) => Promise<Plan> {
  const handle = createLocaleHandler({ ...options, routing });

  return async (request) => {
    const { href, pathname, search, protocol, host, basePath } = request.nextUrl;
    const publicName = publicHost(routing, request.headers) ?? host;
    const url = new URL(`${protocol}//${publicName}${new URL(href).pathname}${search}`);
    const found = routing.match(url);
    const untouched = {
      url,
      locale: found?.locale ?? routing.defaultLocale,
      headers: new Headers(),
    };
    if (!found || site.mode === 'cookie') return { ...untouched, path: pathname };
    const [first, ...rest] = splitPath(pathname);
    if (first === LOCALE_SEGMENT) {
      const told = isForwardedAction(request) && request.headers.get(LOCALE_HEADER);
      const locale = routing.locales.find((each) => each === told);
      if (locale) return { ...untouched, locale, path: join(rest) };
    }
    if (siteMap.isOutside(pathname)) {
      // An image is guarded with its page.
      const isImage = routing.locales.includes(first as string);
      return { ...untouched, path: isImage ? join(rest) : pathname };
    }

    let match: RouteMatch | undefined;
    const { method, headers: sent } = request;
    const answer = await handle(new Request(url, { method, headers: sent }), (_, context) => {
      match = context?.match;
      if (match || !pathname.includes('.') || !siteMap.isNamedPage(found.path)) {
        return new Response(null);
      }
      // The handler takes `/feed.xml` for a file. Where no URL has a locale, it is in that of `/`.
      match = found;
      if (found.source === 'prefix' || routing.prefixAt(url) !== 'never') return new Response(null);
      const home = new URL(
        routing.options.trailingSlash === 'always' ? `${basePath}/` : basePath || '/',
        url,
      );
      return handle(new Request(home, { headers: sent }), (_, atHome) => {
        match = routing.match(url, atHome?.locale);
        return new Response(null);
      });
    });
    const headers = new Headers(answer.headers);
    const location = headers.get('location');
    headers.delete('location');
    // Next replaces `Vary`, and gives a prerendered page a year in shared caches.
    const isPersonal = headers.has('vary') || headers.has('set-cookie');
    const isHostTold = publicName !== (sent.get('host') ?? publicName);
    if (isPersonal || isHostTold) headers.set('cache-control', NOT_FOR_CACHES);
    const page = (location ? routing.match(new URL(location, url)) : match) ?? found;
    return {
      url,
      locale: page.locale,
      path: join(splitPath(page.path)),
      internal: match?.internal,
      headers,
      ...(!answer.ok && { answer }),
    };
  };
}

/** One spelling for each path, so that `/%61dmin` does not get past a guard on `/admin`. */
function join(segments: string[]): string {
  const encode = (text: string): string => encodeURI(text).replace(/[/?#]/g, encodeURIComponent);
  return `/${segments.map(encode).join('/')}`;
}
