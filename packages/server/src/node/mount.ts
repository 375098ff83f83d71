import type { IncomingMessage } from 'node:http';

/** What Express and Connect add to Node's request. */
export interface NodeRequest extends IncomingMessage {
  originalUrl?: string | undefined;
  baseUrl?: string | undefined;
  protocol?: string | undefined;
  body?: unknown;
  app?: { get?(setting: string): unknown } | undefined;
}

/** The part of the path that the framework cut off, when the middleware is mounted below the root. */
function mountOf({ baseUrl, originalUrl = '', url = '' }: NodeRequest): string {
  if (baseUrl !== undefined) return baseUrl;
  const rest = [url, url.slice(1)].find((end) => originalUrl.endsWith(end));
  return rest === undefined ? '' : originalUrl.slice(0, originalUrl.length - rest.length);
}

/** The path and the query that were asked for, with the mount. */
export function targetOf(incoming: NodeRequest): string {
  return (mountOf(incoming) ? incoming.originalUrl : incoming.url) ?? '/';
}

/** Points `req.url` at a URL, less the mount, which the framework puts back by itself. */
export function rewriteUrl(incoming: NodeRequest, { pathname, search }: URL): void {
  const mount = mountOf(incoming);
  const path =
    (pathname.startsWith(`${mount}/`) ? pathname.slice(mount.length) : pathname) + search;
  incoming.url = path;
  if (!mount || incoming.originalUrl?.startsWith(`${mount}/`)) return;
  // At the mount itself, Connect lends the URL a slash and takes one back later: `/docs` + `en`.
  let url = path;
  Object.defineProperty(incoming, 'url', {
    get: () => url,
    set: (value: string) => {
      url = value === mount + path.slice(1) ? mount + path : value;
    },
  });
}
