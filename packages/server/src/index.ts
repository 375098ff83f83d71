export { getLocale, getTranslations, runWithTranslator } from './get-translations.ts';
export { createLocaleHandler } from './handler/create-locale-handler.ts';
export type {
  LocaleContext,
  LocaleHandler,
  LocaleHandlerOptions,
  RequestTracer,
} from './handler/options.ts';
export { type HonoLocale, toHono } from './to-hono.ts';
