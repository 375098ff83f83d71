import { type Messages, setupI18n } from '@lingui/core';
import { TransNoContext } from '@lingui/react/server';
import { createElement } from 'react';
import type { Setup } from './runner.ts';

export const text: Setup<Messages> = (messages, locale) => {
  const i18n = setupI18n({ locale, messages: { [locale]: messages } });
  // One instance a locale serves all requests.
  return () => i18n.t;
};

export const react: Setup<Messages> = (messages, locale) => {
  const lingui = { i18n: setupI18n({ locale, messages: { [locale]: messages } }) };
  const components = { a: createElement('a'), b: createElement('b') };
  return () => (id, values) => TransNoContext({ id, values, components, lingui });
};
