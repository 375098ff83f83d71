import { remember } from '../remember.ts';
import type { Messages } from '../types/catalog.ts';
import type { Namespace } from '../types/schema.ts';
import type { TranslatorOptions } from '../types/translator.ts';

/**
 * The body of each adapter's `createGetTranslations`; for writing an adapter. A locale falls back
 * through its parents to the default (de-AT, de, en); an unknown one is the first of those there is.
 */
export function translatorsByLocale<T>(
  create: (options: TranslatorOptions) => T,
  messagesByLocale: Readonly<Record<string, Messages>>,
  defaultLocale: string,
  options?: Omit<TranslatorOptions, 'locale' | 'messages' | 'fallbacks' | 'namespace'>,
): (locale: string | undefined, namespace?: Namespace) => T {
  const normalize = (locale: string): string => locale.toLowerCase().replaceAll('_', '-');
  const locales = new Map(Object.keys(messagesByLocale).map((name) => [normalize(name), name]));
  const translators = new Map<string, Map<Namespace | undefined, T>>();

  return (requested = defaultLocale, namespace) => {
    const subtags = normalize(requested).split('-', 8);
    const parents = subtags.map((_, cut) =>
      locales.get(subtags.slice(0, subtags.length - cut).join('-')),
    );
    const [first, ...fallbacks] = [...new Set([...parents, defaultLocale])].flatMap((locale) =>
      locale ? { locale, messages: messagesByLocale[locale] as Messages } : [],
    );
    const source = first as TranslatorOptions;
    return remember(
      remember(translators, source.locale, () => new Map()),
      namespace,
      () => create({ defaultLocale, ...options, ...source, fallbacks, namespace }),
    );
  };
}
