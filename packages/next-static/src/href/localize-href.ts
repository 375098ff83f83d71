import type { Routing } from '@glossa/core/routing';
import { site } from '../glossa-routing.ts';
import { LEFT_ALONE } from './site.ts';
import type { Href, ParamsOption } from './types.ts';

const originOf = (link: string): string | undefined => /^\w+:\/\/[^/]+/.exec(link)?.[0];

export interface LinkOptions {
  /** The origin that the link is on, for a site with domains. */
  from?: string | undefined;
  forcePrefix?: boolean | undefined;
}

/**
 * A target's address in a locale as Next's router takes it, that is, without the base path. One on
 * another domain is a whole URL.
 */
export function localizeHref(
  routing: Routing,
  href: Href,
  locale: string,
  params?: ParamsOption<string>['params'],
  options?: LinkOptions,
): string {
  if (href instanceof URL) return href.href;
  const { pathname = '', search, ...rest } = typeof href === 'string' ? { pathname: href } : href;
  const parts = { query: search, ...rest };
  const isRoute = Object.hasOwn(routing.options.routes ?? {}, pathname);
  if (!isRoute && LEFT_ALONE.test(pathname)) {
    return pathname + routing.path('/', parts).replace(/^[^?#]*/, '');
  }
  // With no `[locale]` there is never a prefix, though routing keeps one for a page such as `/it`.
  const isBare = site.mode === 'cookie';
  const forcePrefix = isBare || options?.forcePrefix;
  const given = { params, ...parts, ...options, forcePrefix, locale };
  const link = routing.path(pathname as `/${string}`, given);
  const origin = (site.hasDomains && originOf(link)) || '';
  const inBase = link.slice(origin.length + routing.base.length);
  const path = (isBare ? inBase.replace(/^\/[^/?#]*/, '') : inBase).replace(/^(?!\/)/, '/');
  return origin ? origin + routing.base + path : path;
}

/** The origin of a locale's own domain, if it has one. */
export function homeOrigin(routing: Routing, locale: string): string | undefined {
  return site.hasDomains ? originOf(routing.path('/', { locale })) : undefined;
}
