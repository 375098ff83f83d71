'use client';

export { useFormatter, useLocale, useTranslations } from './hooks.ts';
export * from './in-source.ts';
export { TranslationProvider, type TranslationProviderProps } from './hooks.ts';
