import type { FallbackConfig } from '../locale/fallback-chain.ts';

export const PREFIX_MODES = ['always', 'as-needed', 'never'] as const;

/** One value for each locale. A locale that is left out takes its fallback's. */
export type ByLocale<Value> = { readonly [locale: string]: Value | undefined };

/** Named routes: a path for each locale, or one path for all. */
export type Routes = { readonly [name: string]: string | ByLocale<string> };

/** A host, such as `example.de` or `https://example.de:8443`, and the locales that live on it. */
export interface DomainOptions {
  domain: string;
  /** The locale that needs no prefix there. The first of `locales` by default. */
  defaultLocale?: string | undefined;
  locales?: readonly string[] | undefined;
  /** Which locales have a prefix there, if that differs from the rest of the site. */
  prefix?: RoutingOptions['prefix'];
}

/** How a site's URLs are laid out. */
export interface RoutingOptions<Table extends Routes = Routes, Code extends string = string> {
  locales: readonly Code[];
  /** The first of `locales` by default. Its paths name the page files. */
  defaultLocale?: string | undefined;
  /** Which locales have a prefix: all (the default), all but the default locale, or none. */
  prefix?: 'always' | 'as-needed' | 'never' | undefined;
  /** Prefixes other than the locale's code, such as `{ 'en-US': '/us' }`. */
  prefixes?: ByLocale<string> | undefined;
  /** The host of each locale, such as `{ de: 'example.de' }`, or a list of hosts. */
  domains?: ByLocale<string | readonly string[]> | readonly DomainOptions[] | undefined;
  /** The site's public origin, for hreflang links and for locales with no domain of their own. */
  origin?: string | undefined;
  /** The path that the whole site is served under. */
  base?: string | undefined;
  /** `never` by default. `ignore` keeps what a URL has. */
  trailingSlash?: 'never' | 'always' | 'ignore' | undefined;
  /** Paths that differ by locale: `{ shop: { en: '/shop/[id]', es: '/tienda/[id]' } }`. */
  routes?: Table | undefined;
  /**
   * Public paths by the path of the page's folder, which may differ from them all:
   * `{ '/company': { en: '/about-us', de: '/ueber-uns' } }`. A locale that is left out uses the folder's.
   */
  pathnames?: Routes | undefined;
  /**
   * Param values that differ by locale, by route: `{ post: [{ en: 'hello', es: 'hola' }] }` for the
   * route's last param, or such a list under each param's name.
   */
  slugs?:
    | {
        readonly [route: string]:
          | readonly ByLocale<string>[]
          | { readonly [param: string]: readonly ByLocale<string>[] };
      }
    | undefined;
  /** Whose path a locale takes when it has none, as in `createI18n`. */
  fallbacks?: FallbackConfig | undefined;
}
