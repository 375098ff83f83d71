import type { Locale } from '@glossa/core';
import { localizeHref } from '../href/localize-href.ts';
import { siteRouting } from '../href/site-routing.ts';
import type { Href, HrefFunction, ParamsOption } from '../href/types.ts';
import { getLocale } from './get-locale.ts';

interface Options {
  locale?: Locale | undefined;
}

/** A page's public path without the base path, as Next's `redirect` takes it. */
export const getPathname = (async (href: Href, options: Options & ParamsOption<string> = {}) =>
  localizeHref(
    siteRouting(),
    href,
    options.locale ?? (await getLocale()),
    options.params,
  )) as HrefFunction<Options, Promise<string>>;
