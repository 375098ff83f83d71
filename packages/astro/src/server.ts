export { getLocale, getTranslations } from '@glossa/server';
export type { GetRequestConfig } from './request/load-translator.ts';
export { runWithLocale, setRequestLocale } from './request/request-locale.ts';
