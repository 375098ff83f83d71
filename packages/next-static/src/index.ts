export {
  EnumMessage,
  Message,
  useFormatter,
  useLocale,
  useMessages,
  useNow,
  useTimeZone,
  useTranslations,
} from '@glossa/react';
export { permanentRedirect, redirect } from './client/redirect.ts';
// Only with a `*` at the top of the entry does Turbopack drop the ones that an app does not use.
export * from './navigation.ts';
export * from './shared-exports.ts';
