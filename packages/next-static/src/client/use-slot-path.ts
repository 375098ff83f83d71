import { createMatcher } from '@glossa/core/routing';
import { usePathname } from 'next/navigation.js';
import { useMemo } from 'react';
import { siteRouting } from '../href/site-routing.ts';

/**
 * The current path as its folders spell it, if it is one of `slotRoutes`. Next tells a layout only
 * the segments of its `children`, and these do not lead to a page that lives in a slot alone.
 */
export function useSlotPath(slotRoutes: string[] | undefined): `/${string}` | undefined {
  const address = usePathname();
  return useMemo((): `/${string}` | undefined => {
    if (!slotRoutes) return undefined;
    const routing = siteRouting();
    // A page is exported at its internal path, and moved afterwards.
    const isInternal = typeof window === 'undefined' && process.env.NODE_ENV === 'production';
    const path = isInternal
      ? address.replace(/^\/[^/]+\/?|\/$/g, '')
      : routing.match(routing.base + address)?.path.slice(1);
    const matcher = createMatcher<string>();
    for (const pattern of slotRoutes) matcher.add(pattern, pattern);
    return path !== undefined && matcher.match(`/${path}`) ? `/${path}` : undefined;
  }, [address, slotRoutes]);
}
