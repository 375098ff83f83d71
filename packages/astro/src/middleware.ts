export { createIntlMiddleware } from './request/create-intl-middleware.ts';
export { runWithLocale, setRequestLocale } from './request/request-locale.ts';
