import type { RouteMatch, Routing } from '@glossa/core/routing';

/** Proxies and clients refuse a response whose headers pass 8 to 16 kB. */
const LONGEST_LINK_HEADER = 7500;

/** The hreflang `Link` header of a page, unless it is too long to be safe. */
export function alternateLinks(routing: Routing, url: URL, match: RouteMatch): string | undefined {
  if (routing.locales.length < 2) return undefined;
  // The default locale's spelling is the one that cannot be misread, even where no prefix shows.
  const slash = url.pathname.endsWith('/') ? '/' : '';
  const links = routing
    .alternates(
      `${url.origin}${routing.base}/${routing.defaultLocale}${match.path.replace(/\/?$/, slash)}`,
    )
    .map(({ href, hreflang }) => `<${href}>; rel="alternate"; hreflang="${hreflang}"`)
    .join(', ');
  return links && links.length <= LONGEST_LINK_HEADER ? links : undefined;
}

/** Adds names to a `Vary` header, each once. */
export function mergeVary(names: Iterable<string>, existing?: string | null): string {
  const merged = new Map<string, string>();
  for (const name of [...(existing?.split(',') ?? []), ...names].map((text) => text.trim())) {
    if (name && !merged.has(name.toLowerCase())) merged.set(name.toLowerCase(), name);
  }
  return merged.has('*') ? '*' : [...merged.values()].join(', ');
}

export type HeaderTarget = Pick<Headers, 'get' | 'set' | 'append'>;

/** Adds the handler's headers to the app's. Where the app has had its say, that stands. */
export function addHeaders(target: HeaderTarget, status: number, added: Headers): void {
  for (const [name, value] of added) {
    const existing = target.get(name);
    if (name === 'vary') target.set(name, mergeVary(value.split(','), existing));
    else if (name === 'link') {
      if (status < 300 && !existing?.includes('hreflang=')) target.append(name, value);
    } else if (name === 'set-cookie') {
      const start = value.slice(0, value.indexOf('=') + 1);
      const isSet = existing?.split(', ').some((cookie) => cookie.startsWith(start));
      if (!isSet) target.append(name, value);
    } else if (!existing) target.set(name, value);
  }
}

export function withHeaders(response: Response, added: Headers): Response {
  if (typeof response?.status !== 'number') {
    throw TypeError('The function given to the locale handler must return a Response.');
  }
  // A WebSocket upgrade or a network error can be neither changed nor copied.
  if (response.status < 200) return response;
  // A response with no body can be sent again, so one visitor's cookie must not stay on it.
  if (response.body) {
    try {
      addHeaders(response.headers, response.status, added);
      return response;
    } catch {
      // The headers of a fetched response are immutable.
    }
  }
  const copy = new Response(response.body, response);
  addHeaders(copy.headers, copy.status, added);
  return copy;
}
