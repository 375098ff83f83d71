import { isMessage, lookup } from '../catalog/lookup.ts';
import type { Messages } from '../types/catalog.ts';
import { lookupCatalog } from './lookup-catalog.ts';
import type { I18nEvent } from './types.ts';

/** A catalog and the locale that it is written in. */
export interface Source {
  locale: string;
  messages: Messages;
}

/**
 * An empty catalog that reports which keys only a fallback locale has. A translator asks every
 * catalog on a key's first use, so this sees them at no cost to later calls or to untraced apps.
 */
export function fallbackProbe(
  locale: string,
  sources: readonly Source[],
  keepEmpty: boolean | undefined,
  emit: (event: I18nEvent) => void,
): Source {
  const reported = new Set<string>();
  const isTranslation = (value: unknown): boolean =>
    isMessage(value) && (!!keepEmpty || value !== '');
  const messages = lookupCatalog((key) => {
    const source = sources.find(
      ({ messages }) => lookup(messages, key, isTranslation) !== undefined,
    );
    if (!source || source.locale === locale || reported.has(key)) return;
    reported.add(key);
    emit({ type: 'fallback', key, locale, fallbackLocale: source.locale });
  });
  return { locale, messages };
}
