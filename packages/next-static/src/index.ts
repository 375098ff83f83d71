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
export * from './shared-exports.ts';
