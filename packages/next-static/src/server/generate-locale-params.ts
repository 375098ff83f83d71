import type { Locale } from '@glossa/core';
import { siteRouting } from '../glossa-routing.ts';

/** A ready `generateStaticParams` for the `[locale]` layout: one entry for each locale. */
export function generateLocaleParams(): { locale: Locale }[] {
  return siteRouting().locales.map((locale) => ({ locale }));
}
