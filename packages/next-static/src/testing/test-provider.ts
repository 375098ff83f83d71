import type { Locale } from '@glossa/core';
import { createRouting, type RoutingOptions } from '@glossa/core/routing';
import { TranslationProvider, type TranslationProviderProps } from '@glossa/react';
import { createElement, type ReactElement, useMemo } from 'react';
import { RouteContext, shown } from '../client/route-context.ts';
import type { NextRouter } from '../client/use-navigation.ts';
import { locales, setSiteRouting, siteRouting } from '../glossa-routing.ts';
import { localizeHref } from '../href/localize-href.ts';
import { RouterContexts } from '../next-private/router-contexts.ts';

/** The props of `TranslationProvider`, and the page that a component is to be on. */
export interface TestProviderProps extends TranslationProviderProps {
  locale: Locale;
  /** What glossa.config exports. Without it there is one locale, and links have no prefix. */
  config?: RoutingOptions | undefined;
  /** The current page as its folders spell it, `/` by default. It may have a query. */
  pathname?: string | undefined;
  /** Methods of Next's router, such as a spy for `push`. They get localized paths. */
  router?: Partial<NextRouter> | undefined;
}

/** Stands in for the plugin and for Next's router, in Vitest, Jest and Storybook. */
export function TestProvider(props: TestProviderProps): ReactElement {
  const { config, pathname = '/', router, ...options } = props;
  const { locale } = options;
  // `locales` and `getPathname` are no hooks, so the config cannot travel in a context.
  useMemo(() => {
    setSiteRouting(createRouting(config ?? { locales: [locale], prefix: 'as-needed' }));
    (locales as Locale[]).splice(0, locales.length, ...siteRouting().locales);
    shown.locale = locale;
  }, [config, locale]);
  const state = useMemo(
    () => ({ locale, pathname: pathname.replace(/[?#].*/, '') as `/${string}`, isLocalized: true }),
    [locale, pathname],
  );
  return createElement(
    RouterContexts,
    { router, address: localizeHref(siteRouting(), pathname, locale) },
    createElement(
      RouteContext.Provider,
      { value: state },
      createElement(TranslationProvider, options),
    ),
  );
}
