// What server components get in place of index.ts: the same names, with hooks that need no context.

// Only with a `*` at the top of the entry does Turbopack drop the ones that an app does not use.
export * from './navigation.ts';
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
