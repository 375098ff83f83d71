import { usePathname as useAddress, useParams } from 'next/navigation.js';
import { useContext } from 'react';
import { site } from '../glossa-routing.ts';
import { pagePath } from '../href/page-path.ts';
import { siteRouting } from '../href/site-routing.ts';
import { RouteContext, type RouteState } from './route-context.ts';

/** The current page's path as its folders spell it, such as `/about` at `/es/sobre-nosotros`. */
export function usePathname(): `/${string}` {
  return usePage().pathname;
}

/** With `cacheComponents` this suspends on a page whose params are unknown, as Next's hooks do. */
export function usePage(): RouteState & { pathname: `/${string}` } {
  const route = useContext(RouteContext);
  const address = useAddress();
  const params = useParams();
  if (!route) {
    // Without the plugin, this throws with the likelier cause.
    siteRouting();
    throw new Error('Glossa: Link, usePathname and useRouter work only inside the App Router.');
  }
  if (route.pathname) return { ...route, pathname: route.pathname };
  const isLocalized = site.mode === 'cookie' || params?.locale !== undefined;
  // Under a layout above `[locale]`, the URL is in the new locale before the provider is.
  const locale = siteRouting().locales.find((each) => each === params?.locale) ?? route.locale;
  const pathname = isLocalized ? pagePath(address, locale) : (address as `/${string}`);
  return { locale, pathname, isLocalized };
}
