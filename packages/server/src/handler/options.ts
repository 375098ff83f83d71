import type { DetectionStrategy, Locale, Translator } from '@glossa/core';
import type { RouteMatch, Routing } from '@glossa/core/routing';
import type { AnyI18n } from '../scope.ts';

/**
 * Paths, with or without the base. A string covers that path and all below it; a regular expression
 * is tested on the pathname.
 */
export type PathRule = string | RegExp | ((url: URL, request: Request) => boolean);

/** The cookie that remembers a visitor's choice. */
export interface CookieOptions {
  /** `locale` by default. */
  name?: string | undefined;
  /** In seconds; a year by default. A `session` cookie ends when the browser closes. */
  maxAge?: number | 'session' | undefined;
  /** The routing's base by default. */
  path?: string | undefined;
  domain?: string | undefined;
  sameSite?: 'lax' | 'strict' | 'none' | undefined;
  /** By default, true on HTTPS. */
  secure?: boolean | undefined;
  httpOnly?: boolean | undefined;
}

/** What the handler asks of a tracer. `createTracer` from `@glossa/server/trace` makes one. */
export interface RequestTracer {
  /** Wraps all the work on a request, redirects included. */
  run<Result>(request: Request, work: () => Promise<Result>): Promise<Result>;
  /** Called once, when the handler is created. */
  watch?(i18n: AnyI18n): unknown;
  /** Called inside `run`, before the messages are loaded or a redirect is sent. */
  recordLocale?(choice: { locale: string; strategy: string; redirect?: string | undefined }): void;
}

/** The options of `createLocaleHandler`. */
export interface LocaleHandlerOptions {
  /** Without it the locale is detected, and URLs are left alone. */
  routing?: Routing | undefined;
  /** Without it there are no messages, only a locale. */
  i18n?: AnyI18n | undefined;
  /**
   * Tried in order. The default is `['url', 'cookie', 'header']`; `url` is first unless listed.
   * `referer` is the locale of the site's own page that sent the request.
   */
  detect?: readonly (DetectionStrategy<Request> | 'referer')[] | undefined;
  /**
   * With `prefix: 'as-needed'`, the unprefixed pages that send a newcomer to their own language:
   * only the home page (the default), or all.
   */
  detectOn?: 'home' | 'all' | undefined;
  /** The cookie's settings or name. With `false` it is neither read nor written. */
  cookie?: CookieOptions | string | boolean | undefined;
  /** Other values that the cookie may hold, such as an older library's: `{ cn: 'zh-CN' }`. */
  localeAliases?: Readonly<Record<string, string>> | undefined;
  /** The parameter that the `query` strategy reads; `locale` by default. */
  queryName?: string | undefined;
  /** Paths that pass untouched, as assets do. */
  exclude?: PathRule | readonly PathRule[] | undefined;
  /** Paths that get a locale and messages but keep their URL, such as `/api`. */
  detectOnly?: PathRule | readonly PathRule[] | undefined;
  /** Namespaces to load beside those of `i18n`. */
  namespaces?:
    | readonly string[]
    | ((request: Request, match: RouteMatch | undefined) => readonly string[] | undefined)
    | undefined;
  /** Sends a visitor to the locale's own domain when a URL names a locale that its host lacks. */
  domainRedirects?: boolean | undefined;
  /** With `false`, no hreflang `Link` header is sent. */
  alternateLinks?: boolean | undefined;
  tracer?: RequestTracer | undefined;
}

/** What `next` is told of a request that has a locale. */
export interface LocaleContext {
  locale: Locale;
  t: Translator;
  /** What the URL means, unless it is left alone. */
  match: RouteMatch | undefined;
  /** The headers that the response will be given. They can be changed until it is returned. */
  headers: Headers;
}

/** Redirects a request, or passes it to `next` in its locale's scope. */
export type LocaleHandler = (
  request: Request,
  next: (request: Request, context?: LocaleContext) => Response | Promise<Response>,
) => Promise<Response>;
