export { EnumMessage, Message, useFormatter, useLocale, useTranslations } from '@glossa/react';
export * from './shared-exports.ts';
