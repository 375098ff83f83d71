import { createInstance, type i18n } from 'i18next';
import { createElement } from 'react';
import { Trans } from 'react-i18next/TransWithoutContext';
import { readyFormatters } from './ready-formatters.ts';
import type { Setup } from './runner.ts';

type Messages = Record<string, string>;

const EURO = { currency: 'EUR' };

function start(translation: Messages, locale: string): i18n {
  const instance = createInstance();
  instance.init({
    lng: locale,
    resources: { [locale]: { translation } },
    initAsync: false,
    fallbackLng: false,
    keySeparator: false,
    nsSeparator: false,
    interpolation: { escapeValue: false },
  });
  // Its own formats make a cache key on each call.
  const ready = readyFormatters(locale);
  const { formatter } = instance.services;
  formatter?.add('number', (value) => ready.getNumberFormat().format(value));
  formatter?.add('currency', (value) => ready.getNumberFormat(locale, EURO).format(value));
  formatter?.add('date', (value) => ready.getDateTimeFormat().format(value));
  return instance;
}

export const text: Setup<Messages> = (messages, locale) => {
  const { t } = start(messages, locale);
  // One instance a locale serves all requests.
  return () => t as never;
};

export const react: Setup<Messages> = (messages, locale) => {
  const i18n = start(messages, locale);
  const components = { a: createElement('a'), b: createElement('b') };
  return () => (i18nKey, values) => Trans({ i18nKey, values, components, i18n, t: i18n.t });
};
