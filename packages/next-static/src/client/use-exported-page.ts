import { usePathname, useSelectedLayoutSegments } from 'next/navigation.js';
import { useMemo } from 'react';
import { site } from '../glossa-routing.ts';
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
  const below = useSelectedLayoutSegments().filter(
    (name) => !/^(\(.*\)$|@|__DEFAULT__$)/.test(name),
  );
  const all = [...segments, ...below].map((name) => (name === '/_not-found' ? '404' : name));
  const isLocalized = all[0] === locale;
  const treePath = `/${all.slice(isLocalized ? 1 : 0).join('/')}` as const;
  const hasPage = isLocalized && treePath !== '/404';
  // biome-ignore lint/correctness/useHookAtTopLevel: `site` is a constant.
  const slotPath = site.hasSlotRoutes && useSlotPath(locale, hasPage ? slotRoutes : undefined);
  return { pathname: slotPath || treePath, isLocalized };
}

/** Next tells a layout only the segments of its `children`, which do not lead to a slot's page. */
function useSlotPath(locale: string, slotRoutes: string | undefined): `/${string}` | undefined {
  const address = usePathname();
  return useMemo(() => {
    if (!slotRoutes) return undefined;
    const path = pagePath(address, locale);
    return new RegExp(slotRoutes).test(path) ? path : undefined;
  }, [address, slotRoutes, locale]);
}
