'use client';

export {
  TranslationProvider,
  type TranslationProviderProps,
  useFormatter,
  useLocale,
  useMessages,
  useNow,
  useTimeZone,
  useTranslations,
} from './hooks.ts';
export * from './in-source.ts';
