import type { Routing } from '@glossa/core/routing';
import { useLocale } from '@glossa/react';
import { useRouter } from 'next/navigation.js';
import { useContext, useMemo, useRef, useSyncExternalStore } from 'react';
import { site, siteRouting } from '../glossa-routing.ts';
import { homeOrigin, localizeHref } from '../href/localize-href.ts';
import { pagePath } from '../href/page-path.ts';
import type { Href, ParamsOption } from '../href/types.ts';
import { rememberLocale } from './remember-locale.ts';
import { RouteContext, type RouteState, shown } from './route-context.ts';
import { routerAddress } from './router-address.ts';

export type NextRouter = ReturnType<typeof useRouter>;

export interface Target {
  params?: ParamsOption<string>['params'];
  locale?: string | undefined;
  forcePrefix?: boolean | undefined;
  /** The page that a bare query or hash is on. By default the one shown, which a render cannot know. */
  here?: string | undefined;
}

interface Navigation {
  router: NextRouter;
  current: string;
  /** Whether a page has one URL in every locale, so that only the cookie tells them apart. */
  isLocaleHidden: boolean;
  /** A target's address as seen from the current page, which is also the default target. */
  localize(href: Href | undefined, target: Target): string;
  /** Whether Next's router gets to an address by itself. */
  isPlain(path: string, locale: string | undefined): boolean;
  /** Goes to an address, and remembers the locale if one is named. */
  go(
    method: 'push' | 'replace',
    path: string,
    locale: string | undefined,
    options?: Parameters<NextRouter['push']>[1],
  ): void;
}

const neverChanges = () => (): void => {};

/** A page may be rendered before its host is known, so until it hydrates it is on its own domain. */
function useOrigin(routing: Routing, locale: string): string | undefined {
  return useSyncExternalStore(
    neverChanges,
    () => routing.options.domains && location.origin,
    () => homeOrigin(routing, locale),
  );
}

/** The address on show, as Next's router takes it. */
const shownAddress = (): string => location.pathname.slice(siteRouting().base.length) || '/';

/** The path of the page on show, or the home page's where that has no other locale. */
function shownPage(route: RouteState | undefined, locale: string): string {
  if (site.mode === 'export') return (route?.isLocalized && route.pathname) || '/';
  const { pathname, isLocalized = shown.localizedFiles > 0 } = route ?? {};
  return isLocalized ? (pathname ?? pagePath(shownAddress(), locale)) : '/';
}

/** What `Link` and `useRouter` share. It stays the same object from page to page. */
export function useNavigation(): Navigation {
  // Without the plugin, this throws with the cause.
  const routing = siteRouting();
  const router = useRouter();
  const current = useLocale();
  const route = useRef<RouteState>(undefined);
  route.current = useContext(RouteContext);
  // biome-ignore lint/correctness/useHookAtTopLevel: `site` is a constant.
  const from = site.hasDomains ? useOrigin(routing, current) : undefined;

  return useMemo((): Navigation => {
    const isSwitch = (locale?: string): locale is string => !!locale && locale !== current;
    const isLocaleHidden = !!site.hidesLocale && routing.prefixAt(from ?? '/') === 'never';
    // All that the router has kept is then in the old locale.
    const isStale = (locale?: string): boolean => isLocaleHidden && isSwitch(locale);
    // Next would show an intercepting route over the page in the old locale, and keep its layouts.
    const needsLoad = (path: string, locale?: string): boolean =>
      !!site.intercepted &&
      isSwitch(locale) &&
      path.startsWith('/') &&
      new RegExp(site.intercepted).test(pagePath(path, locale));
    return {
      router,
      current,
      isLocaleHidden,
      localize(href, { locale = current, params, forcePrefix, here }) {
        const link = (target: Href, isForced = forcePrefix): string => {
          const own = target === href ? params : undefined;
          const url = localizeHref(routing, target, locale, own, { from, forcePrefix: isForced });
          // Another domain has a cookie of its own, which only a prefix overrules.
          const isAway =
            site.hasDomains && !isForced && isSwitch(locale) && from && /^https?:/.test(url);
          return isAway && routing.match(url)?.locales.length !== 1 ? link(target, true) : url;
        };
        const path = href === undefined ? '' : link(href);
        // A query or hash alone would stay on this locale's page.
        const isHere = href === undefined || (locale !== current && /^(?:[?#]|$)/.test(path));
        return isHere ? link((here ?? shownPage(route.current, current)) + path) : path;
      },
      isPlain: (path, locale) =>
        !isStale(locale) && !needsLoad(path, locale) && routerAddress(path) === path,
      go(method, path, locale, options) {
        if (locale) rememberLocale(locale);
        const isThere =
          isStale(locale) && path === shownAddress() + location.search + location.hash;
        if (needsLoad(path, locale)) {
          if (isThere) location.reload();
          else location[method === 'push' ? 'assign' : method](routing.base + path);
          return;
        }
        if (!isThere) router[method](routerAddress(path), options);
        if (isStale(locale) && path.startsWith('/')) router.refresh();
      },
    };
  }, [routing, router, current, from]);
}
