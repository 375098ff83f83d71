import type { Locale } from '@glossa/core';
import { useLocale } from '@glossa/react';
import NextLink from 'next/link.js';
import { useRouter } from 'next/navigation.js';
import { type ComponentProps, createElement, type ReactElement } from 'react';
import { siteRouting } from '../href/site-routing.ts';
import type { Href, HrefObject, ParamsOption } from '../href/types.ts';
import { rememberLocale } from './remember-locale.ts';
import { routerAddress } from './router-address.ts';
import { useLocalizeHref } from './use-localize-href.ts';

/** The props of `next/link`, with a default-locale `href`. Without one, it links to this page. */
export type LinkProps<Name extends string = string> = Omit<
  ComponentProps<typeof NextLink>,
  'href' | 'as' | 'locale'
> & {
  /** The locale to link to, which a click remembers. The current one by default. */
  locale?: Locale | undefined;
} & (
    | ({ href: Href<Name> } & ParamsOption<Name>)
    | { href?: HrefObject<Name> | undefined; params?: undefined }
  );

/** A link to a page in the current locale, or in `locale`, under that locale's own path. */
export function Link<const Name extends string = string>(props: LinkProps<Name>): ReactElement;
export function Link({ href, locale, params, ...props }: LinkProps): ReactElement {
  // Without the plugin, this throws with the cause.
  siteRouting();
  const router = useRouter();
  const current = useLocale();
  const path = useLocalizeHref()(href, locale, params);
  const isSwitch = locale !== undefined && locale !== current;

  return createElement(NextLink, {
    // Few visitors switch, and a switcher would otherwise fetch the page in every language.
    ...(isSwitch && { prefetch: false }),
    hrefLang: locale,
    ...props,
    href: path,
    onClick(event) {
      props.onClick?.(event);
      if (locale && !event.defaultPrevented) rememberLocale(locale);
    },
    onNavigate(event) {
      let isPrevented = false;
      props.onNavigate?.({
        preventDefault() {
          isPrevented = true;
        },
      });
      // The query and hash are not known when the page is exported.
      const address = routerAddress(href ? path : path + location.search + location.hash);
      if (isPrevented || address !== path) event.preventDefault();
      if (isPrevented || address === path) return;
      const { scroll, transitionTypes } = props;
      router[props.replace ? 'replace' : 'push'](address, { scroll, transitionTypes });
    },
  });
}
