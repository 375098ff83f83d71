'use client';

export {
  TranslationProvider,
  type TranslationProviderProps,
  useFormatter,
  useLocale,
  useTranslations,
} from './hooks.ts';
export * from './in-source.ts';
