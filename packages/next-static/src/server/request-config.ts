import type { Locale, TranslatorOptions } from '@glossa/core';

/** What may differ from one request to the next. The functions hold on the server alone. */
export type RequestSettings = Pick<
  TranslatorOptions,
  'timeZone' | 'now' | 'onError' | 'missingText'
>;

type Answer =
  string | (RequestSettings & { locale?: string | null | undefined }) | null | undefined;

/**
 * The default export of `glossa.request.ts`. It gets the locale that Glossa found, and may give
 * settings, or in an app with no `[locale]` folder another locale.
 */
export type RequestConfig = (found: { locale: Locale }) => Answer | Promise<Answer>;
