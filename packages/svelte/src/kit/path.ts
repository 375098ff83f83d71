import { routingOptions } from 'virtual:glossa/kit';
import { path as routerPath } from 'virtual:glossa/kit/router';
import type { PathOptions, RegisteredRouting, Routes } from '@glossa/core/routing';
import { needsPrefix } from './links.ts';
import { base, shownPathOf } from './site.ts';
import { requireVisit } from './visit.ts';

const FILE_NAME = /\.[a-z][a-z\d]*$/i;

function untypedPath(name: string, options: PathOptions<Routes, string, string> = {}): string {
  const visit = requireVisit();
  const { locale = visit.locale } = options;
  const forcePrefix = options.forcePrefix ?? needsPrefix(locale, visit);
  const written = routerPath(name, { from: visit.url, ...options, locale, forcePrefix });
  const [, start = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(written) ?? [];
  const hasSlash =
    routingOptions.trailingSlash === 'always' ? !FILE_NAME.test(start) : start === base;
  const link = hasSlash ? start.replace(/\/?$/, '/') : start;
  // A guard that compares the URL with `path('/admin')` must find them equal.
  const isCompared = visit.isGuard && locale === visit.locale && !forcePrefix;
  return ((isCompared && shownPathOf(new URL(link, visit.url), locale)) || link) + suffix;
}

/**
 * The link to a named route, or to a path with params, in the current locale.
 *
 * @example path('tea', { params: { slug } })
 */
export const path = untypedPath as RegisteredRouting['path'];
