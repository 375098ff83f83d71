import { createTranslator, type Messages } from '@glossa/core';
import { createReactTranslator, TranslationProvider, useTranslations } from '@glossa/react';
import { createElement } from 'react';
import { componentPage } from './component-page.ts';
import type { Setup, Translate } from './runner.ts';

export const text: Setup<Messages> = (messages, locale) => () =>
  createTranslator({ locale, messages, timeZone: 'UTC' }) as Translate;

export const tree: Setup<Messages> = (messages, locale) => () =>
  createTranslator({ locale, messages, timeZone: 'UTC' }).rich as Translate;

export const react: Setup<Messages> = (messages, locale) => () =>
  createReactTranslator({ locale, messages, timeZone: 'UTC' }).rich as Translate;

export const page: Setup<Messages> = (list, locale) => {
  const messages = { list };
  return () => (_, values) =>
    createElement(
      TranslationProvider,
      { locale, messages, timeZone: 'UTC' },
      componentPage(useTranslations as never, values),
    );
};
