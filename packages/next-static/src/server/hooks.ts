import type { Formatter, Locale, Messages, Namespace } from '@glossa/core';
import { use } from 'react';
import { nowOf } from './get-settings.ts';
import { formatterFor, translatorFor } from './get-translations.ts';
import { getVisit, settledVisit } from './get-visit.ts';
import { localeOptions } from './locale-options.ts';
import type { Visit } from './work-scope.ts';

// A route file's wrapper settles the visit first, so these work in async components as well.
function useVisit(): Visit {
  return settledVisit() ?? use(getVisit());
}

export function useLocale(): Locale {
  return useVisit().locale;
}

export function useTranslations(namespace?: Namespace): unknown {
  return translatorFor(useVisit(), namespace);
}

export function useFormatter(): Formatter {
  return formatterFor(useVisit());
}

export function useMessages(): Messages {
  return localeOptions(useVisit()).messages;
}

export function useTimeZone(): string | undefined {
  return localeOptions(useVisit()).timeZone;
}

export function useNow(): Date {
  return nowOf(useVisit());
}
