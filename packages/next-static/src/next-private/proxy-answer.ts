// A proxy tells Next what to do through headers, which no public function reads or changes.
import { type NextRequest, NextResponse } from 'next/server.js';

const PASS = 'x-middleware-next';
const REWRITE = 'x-middleware-rewrite';
const REQUEST_HEADERS = 'x-middleware-override-headers';

/** Whether an answer lets the request go on as it is. */
export function isPassing({ headers }: Response): boolean {
  return headers.has(PASS);
}

/** Where an answer rewrites the request to. */
export function rewriteOf({ headers }: Response): string | null {
  return headers.get(REWRITE);
}

/** Makes an answer a rewrite to a path and query on this server. */
export function setRewrite({ headers }: Response, request: NextRequest, target: string): void {
  headers.delete(PASS);
  headers.set(REWRITE, ownOrigin(request) + target);
}

/** Sets a header of the request that goes on, beside those that the answer changes already. */
export function setRequestHeader(
  { headers }: Response,
  request: NextRequest,
  name: string,
  value: string,
): void {
  if (!headers.has(REQUEST_HEADERS)) {
    const unchanged = NextResponse.next({ request }).headers;
    for (const [key, text] of unchanged) if (key !== PASS) headers.set(key, text);
  }
  headers.set(REQUEST_HEADERS, [headers.get(REQUEST_HEADERS) || [], name].flat().join());
  headers.set(`x-middleware-request-${name}`, value);
}

/** Whether Next itself sent the request, to hand an action to a route that has it. */
export function isForwardedAction({ headers }: Request): boolean {
  return headers.has('x-action-forwarded');
}

/**
 * Next calls every loopback address `localhost` in a proxy, and then takes a rewrite to that name
 * for one to another server. It leaves alone a rewrite whose host is not that of `nextUrl`.
 */
function ownOrigin({ nextUrl, url }: NextRequest): string {
  const seen = new URL(url);
  const bound = new URL(process.env.__NEXT_PRIVATE_ORIGIN ?? url);
  const isRenamed = seen.hostname === 'localhost' && /^(?:127\.|\[::1\])/.test(bound.hostname);
  if (!isRenamed || seen.port !== bound.port) return seen.origin;
  nextUrl.hostname = bound.hostname;
  return `${seen.protocol}//${bound.host}`;
}
