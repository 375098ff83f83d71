import type { Locale } from '@glossa/core';
import { siteRouting } from '../glossa-routing.ts';
import { localizeHref } from './localize-href.ts';
import type { Href, HrefFunction, ParamsOption } from './types.ts';

interface RedirectOptions {
  /** The locale to go to. The current one by default. */
  locale?: Locale | undefined;
  /** What it does to the browser's history, as in Next. */
  type?: 'push' | 'replace' | undefined;
}

export type Redirect = HrefFunction<RedirectOptions, never>;

/** It is synchronous, as a guard that forgot an `await` would let everyone through. */
export function createRedirect(
  go: (url: string, type?: 'push' | 'replace') => never,
  here: () => { locale: string | undefined; origin: string | undefined },
): Redirect {
  return ((href: Href, options: RedirectOptions & ParamsOption<string> = {}) => {
    const routing = siteRouting();
    const { locale: current, origin } = here();
    const locale = options.locale ?? current;
    if (!locale) {
      throw new Error('Glossa: the locale is not known here. Write redirect(href, { locale }).');
    }
    // Where URLs have no locale, the prefix tells the proxy of the change.
    const forcePrefix = routing.prefixAt(origin ?? '/') === 'never' && locale !== current;
    const link = { from: origin, forcePrefix };
    go(localizeHref(routing, href, locale, options.params, link), options.type);
  }) as Redirect;
}
