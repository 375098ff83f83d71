import { site } from '../glossa-routing.ts';
import { requireLocale } from './get-locale.ts';
import { getVisit } from './get-visit.ts';
import { announceParam, peekParam, readParam } from './url-locale.ts';
import { isInLocaleFolder, next, scopeOf, type Visit } from './work-scope.ts';

export type Params = Record<string, string | string[] | undefined>;

/** Where a route file is: outside `[locale]`, inside it with no other param, or below another. */
export type Place = 'outside' | 'locale' | 'deeper';

/** Settles the visit before a file of a page's route runs, and ends an unknown locale in a 404. */
export async function enterRoute(place: Place, params: unknown): Promise<Visit> {
  const work = next().currentWork();
  // Only what Next passes is awaited: a file may also be rendered by another, with its own props.
  const isFromNext = params instanceof Promise && work?.kind === 'render';
  if (place === 'outside' || !isFromNext || !isInLocaleFolder(work)) return getVisit();

  const paramOfFile = async (): Promise<string> => {
    const { locale } = await (params as Promise<{ locale: string }>);
    announceParam(work, locale);
    return locale;
  };
  // With `cacheComponents`, params that are not all known would keep the file out of the shell.
  const canWait = place === 'locale' || !site.cacheComponents;
  if (!canWait && peekParam(work) === undefined) paramOfFile().catch(() => {});
  if (!canWait) await getVisit();
  const locale = requireLocale((await (canWait ? paramOfFile() : readParam(work))) as string, true);
  const visit = scopeOf(work).settled ?? (await getVisit());
  if (visit.locale === locale) return visit;
  throw new Error(
    `Glossa: this page is in "${locale}", but the layout above [locale] has rendered in "${visit.locale}". Let Glossa's proxy do the rewriting to [locale].`,
  );
}
