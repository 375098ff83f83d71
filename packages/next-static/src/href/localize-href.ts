import type { Routing } from '@glossa/core/routing';
import type { Href, ParamsOption } from './types.ts';

const LEFT_ALONE = /^(?:[a-z][a-z\d+.-]*:|\/\/|[#?.]|$)/i;

/** A target's address in a locale as Next's router takes it, that is, without the base path. */
export function localizeHref(
  routing: Routing,
  href: Href,
  locale: string,
  params?: ParamsOption<string>['params'],
): string {
  if (href instanceof URL) return href.href;
  const { pathname = '', search, ...rest } = typeof href === 'string' ? { pathname: href } : href;
  const parts = { query: search, ...rest };
  const isRoute = Object.hasOwn(routing.options.routes ?? {}, pathname);
  if (!isRoute && LEFT_ALONE.test(pathname)) {
    return pathname + routing.path('/', parts).replace(/^[^?#]*/, '');
  }
  const path = routing.path(pathname as `/${string}`, { params, ...parts, locale });
  return path.slice(routing.base.length).replace(/^(?!\/)/, '/');
}
