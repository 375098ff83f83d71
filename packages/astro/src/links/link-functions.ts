import type { Locale } from '@glossa/core';
import type {
  PathOptions,
  RegisteredRoutes,
  RegisteredRouting,
  RouteName,
  RouteParams,
  Routing,
  SwitchOptions,
} from '@glossa/core/routing';
import { linkKey, splitEnding } from './paths.ts';

/** What links depend on, which the server and the browser find in different places. */
export interface LinkContext {
  routing(): Pick<Routing, 'base' | 'path' | 'match' | 'switchLocalePath'>;
  isRoute(name: string): boolean;
  /** Whether a path with no base is a file, or anything else that has one URL for all locales. */
  isShared(path: string): boolean;
  /** Whether a path that starts with the base is a page in a folder of that name. */
  isInBaseFolder(path: string): boolean;
  locale(): string | undefined;
  url(): URL | undefined;
  /** The current page's path in a locale, or `undefined` if it has no translation there. */
  translatePage(locale: string, forcePrefix: boolean | undefined): string | undefined;
}

type Elsewhere = '' | `${string}:${string}` | `${'#' | '?' | '.'}${string}`;

/** Any string, but of the literal ones only those that need no params and are no mistyped name. */
type Href<Text extends string> = string extends Text
  ? Text
  : Text extends RouteName
    ? Record<never, never> extends RouteParams<RegisteredRoutes, Text>
      ? Text
      : never
    : Extract<Text, Elsewhere>;

export type Path = RegisteredRouting['path'] &
  (<const Text extends string>(href: Text & Href<Text>, options?: PathOptions) => string);

export interface SwitchLocalePath {
  (url: string | URL, locale: Locale, options?: SwitchOptions): string;
  (locale: Locale, options?: SwitchOptions): string;
}

export type IsCurrentPath = (href: string, options?: { nested?: boolean }) => boolean;

/** `path`, with no regard for the registered routes. */
export type AnyPath = (
  href: string,
  options?: PathOptions<Record<string, string>, string, string>,
) => string;

const SUFFIX = /[?#].*/s;
const OWN_PATH = /^\/(?![/\\])/;

export function createPath(context: LinkContext): AnyPath {
  return (href, options = {}) => {
    const routing = context.routing();
    const { base } = routing;
    const given = { from: context.url(), ...options, locale: options.locale ?? context.locale() };
    const link = (target: string): string => (routing.path as AnyPath)(target, given);
    if (options.params || context.isRoute(href)) return link(href);
    if (!OWN_PATH.test(href)) return href;

    const pathname = href.replace(SUFFIX, '');
    const hasBase = `${pathname}/`.startsWith(`${base}/`);
    const whole = hasBase ? href : base + href;
    const match = routing.match(whole);
    if (match?.source === 'prefix')
      return options.locale ? routing.switchLocalePath(whole, options.locale, options) : whole;

    const start = base && hasBase && !context.isInBaseFolder(pathname) ? base.length : 0;
    if (!context.isShared(pathname.slice(start)))
      return link(href.slice(start).replace(/^\/?/, '/'));
    return href + (SUFFIX.exec(link('/'))?.[0] ?? '');
  };
}

export function createSwitchLocalePath(context: LinkContext): SwitchLocalePath {
  const switchUrl = (url: string | URL, locale: string, options: SwitchOptions = {}): string => {
    const routing = context.routing();
    const here = context.url();
    const target = here && new URL(url, here);
    const isHere = target && target.host === here.host && keyOf(target) === keyOf(here);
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

export function createIsCurrentPath(context: LinkContext): IsCurrentPath {
  const path = createPath(context);
  return (href, { nested } = {}) => {
    const here = context.url();
    const link = path(href);
    const target =
      here && !/^(?:#|$)/.test(link) && URL.canParse(link, here) && new URL(link, here);
    if (!target || target.host !== here.host) return false;
    // Compared as pages, since a translated page need not be below its translated section.
    const [wanted, current] = [target, here].map((url) =>
      linkKey(context.routing().match(keyOf(url), context.locale())?.path ?? keyOf(url)),
    );
    return wanted === current || (!!nested && !!current?.startsWith(`${wanted}/`));
  };
}

const keyOf = (url: URL): string => splitEnding(url.pathname)[0];
