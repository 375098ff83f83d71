import { createElement } from 'react';
import { _createCache, _createIntlFormatters, createTranslator } from 'use-intl/core';
import { IntlProvider, useTranslations } from 'use-intl/react';
import { componentPage } from './component-page.ts';
import type { Setup, Translate } from './runner.ts';

type Messages = Record<string, string>;

/** Translators share their cache and formatters, as they do in next-intl. */
function share(messages: Messages, locale: string): () => Translate & { rich: Translate } {
  const _cache = _createCache();
  const _formatters = _createIntlFormatters(_cache);
  return () =>
    createTranslator({ locale, messages, timeZone: 'UTC', _cache, _formatters }) as never;
}

export const text: Setup<Messages> = share;

export const tree: Setup<Messages> = (messages, locale) => {
  const create = share(messages, locale);
  return () => create().rich;
};

export { tree as react };

export const page: Setup<Messages> = (list, locale) => {
  const messages = { list };
  return () => (_, values) =>
    createElement(
      IntlProvider,
      { locale, messages, timeZone: 'UTC' } as never,
      componentPage(useTranslations as never, values),
    );
};
