import { localizesLinks } from 'virtual:glossa/kit';
import { getScope, runInScope } from '@glossa/server/internal';
import { isRedirect } from '@sveltejs/kit';
import type { sequence } from '@sveltejs/kit/hooks';
import { localizeFor } from '../links.ts';
import { shownPathOf } from '../site.ts';
import { host, type Visit } from '../visit.ts';

/** SvelteKit's `handle` hook, whose type is in another module in each major version. */
export type Handle = ReturnType<typeof sequence>;
export type HandleInput = Parameters<Handle>[0];

const VISIT = Symbol.for('glossa.kit');

export const currentVisit = (): Visit | undefined => getScope()?.[VISIT] as Visit | undefined;

function during<Result>(visit: Visit | undefined, run: () => Result): Result {
  return runInScope({ [VISIT]: visit }, run);
}

/** Lets the code that the browser shares find the request. */
export function provideVisits(): void {
  host.visit = currentVisit;
  host.asGuard = (run) => during({ ...(currentVisit() as Visit), isGuard: true }, run);
}

export function withLocation(response: Response, change: (location: string) => string): Response {
  const location = response.headers.get('location');
  const changed = location && change(location);
  if (!changed || changed === location) return response;
  // The headers of `Response.redirect()` are immutable.
  const copy = new Response(response.body, response);
  copy.headers.set('location', changed);
  return copy;
}

/** Gives the event and its request another path. A copy would not reach `getRequestEvent()`. */
function showPath(event: HandleInput['event'], pathname: string): void {
  const { url, request } = event;
  const address = new URL(request.url);
  // That of a data request goes on with `/__data.json`, and that of a remote function is its own.
  const page = url.pathname.replace(/\/$/, '');
  if (!event.isRemoteRequest && address.pathname.startsWith(page)) {
    const rest = address.pathname.slice(page.length);
    address.pathname = event.isDataRequest ? pathname.replace(/\/$/, '') + rest : pathname;
    Object.defineProperty(request, 'url', { value: address.href, configurable: true });
  }
  Object.assign(event, { url: Object.assign(new URL(url.href), { pathname }) });
}

/**
 * Runs the app's own `handle`. It is shown the URL that its guards expect, which for most is the
 * one without a locale. A page then gets its public URL back.
 */
export async function runApp(
  own: Handle,
  { event, resolve }: HandleInput,
  visit: Visit,
  isEndpoint: boolean,
): Promise<Response> {
  const { url } = event;
  const path = shownPathOf(visit.url, visit.locale);
  if (path) showPath(event, path);
  const inner: HandleInput['resolve'] = (given, options) => {
    const restored = path && !isEndpoint ? { ...given, url } : given;
    return during({ ...visit, isGuard: isEndpoint }, () => resolve(restored, options));
  };
  const localize = (location: string): string =>
    localizesLinks ? localizeFor(visit, location) : location;
  try {
    const shown = { ...visit, isGuard: true };
    return withLocation(await during(shown, () => own({ event, resolve: inner })), localize);
  } catch (error) {
    if (isRedirect(error)) error.location = localize(error.location);
    throw error;
  }
}
