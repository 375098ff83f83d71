import type { Locale } from '@glossa/core';
import { useLocale } from '@glossa/react';
import { useRouter as useNextRouter } from 'next/navigation';
import { useMemo } from 'react';
import { localizeHref } from '../href/localize-href.ts';
import { siteRouting } from '../href/site-routing.ts';
import type { Href, HrefFunction, ParamsOption } from '../href/types.ts';
import { rememberLocale } from './remember-locale.ts';
import { routerAddress } from './router-address.ts';

type NextRouter = ReturnType<typeof useNextRouter>;

/** Next's options for a navigation, and the locale to go to: the current one by default. */
export type NavigateOptions = Parameters<NextRouter['push']>[1] & { locale?: Locale | undefined };

/** Next's router, taking the same targets as `Link`. */
export interface Router extends Omit<NextRouter, 'push' | 'replace' | 'prefetch'> {
  push: HrefFunction<NavigateOptions, void>;
  replace: HrefFunction<NavigateOptions, void>;
  prefetch: HrefFunction<Pick<NavigateOptions, 'locale'>, void>;
}

/** Navigates by default-locale paths: `router.push('/about', { locale: 'es' })`. */
export function useRouter(): Router {
  const router = useNextRouter();
  const current = useLocale();
  return useMemo(() => {
    const localized =
      (method: 'push' | 'replace' | 'prefetch') =>
      (href: Href, { locale, params, ...options }: NavigateOptions & ParamsOption<string> = {}) => {
        const path = localizeHref(siteRouting(), href, locale ?? current, params);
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
  }, [router, current]);
}
