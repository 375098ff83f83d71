import type { I18n } from '@glossa/core';
import type { Trace } from './trace.ts';

type I18nEvent = Parameters<Parameters<I18n['observe']>[0]>[0];

/** Puts what an `i18n` reports into words. */
export function recordEvent(trace: Trace, event: I18nEvent): void {
  if (event.type === 'resolve') {
    const { requested, locale, fallbacks } = event;
    const details = { origin: 'glossa.fallback', data: { requested, locale, fallbacks } };
    if (requested !== locale) trace.note('info', `${locale} stands in for ${requested}`, details);
    if (fallbacks.length)
      trace.note('info', `${locale} falls back to ${fallbacks.join(', ')}`, details);
  } else if (event.type === 'load') {
    const { locale, namespace, error } = event;
    const duration = Math.round(event.duration * 100) / 100;
    const catalog = namespace ? `${locale}/${namespace}` : locale;
    const message = `${error ? 'Failed to load' : 'Loaded'} the catalog ${catalog} in ${duration} ms`;
    const data = { locale, namespace, duration };
    trace.add(error ? 'error' : 'info', message, { origin: 'glossa.load', duration, data, error });
  } else if (event.type === 'fallback') {
    const { key, locale, fallbackLocale } = event;
    // The endpoints only ask whether these exist, and prefer their own text in the right language.
    if (/^glossa\.(?:problem|validation)\./.test(key)) return;
    trace.note('info', `${key} is not in ${locale}; the fallback ${fallbackLocale} has it`, {
      origin: 'glossa.fallback',
      data: { key, locale, fallbackLocale },
    });
  } else if (event.error.code !== 'load-failed') {
    // A failed load has its record above.
    const { message, code, key, locale } = event.error;
    const origin = code === 'missing-message' ? 'glossa.missing' : 'glossa.error';
    trace.note('warn', message.trim(), { origin, data: { code, key, locale } });
  }
}
