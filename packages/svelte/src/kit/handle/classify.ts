import { building, pagePaths } from 'virtual:glossa/kit';
import { filesByRoute, prerendered } from 'virtual:glossa/kit/server';
import { urls } from '../site.ts';
import { currentVisit, type HandleInput } from './run-app.ts';

/** What SvelteKit's route and the URL say of a request, before anything is detected. */
export interface RequestKind {
  /** The page's own path, if the request may be sent to a locale's URL for it. */
  path?: string | undefined;
  /** The locale, if it is not up to the visitor. */
  locale: string | undefined;
}

/** The URL of a remote query is its own, so only the page that sent it tells the locale. */
function sendingPage({ request }: HandleInput['event'], url: URL): URL | undefined {
  if (request.headers.has('x-sveltekit-pathname')) return url;
  const referrer = request.headers.get('referer') ?? '';
  return URL.canParse(referrer) ? new URL(referrer) : undefined;
}

export function classify(event: HandleInput['event'], url: URL): RequestKind {
  if (event.isRemoteRequest) {
    const page = sendingPage(event, url);
    return { locale: page && urls.read(page)?.locale };
  }
  const { id } = event.route;
  const place = urls.read(url);
  const hasPage = filesByRoute.has(id ?? '');
  // An endpoint's URL is the same for all, and so is one that the server itself fetches.
  const isShared = event.isSubRequest || (id !== null && !hasPage);
  if (isShared && !place?.isPrefixed) return { locale: currentVisit()?.locale };
  // A redirect that the crawler stored for a page that is rendered on demand would be served in
  // place of the page that it leads to.
  const mayMove = hasPage && !event.isSubRequest && (!building || prerendered.has(id ?? ''));
  const isPage = mayMove && place && pagePaths.test(place.path);
  return { path: isPage ? place.path : undefined, locale: place?.locale };
}
