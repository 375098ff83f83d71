import type { Locale } from '@glossa/core';
import { siteRouting } from '../glossa-routing.ts';
import { homeOrigin, localizeHref } from '../href/localize-href.ts';
import type { Href, HrefFunction, ParamsOption } from '../href/types.ts';
import { getLocale } from './get-locale.ts';
import { originOf } from './visitor-locale.ts';
import { next } from './work-scope.ts';

interface Options {
  locale?: Locale | undefined;
}

/** A page's public path without the base path, in the current locale or in `locale`. */
export const getPathname = (async (href: Href, options: Options & ParamsOption<string> = {}) => {
  const routing = siteRouting();
  const locale = options.locale ?? (await getLocale());
  const home = options.locale ? undefined : homeOrigin(routing, locale);
  const from = originOf(next().currentWork()?.headers) ?? home;
  return localizeHref(routing, href, locale, options.params, { from });
}) as HrefFunction<Options, Promise<string>>;
