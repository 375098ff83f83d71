import type { RouteMatch, Routing } from '@glossa/core/routing';

/** Proxies and clients refuse a response whose headers pass 8 to 16 kB. */
const LONGEST_LINK_HEADER = 7500;

const CACHE_HEADERS = [
  'cache-control',
  'surrogate-control',
  'cdn-cache-control',
  'cloudflare-cdn-cache-control',
  'netlify-cdn-cache-control',
  'vercel-cdn-cache-control',
];
const SHARED_RULE = /(?:^|,)\s*(?:public\b|(?:s-maxage|max-age)="?0*[1-9])/i;
const PRIVATE_RULE = /(?:^|,)\s*(?:private|no-store)\s*(?:,|$)/i;

/** The hreflang `Link` header of a page, unless it is too long to be safe. */
export function alternateLinks(routing: Routing, url: URL, match: RouteMatch): string | undefined {
  if (routing.locales.length < 2) return undefined;
  const links = routing
    .alternates(url, { locale: match.locale })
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

/** Whether a response asks to be kept by a cache that serves other visitors too. */
function isShared(target: HeaderTarget): boolean {
  return CACHE_HEADERS.some((name) => {
    const rules = target.get(name) ?? '';
    return SHARED_RULE.test(rules) && !PRIVATE_RULE.test(rules);
  });
}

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
      // A cache would hand one visitor's choice to the next, or stop keeping the page.
      if (!isSet && !isShared(target)) target.append(name, value);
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
