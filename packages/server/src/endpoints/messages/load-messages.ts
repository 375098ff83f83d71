import { matchLocale } from '@glossa/core';
import type { BuiltInMessages } from './en.ts';

type Importers = Record<string, () => Promise<Record<string, BuiltInMessages>>>;

// Spelt out, so that a bundler can make a chunk of each. English is always at hand.
const IMPORTERS: Importers = {
  de: () => import('./de.ts'),
  es: () => import('./es.ts'),
  fr: () => import('./fr.ts'),
  it: () => import('./it.ts'),
  pt: () => import('./pt.ts'),
  ru: () => import('./ru.ts'),
  ja: () => import('./ja.ts'),
  zh: () => import('./zh.ts'),
  ar: () => import('./ar.ts'),
};

/** The built-in messages for one locale, so that a browser need not carry those of the others. */
export async function loadMessages(locale: string): Promise<Record<string, BuiltInMessages>> {
  const language = matchLocale(locale, Object.keys(IMPORTERS));
  // Offline, a form still shows its errors: in the app's wording, or else in English.
  return (language && (await IMPORTERS[language]?.().catch(() => undefined))) || {};
}
