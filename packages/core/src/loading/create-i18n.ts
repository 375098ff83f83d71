import { createError, type GlossaError, logOnce } from '../error.ts';
import { findLocale } from '../locale/find-locale.ts';
import { matchLocale } from '../locale/match-locale.ts';
import { checkLocale } from '../translator/check-locale.ts';
import type { Translator } from '../types/translator.ts';
import { createCatalogRegistry } from './catalog-registry.ts';
import { createListeners } from './listeners.ts';
import { WHOLE_LOCALE } from './locale-catalogs.ts';
import { fetchJson } from './read-catalog.ts';
import { supportedLocales } from './supported-locales.ts';
import { templateLoader } from './template-loader.ts';
import type { CreateI18n, I18n, I18nEvent, I18nOptions } from './types.ts';
import { createView, dependsOn, type View } from './view.ts';

type Namespaces = string | readonly string[];

/** How much of an unsupported locale an error quotes. */
const LONGEST_QUOTATION = 100;

function isTemplates(load: unknown): load is string | readonly string[] {
  return [load].flat().every((template) => typeof template === 'string');
}

function hasAll(loadable: View['loadable'], namespaces: readonly string[]): boolean {
  return loadable.every(({ catalogs }) => namespaces.every(catalogs.has));
}

function createUntypedI18n(options: I18nOptions): I18n {
  const { locales, messages, load: source, namespaces, convert, fallbacks: _, ...shared } = options;
  const { strict, keepEmpty, onError: handle = logOnce } = options;
  const loader = isTemplates(source)
    ? templateLoader(source, fetchJson, encodeURIComponent)
    : source;
  if (loader && typeof loader !== 'function') {
    const message = `"load" must be a function, as in (locale) => import(…), or a URL template.`;
    throw createError('invalid-config', message);
  }
  const isSplit = loader?.namespaced ?? namespaces !== undefined;
  const whole = isSplit === true ? [] : [WHOLE_LOCALE];
  const always = isSplit ? whole.concat(namespaces ?? []) : whole;
  const subscribers = createListeners();
  const observers = createListeners<I18nEvent>();
  /** Only supported locales are keys, so no visitor can make it grow. */
  const views = new Map<string, View>();
  let supported = supportedLocales(locales ?? Object.keys(messages ?? {}), options.defaultLocale);
  let followsMessages = !locales;
  let hasLoggedUnsupported = false;
  let hasUnannouncedChange = false;

  function onError(error: GlossaError): void {
    observers.emit({ type: 'error', error });
    if (error.code === 'unsupported-locale' && !options.onError) {
      // Visitors choose these, and could fill the log with them.
      if (hasLoggedUnsupported) return;
      hasLoggedUnsupported = true;
    }
    handle(error);
  }

  function report(error: GlossaError): void {
    if (strict) throw error;
    onError(error);
  }

  /** Drops the views that show a locale. One that is not listed may have just joined any chain. */
  function invalidate(locale?: string): void {
    const listed = locale && findLocale(locale, supported.locales);
    for (const view of views.values()) {
      if (!listed || dependsOn(view, listed)) views.delete(view.locale);
    }
    hasUnannouncedChange = true;
  }

  function announce(): void {
    if (!hasUnannouncedChange) return;
    hasUnannouncedChange = false;
    subscribers.emit();
  }

  const checkLocales = (): void => {
    for (const locale of supported.locales) checkLocale(locale, { onError: report });
  };
  checkLocales();

  const context = { loader, convert, keepEmpty, report, emit: observers.emit };
  const registry = createCatalogRegistry(options, context, invalidate);

  function findView(requested: string): View | undefined {
    const locale = views.has(requested) ? requested : matchLocale(requested, supported.locales);
    if (!locale) return undefined;
    if (!views.has(locale)) {
      views.set(locale, createView(locale, supported, { registry, observers, shared, onError }));
    }
    return views.get(locale);
  }

  function viewOf(requested: string = supported.defaultLocale): View {
    const view = views.get(requested) ?? findView(requested);
    if (view) return view;
    const quoted = JSON.stringify(String(requested).slice(0, LONGEST_QUOTATION));
    const message = `The locale ${quoted} is not supported. Use one of ${supported.locales.join(', ')}, or add it to "locales".`;
    report(createError('unsupported-locale', message, { locale: requested }));
    return viewOf();
  }

  function needed(asked: Namespaces | undefined): readonly string[] {
    if (!asked?.length || loader?.namespaced === false) return always;
    return (isSplit ? always : []).concat(asked);
  }

  async function loadLacking(view: View, names: readonly string[]): Promise<Translator> {
    const requests = view.loadable.flatMap(({ locale, catalogs }) =>
      names.filter((name) => !catalogs.has(name)).map((name) => catalogs.load(locale, name)),
    );
    await Promise.all(requests).finally(announce);
    const current = viewOf(view.locale);
    // A reset or a change of locales in the meantime has set aside what was just loaded.
    const isReplaced = current.loadable.some(
      ({ catalogs }, position) => catalogs !== view.loadable[position]?.catalogs,
    );
    return isReplaced ? loadLacking(current, names) : current.ready();
  }

  function setLocales(locales: readonly string[], defaultLocale?: string): void {
    const kept = Array.isArray(locales) ? findLocale(supported.defaultLocale, locales) : undefined;
    supported = supportedLocales(locales, defaultLocale ?? kept);
    followsMessages = false;
    invalidate();
    announce();
    checkLocales();
  }

  return {
    get locales() {
      return supported.locales;
    },
    get defaultLocale() {
      return supported.defaultLocale;
    },
    load(requested?: string, asked?: Namespaces) {
      try {
        const view = viewOf(requested);
        if (!observers.isEmpty()) {
          const { locale, fallbacks } = view;
          observers.emit({ type: 'resolve', requested: requested ?? locale, locale, fallbacks });
        }
        const names = needed(asked);
        return hasAll(view.loadable, names) ? view.ready() : loadLacking(view, names);
      } catch (error) {
        return Promise.reject(error);
      }
    },
    get: (requested?: string) => viewOf(requested).translator(),
    isLoaded(requested, asked, { fallbacks = true } = {}) {
      const loadable = findView(requested)?.loadable;
      return !!loadable && hasAll(fallbacks ? loadable : loadable.slice(0, 1), needed(asked));
    },
    loadedNamespaces: (requested) => findView(requested)?.loadable[0]?.catalogs.namespaces() ?? [],
    addMessages(locale, added, placement = {}) {
      const listed = findLocale(locale, supported.locales);
      registry.of(listed ?? locale).add(added, placement);
      if (followsMessages && !listed) {
        supported = supportedLocales([...supported.locales, locale], supported.defaultLocale);
      }
      announce();
    },
    reset(locale) {
      registry.reset(locale);
      invalidate(locale);
      announce();
    },
    setLocales,
    subscribe: subscribers.add,
    observe(listener) {
      // Translators made before the first observer do not report their fallbacks.
      if (observers.isEmpty()) views.clear();
      return observers.add(listener);
    },
  };
}

/**
 * Holds the catalogs of every locale, loads them on demand, and hands out translators with their
 * fallbacks.
 *
 * @example
 * const i18n = createI18n({ locales: ['en', 'de'], load: '/messages/{locale}.json' });
 * const t = await i18n.load('de');
 */
export const createI18n = createUntypedI18n as CreateI18n;
