import type { Translator } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';
import { getScope, runInScope, type Scope } from '@glossa/server/internal';
import { isErrorPattern } from './astro-request.ts';

/** A page's params, as `getStaticPaths` gives them. */
export type Params = Record<string, string | number | undefined>;

/** What a request knows about the page that it renders. */
export interface PageState {
  /** The public URL, which a rewrite does not change. */
  url: URL;
  routing: Routing | undefined;
  /** The default locale's pattern, if it is known. */
  pattern?: string | undefined;
  /** The locales that have this page; by default all. */
  locales?: readonly string[] | undefined;
  /** The params in each locale, where they differ. */
  params?: Record<string, Params> | undefined;
  /** For each locale whose page only stands in for a translation, the locale that it is taken from. */
  originals?: Record<string, string> | undefined;
  /** Whether the page is the site's own, and has a URL for each locale. */
  isLocalized?: boolean;
  /** Whether it is Glossa that gave it those URLs. */
  isMounted?: boolean;
  isPrerendered?: boolean;
  /** An error page stands at any URL, so it has no canonical one. */
  isErrorPage?: boolean;
  /** Whether the messages came with the request, so that the build could not slice them. */
  hasOwnMessages?: boolean;
}

/** What lasts for a whole request, through its rewrites. */
export interface RequestState {
  /** The links that its code has made for a locale of its choice, which must stay. */
  chosenLinks: Set<string>;
  /** How many scripts with messages it has rendered. */
  scriptCount: number;
}

// Registered, since a dev server can load this module twice.
const PAGE = Symbol.for('glossa.astro.page');
const REQUEST = Symbol.for('glossa.astro.request');

export function getRequestState(): RequestState | undefined {
  return getScope()?.[REQUEST] as RequestState | undefined;
}

export function runInRequest<Result>(run: (request: RequestState) => Result): Result {
  const request = getRequestState() ?? { chosenLinks: new Set(), scriptCount: 0 };
  return runInScope({ [REQUEST]: request }, () => run(request));
}

export function getPageState(): PageState | undefined {
  return getScope()?.[PAGE] as PageState | undefined;
}

/** The request's page. `routePattern` tells where a rewrite has led, which a middleware cannot see. */
export function requirePage(routePattern = ''): PageState {
  const page = getPageState();
  if (page && isErrorPattern(routePattern)) page.isErrorPage = true;
  if (page) return page;
  throw new Error('Glossa found no request. Add glossa() to `integrations` in astro.config.');
}

export function pageScope(t: Translator | undefined, page: PageState): Scope {
  return { t, [PAGE]: page };
}

export function runInPage<Result>(t: Translator, page: PageState, run: () => Result): Result {
  return runInScope(pageScope(t, page), run);
}
