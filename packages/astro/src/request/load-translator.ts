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
  const t = await getSite()?.i18n.load(chosen);
  return t && !config
    ? t
    : createTranslator(inheritOptions(t?.options, undefined, { ...config, locale: chosen }));
}
