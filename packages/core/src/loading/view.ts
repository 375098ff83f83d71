import type { GlossaError } from '../error.ts';
import { findLocale } from '../locale/find-locale.ts';
import { createTranslator } from '../translator/create-translator.ts';
import type { TranslatorOptions } from '../types/options.ts';
import type { Translator } from '../types/translator.ts';
import type { CatalogRegistry } from './catalog-registry.ts';
import { fallbackProbe } from './fallback-probe.ts';
import type { Listeners } from './listeners.ts';
import type { LocaleCatalogs } from './locale-catalogs.ts';
import { settingsFor } from './settings-for.ts';
import type { SupportedLocales } from './supported-locales.ts';
import type { I18nEvent, I18nOptions } from './types.ts';

/** What is worked out once for a supported locale, and dropped when its catalogs change. */
export interface View {
  locale: string;
  fallbacks: string[];
  /** The catalogs that a loader may be asked for, the locale's own first. */
  loadable: { locale: string; catalogs: LocaleCatalogs }[];
  translator(): Translator;
  /** What `load` gives. */
  ready(): Promise<Translator>;
}

export interface ViewContext {
  registry: CatalogRegistry;
  observers: Listeners<I18nEvent>;
  shared: Omit<TranslatorOptions, 'locale' | 'messages'> & Pick<I18nOptions, 'perLocale'>;
  onError(error: GlossaError): void;
}

export function createView(
  locale: string,
  supported: SupportedLocales,
  context: ViewContext,
): View {
  const { registry, observers, shared, onError } = context;
  const { chain, loadable } = registry.chainOf(locale, supported);
  let translator: Translator | undefined;
  let ready: Promise<Translator> | undefined;
  const isProbed = (): boolean => chain.length > 1 && !observers.isEmpty();

  function build(): Translator {
    const sources = chain.flatMap((locale) =>
      registry
        .of(locale)
        .stack()
        .map((messages) => ({ locale, messages })),
    );
    const probe = isProbed()
      ? [fallbackProbe(locale, [...sources], shared.keepEmpty, observers.emit)]
      : [];
    const own = sources[0]?.locale === locale ? sources.shift() : undefined;
    const options: TranslatorOptions = {
      ...settingsFor(shared, locale),
      locale,
      defaultLocale: supported.defaultLocale,
      messages: own?.messages ?? {},
      fallbacks: [...sources, ...probe],
      onError,
    };
    return createTranslator(options) as Translator;
  }

  return {
    locale,
    fallbacks: chain.slice(1),
    loadable: loadable.map((locale) => ({ locale, catalogs: registry.of(locale) })),
    translator() {
      translator ??= build();
      return translator;
    },
    ready() {
      // A new probe makes a new message cache, so each request reports the fallbacks that it uses.
      if (isProbed()) return Promise.resolve(build());
      ready ??= Promise.resolve(this.translator());
      return ready;
    },
  };
}

/** Whether a view shows any of a locale's messages. */
export function dependsOn(view: View, locale: string): boolean {
  return findLocale(locale, [view.locale, ...view.fallbacks]) !== undefined;
}
