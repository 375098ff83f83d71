export { useFormatter, useLocale, useTranslations } from '@glossa/react';
export * from './shared-exports.ts';
