import { getScope } from '@glossa/server/internal';
import {
  type AnyPath,
  createIsCurrentPath,
  createPath,
  createSwitchLocalePath,
  type IsCurrentPath,
  type LinkContext,
  type Path,
  type SwitchLocalePath,
} from './links/link-functions.ts';
import { looksLikeFile } from './links/paths.ts';
import { agreeWithView } from './request/middleware-view.ts';
import { requireRouting, translatePage } from './request/page-links.ts';
import { getPageState, getRequestState, requirePage } from './request/page-state.ts';
import { getSite } from './site.ts';

export { setAlternateParams } from './request/page-links.ts';

const context: LinkContext = {
  routing: requireRouting,
  isRoute: (name) => Object.hasOwn(requireRouting().options.routes ?? {}, name),
  isShared(path) {
    const site = getSite();
    return site ? site.pageAt(path) === false : looksLikeFile(path);
  },
  isInBaseFolder(path) {
    const page = getSite()?.pageAt(path);
    return !!page && `${page.pattern}/`.startsWith(`${requireRouting().base}/`);
  },
  locale: () => getScope()?.t?.locale,
  url: () => getPageState()?.url,
  translatePage: (locale, forcePrefix) => translatePage(requirePage(), locale, forcePrefix),
};

const publicPath = createPath(context);
const switchPath = createSwitchLocalePath(context);
let hasWarned = false;

/** Keeps a link to another locale from being taken for a plain one, as `/about` could be. */
function choose(link: string): string {
  getRequestState()?.chosenLinks.add(link.replace(/[?#].*/s, ''));
  return link;
}

const requestPath: AnyPath = (href, options) => {
  const link = publicPath(href, options);
  const locale = context.locale();
  if (options?.locale && options.locale !== locale) return choose(link);
  if (locale) return getSite()?.hasMounts ? agreeWithView(requireRouting(), link, locale) : link;
  if (!hasWarned && requireRouting().locales.length > 1) {
    hasWarned = true;
    console.warn(
      `path('${href}') was called outside a request, as at the top of a module, so it leads to the default locale on every page. Call it in a component or a function.`,
    );
  }
  return link;
};

/**
 * The link to a named route, or to a default-locale path such as `/about`, in the current locale.
 * Fragments, other sites, files and paths that have a locale already stay as they are.
 */
export const path: Path = requestPath as Path;

/**
 * The link to a page in another locale; with no URL, to the current page. Where the current page
 * has no translation, it leads to that locale's home page.
 */
export const switchLocalePath: SwitchLocalePath = ((...parameters: Parameters<SwitchLocalePath>) =>
  choose(switchPath(...parameters))) as SwitchLocalePath;

/**
 * Whether a link, as `path` takes or gives it, leads to the current page; with `nested`, also to a
 * page above it.
 *
 * @example <a href={path(href)} aria-current={isCurrentPath(href) ? 'page' : undefined}>
 */
export const isCurrentPath: IsCurrentPath = createIsCurrentPath(context);
