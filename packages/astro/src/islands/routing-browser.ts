import { ambientSource } from '@glossa/core';
import { createRouting, type RoutingOptions } from '@glossa/core/routing';
import { routingOptions } from '#routing-options';
import {
  createPath,
  createSwitchLocalePath,
  type LinkContext,
  type Path,
  type SwitchLocalePath,
} from '../link-functions.ts';

const routing = createRouting(routingOptions as RoutingOptions);

function translatePage(locale: string, forcePrefix: boolean | undefined): string | undefined {
  const here = location.origin + location.pathname;
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel=alternate][hreflang]')];
  if (!links.length || routing.prefix === 'never' || routing.options.domains) {
    return routing.switchLocalePath(here, locale, { forcePrefix });
  }
  // The head is where the server wrote down this page's slugs.
  const link = links.find(({ hreflang }) => hreflang === locale.replaceAll('_', '-'));
  return link && routing.switchLocalePath(new URL(link.href).pathname, locale, { forcePrefix });
}

const context: LinkContext = {
  routing: () => routing,
  locale: () => ambientSource()?.getOptions()?.locale ?? routing.match(location.href)?.locale,
  url: () => new URL(location.href),
  translatePage,
};

export const path: Path = createPath(context);
export const switchLocalePath: SwitchLocalePath = createSwitchLocalePath(context);
