import { building, folder, routingOptions } from 'virtual:glossa/kit';
import { detection, filesByRoute, i18n, languageRedirectPage } from 'virtual:glossa/kit/server';
import { createRouting } from '@glossa/core/routing';
import { createLocaleHandler, type LocaleHandlerOptions } from '@glossa/server';
import { runInScope } from '@glossa/server/internal';
import { toTag } from '../alternates.ts';
import { localizeFor } from '../links.ts';
import type { Payload } from '../payload.ts';
import { base, linkTo, urls } from '../site.ts';
import type { Visit } from '../visit.ts';
import { classify } from './classify.ts';
import { finishPage } from './finish-page.ts';
import { type Handle, type HandleInput, provideVisits, runApp, withLocation } from './run-app.ts';

/** As in `createLocaleHandler`. They win over the config's. */
export type LocalizeHandleOptions = Pick<
  LocaleHandlerOptions,
  'detect' | 'detectOn' | 'cookie' | 'queryName' | 'alternateLinks' | 'tracer'
>;

const ONE_YEAR = 365 * 24 * 60 * 60;

/** The handler's cookie, for the browser to write when it switches by itself. */
function browserCookie({ cookie = true, detect }: LocalizeHandleOptions): Payload['cookie'] {
  if (!cookie || (detect && !detect.includes('cookie'))) return undefined;
  const given = typeof cookie === 'string' ? { name: cookie } : cookie === true ? {} : cookie;
  const { name = 'locale', path = base || '/', maxAge = ONE_YEAR, sameSite = 'lax' } = given;
  if (given.httpOnly) {
    throw Error(
      'localizeHandle: the cookie cannot be httpOnly, since a switch sets it in the browser.',
    );
  }
  const attributes = [
    `Path=${path}`,
    maxAge !== 'session' && `Max-Age=${maxAge}`,
    `SameSite=${sameSite}`,
    given.domain && `Domain=${given.domain}`,
    (given.secure ?? sameSite === 'none') && 'Secure',
  ];
  return [name, attributes.filter(Boolean).join('; ')];
}

/** A static host cannot choose a language, so a page with no prefix leaves that to the browser. */
function redirectInBrowser(path: string, url: URL): Response {
  const paths = routingOptions.locales.map((locale) => linkTo(path, locale, url));
  return new Response(languageRedirectPage(paths), { headers: { 'content-type': 'text/html' } });
}

/**
 * Makes the `handle` hook. It finds each request's locale, sends the visitor to the right URL, and
 * gives a page its messages. Pass the app's own hook, or a `sequence` of them, to run inside it.
 *
 * @example export const handle = localizeHandle(sequence(auth, logging));
 */
export function localizeHandle(
  own: Handle = ({ event, resolve }) => resolve(event),
  options: LocalizeHandleOptions = {},
): Handle {
  const { detect, ...configured } = detection;
  const merged = { ...configured, detect: detect && (['url', ...detect] as const), ...options };
  /** The requests that keep their URL: those of endpoints, remote functions and unknown paths. */
  const staying = new WeakSet<Request>();
  const cookie = browserCookie(merged);
  // SvelteKit has seen to the trailing slash, and a second opinion would be a loop.
  const routing = createRouting({ ...routingOptions, trailingSlash: 'ignore' });
  const handleLocale = createLocaleHandler({
    // `<Glossa />` has them in the page.
    alternateLinks: false,
    ...merged,
    routing,
    i18n,
    detectOnly: (_url, request) => staying.has(request),
  });
  provideVisits();

  async function respond(input: HandleInput, visit: Visit, isFallback = false): Promise<Response> {
    const { event } = input;
    const routeId = event.route.id;
    const resolve: HandleInput['resolve'] = (given, settings) =>
      input.resolve(given, {
        ...settings,
        async transformPageChunk(chunk) {
          const html = await (settings?.transformPageChunk?.(chunk) ?? chunk.html);
          return finishPage(html ?? '', { visit, routeId, isFallback, cookie });
        },
      });
    // `reroute` cannot see the cookie that may have chosen the locale.
    if (folder && Object.hasOwn(event.params, folder.param)) {
      Object.assign(event.params, { [folder.param]: visit.locale });
    }
    const isEndpoint = routeId !== null && !filesByRoute.has(routeId);
    const t = await i18n.load(visit.locale);
    return runInScope({ t }, () => runApp(own, { event, resolve }, visit, isEndpoint));
  }

  return async (input) => {
    const { event } = input;
    // While it prerenders, SvelteKit's own URL refuses to be asked for its query.
    const url = new URL(event.url.href);
    const { defaultLocale } = routingOptions;
    if (building && url.pathname === '/[fallback]') {
      return respond(input, { locale: defaultLocale, url }, true);
    }

    const { path, locale: named } = classify(event, url);
    if (building && path && !named && routing.prefixAt(url) === 'always') {
      return redirectInBrowser(path, url);
    }

    const { method, headers } = event.request;
    const request = new Request(url, { method, headers });
    if (!path) staying.add(request);
    let hasAnswered = false;
    const response = await handleLocale(request, (_request, context) => {
      const locale =
        (path ? (context?.locale ?? named) : (named ?? context?.locale)) ?? defaultLocale;
      context?.headers.set('content-language', toTag(locale));
      hasAnswered = true;
      return respond(input, { locale, url, isRemote: event.isRemoteRequest });
    });
    if (hasAnswered) return response;
    // The handler does not know whether a locale's home page has a trailing slash.
    return withLocation(response, (location) => {
      const target = new URL(location, url);
      const { locale, path: page } = urls.read(target) ?? {};
      return locale && page === '/' ? localizeFor({ locale, url }, location) : location;
    });
  };
}
