import { site, siteRouting } from '../glossa-routing.ts';
import { LOCALE_HEADER } from '../href/site.ts';
import type { Work } from '../next-private/current-work.ts';
import { isLocale, next, scopeOf } from './work-scope.ts';

/** The `[locale]` param of the route, if it is known by now. It may be any text. */
export function peekParam(work: Work): string | undefined {
  const isInternal = !site.hasPublicPaths || work.kind === 'handler';
  const param = (work.rootParams.locale ?? (isInternal ? work.path?.split('/')[1] : undefined)) as
    | string
    | undefined;
  // An action that Next has handed to another route has the folder's name for a param.
  if (!work.headers || (param && (isLocale(param) || work.kind !== 'action'))) return param;
  // A visitor can send this header too, and so change an answer that is kept for no one else.
  const told = work.headers.get(LOCALE_HEADER);
  if (isLocale(told)) return told;
  const routing = siteRouting();
  return param ?? routing.match(routing.base + work.path)?.locale;
}

/** The `[locale]` param, read so that Next knows that the result depends on it. */
export async function readParam(work: Work): Promise<unknown> {
  const scope = scopeOf(work);
  // Only a prerender lacks it. That renders every file of the route, and one of them will tell.
  const param =
    peekParam(work) ??
    (await new Promise<string>((resolve) => {
      scope.announce = resolve;
    }));
  work.rootParams.locale ??= param;
  return work.kind === 'render' ? next().readRootParam('locale') : param;
}

/** Takes the `[locale]` param from a route file's `params`. */
export function announceParam(work: Work, param: string): void {
  work.rootParams.locale ??= param;
  scopeOf(work).announce?.(param);
}
