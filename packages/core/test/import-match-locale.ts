import { vi } from 'vitest';

/** `matchLocale` as this engine runs it, or as one without `Intl.Locale` does, such as Hermes. */
export async function importMatchLocale(hasIntlLocale: boolean) {
  // A fresh copy, since what a tag means is cached.
  vi.resetModules();
  const { matchLocale } = await import('../src/locale/match-locale.ts');
  return (...parameters: Parameters<typeof matchLocale>) => {
    if (!hasIntlLocale) vi.stubGlobal('Intl', {});
    try {
      return matchLocale(...parameters);
    } finally {
      vi.unstubAllGlobals();
    }
  };
}
