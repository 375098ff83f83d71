import type { Locale } from '@glossa/core';
import { readRootLocale } from '../glossa-catalogs.ts';
import { siteRouting } from '../href/site-routing.ts';
import { renderScope, waitFor } from './render-scope.ts';

/** The locale of the page being rendered. Outside `[locale]` it is the default locale. */
export async function getLocale(): Promise<Locale> {
  const { defaultLocale } = siteRouting();
  const scope = renderScope();
  if (!scope) return requireLocale(await readOutsideRender());
  const found = scope.locale ?? (await (readRootLocale?.() ?? waitFor(scope, 'locale')));
  scope.settledLocale = requireLocale(found ?? defaultLocale);
  return scope.settledLocale;
}

async function readOutsideRender(): Promise<string> {
  let cause: unknown;
  try {
    const locale = await readRootLocale?.();
    if (locale) return locale;
  } catch (error) {
    cause = error;
  }
  throw new Error(
    'Glossa: the locale is known only while a page renders. Here, take it from params and pass ' +
      'it on, as in getTranslations({ locale, namespace }).',
    { cause },
  );
}

/** Lets only a configured locale through. */
export function requireLocale(locale: string): Locale {
  const { locales } = siteRouting();
  if (locales.includes(locale)) return locale;
  throw new Error(
    `Glossa: "${locale}" is not among the locales of glossa.config (${locales.join(', ')}). ` +
      'Add it there, or export generateLocaleParams as generateStaticParams.',
  );
}
