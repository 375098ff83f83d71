import type { Locale, Register } from '../types/schema.ts';
import type { ParamValue } from './fill.ts';
import type { ByLocale, Routes, RoutingOptions } from './options.ts';

type WithoutMatcher<Name> = Name extends `${infer Bare}=${string}` ? Bare : Name;

type BracketNames<Text> = Text extends `${string}[${infer Name}]${infer Tail}`
  ? WithoutMatcher<Name extends `[${infer Optional}` ? Optional : Name> | BracketNames<Tail>
  : never;

type ColonNames<Text> = Text extends `${infer Head}${'.' | '-'}${infer Tail}`
  ? ColonNames<Head> | ColonNames<Tail>
  : Text extends `:${infer Name}`
    ? Name
    : never;

/** The params of a pattern; a rest param's name starts with `...`. */
type Names<Pattern> = Pattern extends `${infer Head}/${infer Tail}`
  ? Names<Head> | Names<Tail>
  : Pattern extends `*${infer Name}` | `:${infer Name}*`
    ? `...${Pattern extends '*' ? '*' : Name}`
    : BracketNames<Pattern> | ColonNames<Pattern>;

/** The params that a pattern such as `/users/[id]` or `/users/:id` takes. A rest is optional. */
export type PatternParams<Pattern extends string, Value = ParamValue> = string extends Pattern
  ? Record<string, Value | undefined>
  : { [Name in Exclude<Names<Pattern>, `...${string}`>]: Value } & {
      [Name in Names<Pattern> as Name extends `...${infer Rest}` ? Rest : never]?:
        | Value
        | undefined;
    };

type LocalizedValue = ParamValue | ByLocale<ParamValue>;

/** The name of a route, or any path of the default locale. */
export type RouteName<Table extends Routes = RegisteredRoutes> =
  (keyof Table & string) | `/${string}`;

type PatternOf<Table extends Routes, Name extends string> = Name extends keyof Table
  ? Table[Name] extends string
    ? Table[Name]
    : Extract<Table[Name][keyof Table[Name]], string>
  : Name;

/** The params of a route. A value may be given for each locale, as for a translated slug. */
export type RouteParams<Table extends Routes, Name extends string> = PatternParams<
  PatternOf<Table, Name>,
  LocalizedValue
>;

type QueryValue = string | number | boolean | null | undefined;

/** What `path` takes. `params` is required when the route has any. */
export type PathOptions<
  Table extends Routes = RegisteredRoutes,
  Name extends string = string,
  Code extends string = Locale,
> = {
  /** The default locale by default. */
  locale?: Code | undefined;
  query?: string | URLSearchParams | Record<string, QueryValue | readonly QueryValue[]> | undefined;
  hash?: string | undefined;
  /** False if the params are encoded already. */
  encode?: boolean | undefined;
  /** Shows the prefix whatever the mode. The locale handler takes that as the visitor's choice. */
  forcePrefix?: boolean | undefined;
  /** The current URL. With `domains`, a link that stays on its domain is then a path. */
  from?: string | URL | undefined;
} & (Record<never, never> extends RouteParams<Table, Name>
  ? { params?: RouteParams<Table, Name> | undefined }
  : { params: RouteParams<Table, Name> });

/** What `switchLocalePath` takes. */
export interface SwitchOptions {
  /** Params to use in place of the URL's own, such as a slug for each locale. */
  params?: Record<string, LocalizedValue | undefined> | undefined;
  /** Shows the prefix whatever the mode. The locale handler takes that as the visitor's choice. */
  forcePrefix?: boolean | undefined;
}

/** What `alternates` takes. */
export interface AlternatesOptions<Code extends string = string>
  extends Pick<SwitchOptions, 'params'> {
  /** The page's locale, for a URL with no prefix whose path two locales use for different pages. */
  locale?: Code | undefined;
  /** The locales that have this page. All by default. */
  locales?: readonly Code[] | undefined;
}

/** The attributes of a `<link rel="alternate">`. */
export interface Alternate {
  hreflang: string;
  href: string;
}

/** What a URL means. Its paths are encoded, and have no query or hash. */
export interface RouteMatch<Code extends string = string> {
  locale: Code;
  /** What in the URL names a locale: its prefix, a translated path, its domain, or nothing. */
  source: 'prefix' | 'path' | 'domain' | 'default';
  /** The route's name, if the page has one. */
  name: string | undefined;
  /** Decoded, with slugs as the default locale has them. */
  params: Record<string, string>;
  /** The path of the page's folder, with no base, prefix or trailing slash: `/shop/42`. */
  path: string;
  /** The path that the app renders: `/docs/es/shop/42`. */
  internal: string;
  /** The right spelling of the public path on the URL's host: `/docs/es/tienda/42`. */
  canonical: string;
  /** The locales that live on the URL's host. */
  locales: readonly Code[];
}

/** A site's URLs in every locale. */
export interface Routing<Table extends Routes = Routes, Code extends string = string> {
  /** What it was created from. */
  readonly options: RoutingOptions<Table, Code>;
  readonly locales: readonly Code[];
  readonly defaultLocale: Code;
  readonly prefix: 'always' | 'as-needed' | 'never';
  /** Such as `/docs`; empty when there is none. */
  readonly base: string;
  /** The link to a route, to a default-locale path such as `/about`, or to a pattern with params. */
  path<const Name extends RouteName<Table>>(
    name: Name,
    ...options: Record<never, never> extends RouteParams<Table, Name>
      ? [options?: PathOptions<Table, Name, Code>]
      : [options: PathOptions<Table, Name, Code>]
  ): string;
  /** The link to the same page in another locale, with its query and hash. */
  switchLocalePath(url: string | URL, locale: Code, options?: SwitchOptions): string;
  /** The hreflang links of a page, with `x-default` last. */
  alternates(url: string | URL, options?: AlternatesOptions<Code>): Alternate[];
  /** Reads a URL, optionally for a locale chosen elsewhere. Outside the base it gives `undefined`. */
  match(url: string | URL, locale?: Code): RouteMatch<Code> | undefined;
  /** A page's pattern in each locale, with its prefix: not encoded, with no base or last slash. */
  patterns(pattern: string): { locale: Code; pattern: string }[];
  /** The prefix mode on a URL's host: its domain's own, else `prefix`. */
  prefixAt(url: string | URL): 'always' | 'as-needed' | 'never';
  /** The prefix that a locale's URLs show, such as `/es`; empty when they show none. */
  localePrefix(locale: Code): string;
}

/** The routes in `Register`, which `glossa types` fills in. */
export type RegisteredRoutes = Register extends { routes: infer Table extends Routes }
  ? Table
  : Routes;

/** A routing typed by the routes and locales in `Register`. */
export type RegisteredRouting = Routing<RegisteredRoutes, Locale>;
