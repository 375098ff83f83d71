import type { TranslationSource, TranslatorOptions } from '../types/translator.ts';

/**
 * The options of a provider inside another; for writing an adapter. Settings are inherited, and in
 * the same locale the outer messages are looked up after the inner ones, ahead of all fallbacks.
 */
export const inheritOptions = (
  outer: TranslatorOptions | undefined,
  inner: Partial<TranslatorOptions>,
): TranslatorOptions => {
  const options = { ...outer, ...inner } as TranslatorOptions;
  options.fallbacks = [
    outer?.locale === options.locale && outer,
    inner.fallbacks,
    outer?.fallbacks,
  ].flatMap((source) => source || []);
  return options;
};

/** The source that a request scope or a page's islands provide where there is no provider. */
export const ambientSource = (): TranslationSource | undefined =>
  (globalThis as Record<symbol, TranslationSource>)[Symbol.for('glossa.source')];
