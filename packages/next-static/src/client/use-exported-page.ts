import { usePathname, useSelectedLayoutSegments } from 'next/navigation.js';
import { useMemo } from 'react';
import { pagePath } from '../href/page-path.ts';
import type { RouteState } from './route-context.ts';

/**
 * The page that an export shows, for its outermost layout. It is read from the router's tree, which is
 * the same in the exported HTML and in the browser. The URL is not: a 404 page is shown at any.
 */
export function useExportedPage(
  locale: string,
  segments: string[],
  slotRoutes: string | undefined,
): Omit<RouteState, 'locale'> {
  const address = usePathname();
  const below = useSelectedLayoutSegments().filter(
    (name) => !/^(\(.*\)$|@|__DEFAULT__$)/.test(name),
  );
  const all = [...segments, ...below].map((name) => (name === '/_not-found' ? '404' : name));
  const isLocalized = all[0] === locale;
  const treePath = `/${all.slice(isLocalized ? 1 : 0).join('/')}` as const;
  // Next tells a layout only the segments of its `children`, which do not lead to a slot's page.
  const slotPath = useMemo(() => {
    if (!slotRoutes || !isLocalized || treePath === '/404') return undefined;
    const path = pagePath(address, locale);
    return new RegExp(slotRoutes).test(path) ? path : undefined;
  }, [address, slotRoutes, locale, isLocalized, treePath]);
  return { pathname: slotPath ?? treePath, isLocalized };
}
