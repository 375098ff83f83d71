import type { Spelling } from '@glossa/core/internal';
import { type Routing, splitPath } from '@glossa/core/routing';
import { getScope, runInScope } from '@glossa/server/internal';
import type { APIContext } from 'astro';
import { joinEnding, linkKey, splitEnding } from '../links/paths.ts';

/** The request as the site's middleware is shown it. */
export interface MiddlewareView {
  /** Astro's own context, with the public URL. */
  context: APIContext;
  url: URL;
}

// Registered, since a dev server can load this module twice.
const VIEW = Symbol.for('glossa.astro.view');

/** The view, while the site's middleware runs; not in the page that it calls. */
export function getView(): MiddlewareView | undefined {
  return getScope()?.[VIEW] as MiddlewareView | undefined;
}

export function runInView<Result>(view: MiddlewareView | undefined, run: () => Result): Result {
  return runInScope({ [VIEW]: view }, run);
}

/** Each spelling of a page's path, with its base and with no ending. */
export function spellPath(
  routing: Routing,
  pathname: string,
  locale: string,
): Record<Spelling, string> | undefined {
  const [own] = splitEnding(pathname);
  const match = routing.match(own, locale);
  const path = match?.path.replace(/\/$/, '');
  if (path === undefined) return undefined;
  return {
    unlocalized: routing.base + path,
    public: own,
    prefixed: routing.base + routing.localePrefix(locale) + path,
  };
}

/**
 * A link as the middleware has to spell it to recognize the request. A link to any other page stays
 * public, so that it is still right in a redirect or in `locals`.
 */
export function agreeWithView(routing: Routing, link: string, locale: string): string {
  const seen = getView()?.url.pathname;
  if (!seen || /[?#]|^[^/]/.test(link)) return link;
  const spellings = spellPath(routing, link, locale);
  if (!spellings) return link;
  const [, ending] = splitEnding(link);
  for (const path of [spellings.public, spellings.prefixed, spellings.unlocalized]) {
    if (linkKey(path) === linkKey(seen)) return seen;
    if (!linkKey(seen).startsWith(linkKey(path))) continue;
    // The request's own letters, which may be encoded in another way.
    const start = seen.split('/', splitPath(path).length + 1).join('/');
    return joinEnding(linkKey(start) === linkKey(path) ? start : path, ending);
  }
  return link;
}
