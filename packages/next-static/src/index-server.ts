// What server components get in place of index.ts: the same names, with hooks that need no context.
export {
  useFormatter,
  useLocale,
  useMessages,
  useNow,
  useTimeZone,
  useTranslations,
} from './server/hooks.ts';
export { EnumMessage, Message } from './server/messages.ts';
export { permanentRedirect, redirect } from './server/redirect.ts';
export * from './shared-exports.ts';
