import {
  createRichTranslator,
  createTranslator,
  type Messages,
  type RichOutput,
} from '@glossa/core';
import { createReactTranslator, TranslationProvider, useTranslations } from '@glossa/react';
import { createElement } from 'react';
import { componentPage } from './component-page.ts';
import type { Setup, Translate } from './runner.ts';

export const text: Setup<Messages> = (messages, locale) => () =>
  createTranslator({ locale, messages, timeZone: 'UTC' }) as Translate;

/** Core's own `t.rich` gives segments and calls nothing. This calls tag functions, as the peers do. */
const CALLING_TAGS: RichOutput<unknown> = {
  leaf: (text) => text,
  join: (children) => children,
  br: () => '\n',
};

export const tree: Setup<Messages> = (messages, locale) => () =>
  createRichTranslator({ locale, messages, timeZone: 'UTC' }, CALLING_TAGS).rich as Translate;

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
