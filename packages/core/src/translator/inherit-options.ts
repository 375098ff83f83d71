import type { TranslationSource, TranslatorOptions } from '../types/translator.ts';

/**
 * The options of a provider inside another; for writing an adapter. Settings are inherited, and in
 * the same locale the outer messages are looked up after the inner ones, ahead of all fallbacks.
 */
export function inheritOptions(
  outer: TranslatorOptions | undefined,
  inner: Partial<TranslatorOptions>,
): TranslatorOptions {
  const options = { ...outer } as Record<string, unknown> & TranslatorOptions;
  for (const [name, value] of Object.entries(inner)) options[name] = value ?? options[name];
  const isSame = outer?.locale === options.locale;
  options.messages = inner.messages ?? {};
  options.fallbacks = [
    isSame ? outer : [],
    inner.fallbacks ?? [],
    outer?.fallbacks ?? [],
  ].flat() as never;
  return options;
}

/** The source that a request scope or a page's islands provide where there is no provider. */
export function ambientSource(): TranslationSource | undefined {
  return (globalThis as Record<symbol, TranslationSource>)[Symbol.for('glossa.source')];
}
