import type { Locale } from '@glossa/core';
import type { RegisteredRouting, Routing, SwitchOptions } from '@glossa/core/routing';

/** What links depend on, which the server and the browser find in different places. */
export interface LinkContext {
  routing(): Routing;
  locale(): string | undefined;
  url(): URL | undefined;
  /** The current page's path in a locale, or `undefined` if it has no translation there. */
  translatePage(locale: string, forcePrefix: boolean | undefined): string | undefined;
}

export type Path = RegisteredRouting['path'];

export interface SwitchLocalePath {
  (url: string | URL, locale: Locale, options?: SwitchOptions): string;
  (locale: Locale, options?: SwitchOptions): string;
}

export function createPath(context: LinkContext): Path {
  const path: Routing['path'] = (name: string, options: { locale?: string | undefined } = {}) => {
    const locale = options.locale ?? context.locale();
    return context.routing().path(name, { from: context.url(), ...options, locale });
  };
  return path as Path;
}

const withoutFileName = (url: URL): string =>
  url.pathname.replace(/(\/|\/index\.html|\.html)$/, '');

export function createSwitchLocalePath(context: LinkContext): SwitchLocalePath {
  const switchUrl = (url: string | URL, locale: string, options: SwitchOptions = {}): string => {
    const routing = context.routing();
    const here = context.url();
    const target = here && new URL(url, here);
    const isHere =
      target && target.host === here.host && withoutFileName(target) === withoutFileName(here);
    if (!isHere || options.params) return routing.switchLocalePath(url, locale, options);
    // Only the page itself knows its slugs, and in which locales it exists.
    const { forcePrefix } = options;
    const path = context.translatePage(locale, forcePrefix);
    return path
      ? path + target.search + target.hash
      : routing.path('/', { locale, forcePrefix, from: here });
  };
  return (first: string | URL, second?: string | SwitchOptions, options?: SwitchOptions) =>
    typeof second === 'string'
      ? switchUrl(first, second, options)
      : switchUrl(context.url() ?? '/', first as string, second);
}
