import { localizesLinks } from 'virtual:glossa/kit';
import {
  ambientSource,
  createTranslator,
  type Namespace,
  type SchemaOf,
  type Translator,
} from '@glossa/core';
import { isRedirect, redirect as kitRedirect } from '@sveltejs/kit';
import { localizeFor } from './links.ts';
import { pageLocale } from './page-locale.svelte.ts';
import { shownPathOf } from './site.ts';
import { host, requireVisit, type Visit } from './visit.ts';

/** What the events of a `load` and of an action share. */
interface RouteEvent {
  url: URL;
  route: { id: string | null };
  request?: Request;
  isDataRequest?: boolean;
  untrack?<Result>(read: () => Result): Result;
}

type Handler = (event: RouteEvent) => unknown;

/** The visit behind each URL that a `load` is shown. */
const visits = new WeakMap<URL, Visit>();

/** SvelteKit runs a `load` again when something that it has read changes. */
const peek = <Result>(event: RouteEvent, read: () => Result): Result =>
  event.untrack ? event.untrack(read) : read();

/** In the browser, the page that a `load` is for may not be the one on show. */
function visitOf(event: RouteEvent): Visit | undefined {
  if (!pageLocale) return host.visit();
  const url = new URL(peek(event, () => event.url.href));
  return visits.get(event.url) ?? { url, locale: pageLocale.at(url) };
}

/** A URL with another path, whose readers SvelteKit still notes as readers of `tracked`. */
function withPath(tracked: URL, visit: Visit, pathname: string): URL {
  const url = Object.assign(new URL(visit.url), { pathname });
  for (const name of [
    'href',
    'pathname',
    'toString',
    'toJSON',
    'search',
    'searchParams',
  ] as const) {
    Object.defineProperty(url, name, {
      configurable: true,
      get() {
        const value = tracked[name];
        return name.startsWith('search') ? value : Reflect.get(URL.prototype, name, url);
      },
    });
  }
  visits.set(url, visit);
  return url;
}

/** Whether a redirect reaches the router as data. Any other passes through `handle`. */
const isSentAsData = ({ isDataRequest, request }: RouteEvent): boolean =>
  !!(pageLocale || isDataRequest || request?.headers.has('x-sveltekit-action'));

/**
 * Put around each `load` and action by the plugin. A guard in one sees the URL that a guard in
 * `handle` sees, and its redirect keeps the language.
 */
export function wrapLoad(load: Handler | undefined): Handler | undefined {
  if (typeof load !== 'function') return load;
  return async (event) => {
    // A unit test calls it with no request around it.
    const visit = event?.url && visitOf(event);
    if (!visit) return load(event);
    try {
      const path = shownPathOf(visit.url, visit.locale);
      const shown = path ? { ...event, url: withPath(event.url, visit, path) } : event;
      return await host.asGuard(() => load(shown));
    } catch (error) {
      if (localizesLinks && isRedirect(error) && isSentAsData(event)) {
        error.location = localizeFor(visit, error.location);
      }
      throw error;
    }
  };
}

/** What server code gets for SvelteKit's `redirect`. That of a remote function passes no hook. */
export const redirect: typeof kitRedirect = (status, location, ...rest) => {
  const visit = host.visit();
  return kitRedirect(status, visit?.isRemote ? localizeFor(visit, location) : location, ...rest);
};

export function wrapActions(actions: Record<string, Handler> | undefined): object | undefined {
  return (
    actions &&
    Object.fromEntries(Object.entries(actions).map(([name, action]) => [name, wrapLoad(action)]))
  );
}

/**
 * The translator for a universal `load`, in the locale of the page that is being loaded.
 *
 * @example const t = await loadTranslations(event, 'cart');
 */
export async function loadTranslations<const Name extends Namespace | undefined = undefined>(
  event: RouteEvent,
  namespace?: Name,
): Promise<Translator<SchemaOf<Name>>> {
  const { locale } = visitOf(event) ?? requireVisit();
  await pageLocale?.loadRoute(
    locale,
    peek(event, () => event.route.id),
  );
  const options = pageLocale?.files.options(locale) ?? ambientSource()?.getOptions();
  return createTranslator({ ...options, locale, namespace } as never) as never;
}
