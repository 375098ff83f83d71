import type { Locale } from '@glossa/core';
import { useRouter as useNextRouter } from 'next/navigation.js';
import { useMemo } from 'react';
import type { Href, HrefFunction, ParamsOption } from '../href/types.ts';
import { rememberLocale } from './remember-locale.ts';
import { routerAddress } from './router-address.ts';
import { useLocalizeHref } from './use-localize-href.ts';

type NextRouter = ReturnType<typeof useNextRouter>;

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
  const router = useNextRouter();
  const localize = useLocalizeHref();
  return useMemo(() => {
    const localized =
      (method: 'push' | 'replace' | 'prefetch') =>
      (href: Href, { locale, params, ...options }: NavigateOptions & ParamsOption<string> = {}) => {
        const path = localize(href, locale, params);
        if (method === 'prefetch') return router.prefetch(routerAddress(path));
        if (locale) rememberLocale(locale);
        router[method](routerAddress(path), options);
      };
    return {
      ...router,
      push: localized('push'),
      replace: localized('replace'),
      prefetch: localized('prefetch'),
    } as Router;
  }, [router, localize]);
}
