import {
  type CatalogNamespace,
  type CatalogSchema,
  createFormatter,
  createTranslator,
  type Formatter,
  type Locale,
  type Messages,
  type Namespace,
  type SchemaOf,
  type Translator,
  type TranslatorOptions,
  translatorsByLocale,
} from '@glossa/core';
import { outerOptions } from './context.ts';

/** A translator that follows the locale. It can be destructured: `{ t, locale, messages }`. */
export interface SvelteTranslator<Schema = SchemaOf> extends Translator<Schema> {
  readonly t: SvelteTranslator<Schema>;
  readonly messages: Messages;
}

/** Gives a function that returns `create(options)`, made anew whenever the options change. */
function follow<Value>(create: (options: TranslatorOptions) => Value): () => Value {
  const read = outerOptions();
  let options: TranslatorOptions | undefined;
  let value: Value;
  const current = (): Value => {
    const latest = read();
    if (!latest?.locale) {
      throw Error(
        'No locale: put a <TranslationProvider locale messages> around this component, and call Glossa at the top of its script.',
      );
    }
    if (latest !== options) value = create(latest);
    options = latest;
    return value;
  };
  current();
  return current;
}

/** Gives `target` methods that call whatever `current` has under their names at the time. */
function forward<Target extends object>(target: Target, current: () => object): Target {
  const member = (name: string): unknown => (current() as Record<string, unknown>)[name];
  for (const name of Object.keys(current())) {
    const method = (...values: unknown[]): unknown =>
      (member(name) as (...values: unknown[]) => unknown)(...values);
    const isMethod = typeof member(name) === 'function';
    Object.defineProperty(target, name, {
      enumerable: true,
      get: () => (isMethod ? method : member(name)),
    });
  }
  return target;
}

/** The translator for the current locale. What a template shows of it updates with the locale. */
export function getTranslations<const Name extends Namespace | undefined = undefined>(
  namespace?: Name,
): SvelteTranslator<SchemaOf<Name>> {
  const current = follow((options) =>
    createTranslator({ ...options, namespace: namespace as Namespace }),
  );
  const t = forward((key: string, values?: object) => current()(key, values), current);
  return Object.defineProperties(t, {
    t: { value: t },
    messages: { get: () => current().options.messages },
  }) as never;
}

/** The current locale, once. For one that updates, read `t.locale`. */
export function getLocale(): Locale {
  return follow((options) => options.locale)();
}

/** Formats numbers, dates and lists in the current locale and time zone. */
export function getFormatter(): Formatter {
  const current = follow((options) => createFormatter(options.locale, options));
  return forward({} as Formatter, current);
}

/** Makes `(locale, namespace?) => t` for code outside a provider. Missing messages fall back. */
export function createGetTranslations<
  const Catalogs extends Record<string, Messages>,
  const Default extends keyof Catalogs & string,
>(
  messagesByLocale: Catalogs,
  defaultLocale: Default,
  options?: Parameters<typeof translatorsByLocale>[3],
): <const Name extends CatalogNamespace<Catalogs[Default]> | undefined = undefined>(
  locale: string | null | undefined,
  namespace?: Name,
) => Translator<CatalogSchema<Catalogs[Default], Name>> {
  return translatorsByLocale(createTranslator, messagesByLocale, defaultLocale, options) as never;
}
