import type { Formatter, Locale, Namespace } from '@glossa/core';
import { use } from 'react';
import { siteRouting } from '../href/site-routing.ts';
import { getLocale } from './get-locale.ts';
import { formatterFor, translatorFor } from './get-translations.ts';
import { renderScope } from './render-scope.ts';

export function useLocale(): Locale {
  // Without the plugin this throws with the cause, where `use` would bury it in a promise.
  siteRouting();
  // A route file's wrapper settles the locale first, so this works in async components as well.
  return renderScope()?.settledLocale ?? use(getLocale());
}

export function useTranslations(namespace?: Namespace): unknown {
  return translatorFor(useLocale(), namespace);
}

export function useFormatter(): Formatter {
  return formatterFor(useLocale());
}
