import { ambientSource } from '@glossa/core';
import * as router from '#router';
import {
  createIsCurrentPath,
  createPath,
  createSwitchLocalePath,
  type IsCurrentPath,
  type LinkContext,
  type Path,
  type SwitchLocalePath,
} from '../links/link-functions.ts';
import { looksLikeFile } from '../links/paths.ts';

const routing = {
  base: router.base,
  path: router.path,
  match: router.match,
  switchLocalePath: router.switchLocalePath,
};

function translatePage(locale: string, forcePrefix: boolean | undefined): string | undefined {
  const here = location.origin + location.pathname;
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel=alternate][hreflang]')];
  if (!links.length || router.sharesPaths)
    return routing.switchLocalePath(here, locale, { forcePrefix });
  // The head is where the server wrote down this page's slugs.
  const link = links.find(({ hreflang }) => hreflang === locale.replaceAll('_', '-'));
  return link && routing.switchLocalePath(new URL(link.href).pathname, locale, { forcePrefix });
}

const context: LinkContext = {
  routing: () => routing,
  isRoute: router.isRoute,
  isShared: (path) =>
    !router.oddPages.test(path) && (looksLikeFile(path) || router.sharedPages.test(path)),
  isInBaseFolder: (path) => router.oddPages.test(path),
  locale: () => ambientSource()?.getOptions()?.locale ?? routing.match(location.href)?.locale,
  url: () => new URL(location.href),
  translatePage,
};

export const path: Path = /* @__PURE__ */ createPath(context) as Path;
export const switchLocalePath: SwitchLocalePath = /* @__PURE__ */ createSwitchLocalePath(context);
export const isCurrentPath: IsCurrentPath = /* @__PURE__ */ createIsCurrentPath(context);
