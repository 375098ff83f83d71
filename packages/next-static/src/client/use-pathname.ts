import { usePathname as useAddress, useParams } from 'next/navigation.js';
import { useContext } from 'react';
import { site, siteRouting } from '../glossa-routing.ts';
import { pagePath } from '../href/page-path.ts';
import { RouteContext, type RouteState } from './route-context.ts';

/** The current page's path as its folders spell it, such as `/about` at `/es/sobre-nosotros`. */
export function usePathname(): `/${string}` {
  return usePage().pathname;
}

type PageState = RouteState & { pathname: `/${string}` };

/** With `cacheComponents` this suspends on a page whose params are unknown, as Next's hooks do. */
export function usePage(): PageState {
  const route = useContext(RouteContext);
  // A component that fails here does so first on the server, or in a test.
  if (!route && (typeof window === 'undefined' || process.env.NODE_ENV !== 'production')) {
    // Without the plugin, this throws with the likelier cause.
    siteRouting();
    throw new Error('Glossa: Link, usePathname and useRouter work only inside the App Router.');
  }
  // biome-ignore lint/correctness/useHookAtTopLevel: `site` is a constant.
  return site.mode === 'export' ? (route as PageState) : usePageAtAddress(route as RouteState);
}

function usePageAtAddress(route: RouteState): PageState {
  const address = useAddress();
  const params = useParams();
  if (route.pathname) return route as PageState;
  const isLocalized = site.mode === 'cookie' || params?.locale !== undefined;
  // Under a layout above `[locale]`, the URL is in the new locale before the provider is.
  const locale = siteRouting().locales.find((each) => each === params?.locale) ?? route.locale;
  const pathname = isLocalized ? pagePath(address, locale) : (address as `/${string}`);
  return { locale, pathname, isLocalized };
}
