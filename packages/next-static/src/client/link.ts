import type { Locale } from '@glossa/core';
import NextLink from 'next/link.js';
import { type ComponentProps, createElement, type ReactElement, Suspense } from 'react';
import { site } from '../glossa-routing.ts';
import type { Href, HrefObject, ParamsOption } from '../href/types.ts';
import { rememberLocale } from './remember-locale.ts';
import { useNavigation } from './use-navigation.ts';
import { usePage } from './use-pathname.ts';

/**
 * The props of `next/link`, with a default-locale `href`. Without one, it links to this page. Unless
 * a name is given this is a plain object type, which a wrapper can extend or omit from.
 */
export type LinkProps<Name extends string = string> = Omit<
  ComponentProps<typeof NextLink>,
  'href' | 'as' | 'locale'
> & {
  href?: Href<Name> | undefined;
  params?: ParamsOption<Name>['params'] | undefined;
  /** The locale to link to, which a click remembers. The current one by default. */
  locale?: Locale | undefined;
} & (string extends Name ? unknown : ParamsOption<Name> | { href?: HrefObject<Name> | undefined });

/** A link to a page in the current locale, or in `locale`, under that locale's own path. */
export function Link<const Name extends string = string>(props: LinkProps<Name>): ReactElement;
export function Link(props: LinkProps): ReactElement {
  const { href, locale } = props;
  const pathname = typeof href === 'object' ? href.pathname : href;
  const needsPage = href === undefined || (locale && /^(?:[?#]|$)/.test(pathname ?? ''));
  if (!needsPage) return createElement(Anchor, props);
  const link = createElement(AnchorOnPage, props);
  if (!site.cacheComponents) return link;
  // A prerendered shell does not know its page. A click on the stand-in still finds it.
  return createElement(
    Suspense,
    { fallback: createElement(Anchor, { ...props, here: '/' }) },
    link,
  );
}

function AnchorOnPage(props: LinkProps): ReactElement {
  const { pathname, isLocalized } = usePage();
  return createElement(Anchor, { ...props, here: isLocalized ? pathname : '/' });
}

function Anchor(given: LinkProps & { here?: string }): ReactElement {
  const { href, locale, params, here, ...props } = given;
  const { current, isLocaleHidden, isPlain, localize, go } = useNavigation();
  const isSwitch = locale !== undefined && locale !== current;
  const isCookieSwitch = site.hidesLocale && isSwitch && isLocaleHidden;
  const plain = localize(href, { locale, params, here });
  // Without JavaScript, or in a new tab, only a prefix tells the proxy of the choice.
  const forcePrefix = isCookieSwitch && plain.startsWith('/');
  const path = forcePrefix ? localize(href, { locale, params, here, forcePrefix }) : plain;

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
      // The query and hash are not known when the page is prerendered.
      const target =
        localize(href, { locale, params }) + (href ? '' : location.search + location.hash);
      const isLeftToNext = target === path && isPlain(target, locale);
      if (isPrevented || !isLeftToNext) event.preventDefault();
      if (isPrevented || isLeftToNext) return;
      const { scroll, transitionTypes } = props;
      go(props.replace ? 'replace' : 'push', target, locale, { scroll, transitionTypes });
    },
  });
}
