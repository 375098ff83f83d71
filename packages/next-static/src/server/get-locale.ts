import type { Locale } from '@glossa/core';
import { loadRequestConfig } from '../glossa-catalogs.ts';
import { site, siteRouting } from '../glossa-routing.ts';
import { getVisit } from './get-visit.ts';
import { peekParam } from './url-locale.ts';
import { isInLocaleFolder, isLocale, next, type Visit } from './work-scope.ts';

/** The locale of the current request. For a page outside `[locale]` it is the default locale. */
export async function getLocale(): Promise<Locale> {
  return (await getVisit()).locale;
}

/** The request's settings, in its own locale or in a given one, which needs no request. */
export async function visitIn(locale: string | undefined): Promise<Visit> {
  if (locale === undefined) return getVisit();
  const known = requireLocale(locale);
  const kind = loadRequestConfig && next().currentWork()?.kind;
  const isRequest = kind === 'render' || kind === 'action' || kind === 'handler';
  return { ...(isRequest && (await getVisit())), locale: known };
}

/** Lets only a configured locale through. One that came from the URL ends in a 404 page. */
export function requireLocale(locale: string, isFromUrl = isParam(locale)): Locale {
  if (isLocale(locale)) return locale;
  if (isFromUrl && (site.mode !== 'export' || process.env.NODE_ENV === 'development'))
    next().notFound();
  throw new Error(
    `Glossa: "${locale}" is not among the locales of glossa.config (${siteRouting().locales.join(', ')}). ` +
      'Add it there, or export generateLocaleParams as generateStaticParams.',
  );
}

function isParam(text: string): boolean {
  const work = next().currentWork();
  return !!work && isInLocaleFolder(work) && peekParam(work) === text;
}
