import type { Locale } from '@glossa/core';
import { useCallback, useMemo } from 'react';
import type { Href, HrefFunction, ParamsOption } from '../href/types.ts';
import { routerAddress } from './router-address.ts';
import { type NextRouter, useNavigation } from './use-navigation.ts';

/** Next's options for a navigation, and the locale to go to: the current one by default. */
type NavigateOptions = Parameters<NextRouter['push']>[1] & { locale?: Locale | undefined };

/** Next's router, taking the same targets as `Link`. */
export interface Router extends Omit<NextRouter, 'push' | 'replace' | 'prefetch'> {
  push: HrefFunction<NavigateOptions, void>;
  replace: HrefFunction<NavigateOptions, void>;
  prefetch: HrefFunction<Pick<NavigateOptions, 'locale'>, void>;
}

/** Navigates by default-locale paths: `router.push('/about', { locale: 'es' })`. */
export function useRouter(): Router {
  const { router, localize, go } = useNavigation();
  return useMemo(() => {
    const localized =
      (method: 'push' | 'replace' | 'prefetch') =>
      (href: Href, { locale, params, ...options }: NavigateOptions & ParamsOption<string> = {}) => {
        const path = localize(href, { locale, params });
        if (method === 'prefetch') router.prefetch(routerAddress(path));
        else go(method, path, locale, options);
      };
    return {
      ...router,
      push: localized('push'),
      replace: localized('replace'),
      prefetch: localized('prefetch'),
    } as Router;
  }, [router, localize, go]);
}

/** Gives a function that shows the current page in another locale, and remembers the choice. */
export function useSetLocale(): (locale: Locale) => void {
  const { localize, go } = useNavigation();
  return useCallback(
    (locale) => {
      const path = localize(undefined, { locale }) + location.search + location.hash;
      go('replace', path, locale, { scroll: false });
    },
    [localize, go],
  );
}
