export { EnumMessage, Message, useFormatter, useLocale, useTranslations } from '@glossa/react';
export { permanentRedirect, redirect } from './client/redirect.ts';
export * from './shared-exports.ts';
