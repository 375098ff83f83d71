import { enterScope, getScope } from '@glossa/server/internal';
import { getSite } from '../site.ts';
import { isInternalUrl } from './astro-request.ts';
import { type GetRequestConfig, loadTranslator } from './load-translator.ts';
import { getPageState, type PageState, pageScope, runInPage } from './page-state.ts';

const LOCALE_SEGMENT =
  /^\/([a-z]{2}(?:[-_][a-z\d]{2,8}){0,2}|[a-z]{3}(?:[-_][a-z\d]{2,8}){1,2})(?:\/|\.html$|$)/i;
const LAST_RESORT_LOCALE = 'en';

/** States that a page entered by itself. No middleware ends them, so they are never reused. */
const unbounded = new WeakSet<PageState>();

function readUrl(given: URL | string): { locale: string; page: PageState } {
  const current = getPageState();
  const routing = current?.routing ?? getSite()?.routing;
  const url = new URL(given, current?.url ?? 'http://localhost');
  if (routing?.locales.includes(given as string)) {
    return { locale: given as string, page: { url, routing, ...current } };
  }
  const match = routing?.match(url);
  const named = routing
    ? match?.source !== 'default' && match?.locale
    : LOCALE_SEGMENT.exec(url.pathname)?.[1];
  // The URL of an action or a server island names no locale, but its request has one.
  const isRequest = current && (current.url.pathname === url.pathname || isInternalUrl(url));
  const locale =
    named || (isRequest && getScope()?.t?.locale) || routing?.defaultLocale || LAST_RESORT_LOCALE;
  return { locale, page: { url, routing } };
}

/**
 * Sets the locale of the running request from a URL (or a locale), with the messages that
 * `getConfig` gives. Without the integration or a middleware, call it before any other `await`.
 */
export async function setRequestLocale(
  url: URL | string,
  getConfig?: GetRequestConfig,
): Promise<void> {
  const { locale, page } = readUrl(url);
  const current = getPageState();
  if (!current || unbounded.has(current)) {
    unbounded.add(page);
    // Entered before the first `await`, it is the caller's scope too.
    enterScope(pageScope(undefined, page));
  }
  const scope = getScope();
  const state = getPageState();
  const t = await loadTranslator(locale, getConfig);
  if (scope) scope.t = t;
  if (state) state.hasOwnMessages = !!getConfig;
}

/** Runs a function with the locale of a URL (or a locale), and the messages that `getConfig` gives. */
export async function runWithLocale<Result>(
  url: URL | string,
  run: () => Result,
  getConfig?: GetRequestConfig,
): Promise<Awaited<Result>> {
  const { locale, page } = readUrl(url);
  const current = getPageState();
  const known = current?.url.pathname === page.url.pathname ? current : page;
  const t = await loadTranslator(locale, getConfig);
  return await runInPage(t, { ...known, hasOwnMessages: !!getConfig }, run);
}
