import { useLocale } from '@glossa/react';
import { useCallback, useContext, useRef } from 'react';
import { localizeHref } from '../href/localize-href.ts';
import { siteRouting } from '../href/site-routing.ts';
import type { Href, ParamsOption } from '../href/types.ts';
import { RouteContext } from './route-context.ts';

type Localize = (
  href: Href | undefined,
  locale?: string,
  params?: ParamsOption<string>['params'],
) => string;

/** Gives a target's address as seen from the current page, which is also the default target. */
export function useLocalizeHref(): Localize {
  const current = useLocale();
  const route = useContext(RouteContext);
  // A ref, so that the router stays the same object from page to page, as Next's does.
  const here = useRef('/');
  here.current = route?.isLocalized ? route.pathname : '/';
  return useCallback(
    (href, locale = current, params) => {
      const routing = siteRouting();
      const path = localizeHref(routing, href ?? here.current, locale, params);
      // A query or hash alone would stay on this locale's page.
      const isSuffix = locale !== current && /^(?:[?#]|$)/.test(path);
      return isSuffix ? localizeHref(routing, here.current + path, locale) : path;
    },
    [current],
  );
}
