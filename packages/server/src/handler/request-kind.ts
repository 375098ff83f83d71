const PURPOSE_HEADERS = ['sec-purpose', 'purpose', 'x-purpose', 'x-moz'];
const ROUTER_PREFETCH_HEADERS = ['next-router-prefetch', 'x-middleware-prefetch'];

/** Whether a visitor is opening the page, as opposed to a prefetch, a frame or a script's fetch. */
export function isVisit(request: Request): boolean {
  const { headers } = request;
  // Node's own fetch sends no destination, and browsers send none over plain HTTP.
  const destination = headers.get('sec-fetch-dest') ?? 'document';
  return (
    destination === 'document' &&
    canBeRedirected(request) &&
    !PURPOSE_HEADERS.some((name) => /prefetch|prerender|preview/i.test(headers.get(name) ?? '')) &&
    !ROUTER_PREFETCH_HEADERS.some((name) => headers.has(name))
  );
}

/** Whether a request follows a link on the site itself. */
export function isFromSite({ headers }: Request, url: URL): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site === 'same-origin';
  return headers.get('referer')?.split('/', 3)[2] === url.host;
}

/** A browser fails a CORS preflight or a WebSocket handshake that is redirected. */
export function canBeRedirected({ method, headers }: Request): boolean {
  return method !== 'OPTIONS' && !/\bwebsocket\b/i.test(headers.get('upgrade') ?? '');
}
