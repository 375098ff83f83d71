import { fallbackChain } from '../locale/fallback-chain.ts';
import { matchLocale } from '../locale/match-locale.ts';
import { remember } from '../remember.ts';
import type { Messages } from '../types/catalog.ts';
import type { Namespace, TranslatorOptions } from '../types/options.ts';

/**
 * The body of each adapter's `createGetTranslations`; for writing an adapter. The locale is the best
 * match among the catalogs, and falls back through its parents to the default: de-AT, de, en.
 */
export function translatorsByLocale<T>(
  create: (options: TranslatorOptions) => T,
  messagesByLocale: Readonly<Record<string, Messages>>,
  defaultLocale: string,
  options?: Omit<TranslatorOptions, 'locale' | 'messages' | 'fallbacks' | 'namespace'>,
): (locale: string | null | undefined, namespace?: Namespace) => T {
  const locales = Object.keys(messagesByLocale);
  const translators = new Map<string, Map<Namespace | undefined, T>>();

  return (requested, namespace) => {
    const locale = matchLocale(requested, locales) ?? defaultLocale;
    const byNamespace = remember(translators, locale, () => new Map());
    return remember(byNamespace, namespace, () => {
      const [own, ...fallbacks] = fallbackChain(locale, { locales, defaultLocale }).map((each) => ({
        locale: each,
        messages: messagesByLocale[each] as Messages,
      }));
      return create({
        defaultLocale,
        ...options,
        ...(own as TranslatorOptions),
        fallbacks,
        namespace,
      });
    });
  };
}
