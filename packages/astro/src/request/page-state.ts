import type { Translator } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';
import { getScope, runInScope, type Scope } from '@glossa/server/internal';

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
  /** An error page stands at any URL, so it has no canonical one. */
  isErrorPage?: boolean;
  /** Whether the messages came with the request, so that the build could not slice them. */
  hasOwnMessages?: boolean;
}

// Registered, since a dev server can load this module twice.
const PAGE = Symbol.for('glossa.astro.page');

export function getPageState(): PageState | undefined {
  return getScope()?.[PAGE] as PageState | undefined;
}

export function pageScope(t: Translator | undefined, page: PageState): Scope {
  return { t, [PAGE]: page };
}

export function runInPage<Result>(t: Translator, page: PageState, run: () => Result): Result {
  return runInScope(pageScope(t, page), run);
}
