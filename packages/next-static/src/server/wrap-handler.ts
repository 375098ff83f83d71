import { NOT_FOR_CACHES } from '../href/site.ts';
import type { Params } from './enter-route.ts';
import { requireLocale } from './get-locale.ts';
import { announceParam } from './url-locale.ts';
import { isInLocaleFolder, next, scopeOf } from './work-scope.ts';

type Handler = (request: Request, context?: { params?: Promise<Params> }) => unknown;

/** Tells a route handler its locale, and keeps an answer in the visitor's own out of shared caches. */
export function wrapHandler(handler: Handler | undefined): Handler | undefined {
  if (typeof handler !== 'function') return handler;
  return async (request, context) => {
    const work = next().currentWork();
    const param = work && isInLocaleFolder(work) && (await context?.params)?.locale;
    if (work && param) announceParam(work, requireLocale(param as string, true));
    const response = await handler(request, context);
    const isPersonal = work && scopeOf(work).isPersonal && response instanceof Response;
    if (!isPersonal || /private|no-store/.test(response.headers.get('cache-control') ?? '')) {
      return response;
    }
    // The headers of a fetched response are immutable.
    const copy = new Response(response.body, response);
    copy.headers.set('cache-control', NOT_FOR_CACHES);
    return copy;
  };
}

/** The handler for a method among those that a file passes on with `export *`. */
export function handlerAmong(
  modules: Record<string, Handler>[],
  method: string,
): Handler | undefined {
  return modules.find((module) => method in module)?.[method];
}
