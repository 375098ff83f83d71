import {
  createTranslator,
  inheritOptions,
  type Locale,
  type Translator,
  type TranslatorOptions,
} from '@glossa/core';
import { getSite } from '../site.ts';

/** Messages and settings for one request. They go before the integration's own. */
type RequestConfig = Partial<Omit<TranslatorOptions, 'namespace'>>;

/** Gives the messages and settings of a locale. */
export type GetRequestConfig = (locale: Locale) => RequestConfig | Promise<RequestConfig>;

/** The integration's translator for a locale, under whatever `getConfig` gives. */
export async function loadTranslator(
  locale: string,
  getConfig?: GetRequestConfig,
): Promise<Translator> {
  const config = await getConfig?.(locale);
  const chosen = config?.locale ?? locale;
  const i18n = getSite()?.i18n;
  // A routing of the site's own may have locales that the integration was not told of.
  const isKnown = !config?.messages || i18n?.locales.includes(chosen);
  const t = await i18n?.load(isKnown ? chosen : i18n.defaultLocale);
  return t && !config
    ? t
    : createTranslator(inheritOptions(t?.options, undefined, { ...config, locale: chosen }));
}
