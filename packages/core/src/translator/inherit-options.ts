import type { TranslationSource, TranslatorOptions } from '../types/options.ts';

/**
 * The options of a provider inside another; for writing an adapter. A prop that is left out comes
 * from the store, else from outside. In the same locale, outer messages are the first fallback.
 */
export const inheritOptions = (
  outer: TranslatorOptions | undefined,
  stored: TranslatorOptions | undefined,
  props: { [Name in keyof TranslatorOptions]?: TranslatorOptions[Name] | undefined },
): TranslatorOptions => {
  const options = { ...outer, ...stored } as TranslatorOptions & Record<string, unknown>;
  for (const name in props) options[name] = props[name as keyof typeof props] ?? options[name];
  if (outer?.locale === options.locale) {
    options.fallbacks = [
      { ...outer, fallbacks: 0, now: 0 },
      outer?.fallbacks ?? [],
      props.fallbacks ?? stored?.fallbacks ?? [],
    ].flat() as never;
  }
  return options;
};

/** The source that a request scope or a page's islands provide where there is no provider. */
export const ambientSource = (): TranslationSource | undefined =>
  (globalThis as Record<symbol, TranslationSource>)[Symbol.for('glossa.source')];
