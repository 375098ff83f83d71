// @vitest-environment jsdom
import {
  accessors,
  createI18n,
  createLocaleStore,
  defineTranslations,
  pickLocalized,
} from '@glossa/core';
import { installPassiveLocalization } from '@glossa/core/browser';
import { act, cleanup, render } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { TranslationProvider, useLocale, useTranslations } from './index.ts';

const messages = defineTranslations()({
  en: { cart: { items: '{count} items', terms: 'Read <b>this</b>' }, Close: 'Close' },
  de: {
    cart: {
      items: ({ count }, locale) => `${count.toLocaleString(locale)} Artikel`,
      terms: 'Lies <b>das</b>',
    },
    Close: 'Schließen',
  },
});

const Library = () => 'Close'.toLocaleString();
const Items = () => useTranslations('cart')('items', { count: 1200 });
const Terms = () =>
  accessors(useTranslations('cart')).terms.rich({ b: (chunks) => <b>{chunks}</b> });
const Month = () => pickLocalized(['de-AT:Jänner', 'en-GB:January'], useLocale());
const Dialog = () => <Library key={useLocale()} />;

/** The page's HTML in English, then after a switch to German. */
async function inBothLocales(Page, store = createLocaleStore(createI18n({ messages }))) {
  const { container } = render(
    <TranslationProvider store={store}>
      <Page />
    </TranslationProvider>,
  );
  const english = container.innerHTML;
  await act(() => store.setLocale('de'));
  return [english, container.innerHTML];
}

afterEach(cleanup);

test('formats the text and function messages of defineTranslations', async () => {
  expect(await inBothLocales(Items)).toEqual(['1200 items', '1.200 Artikel']);
});

test('renders rich text through accessors', async () => {
  expect(await inBothLocales(Terms)).toEqual(['Read <b>this</b>', 'Lies <b>das</b>']);
});

test("picks content for the provider's locale", async () => {
  expect(await inBothLocales(Month)).toEqual(['January', 'Jänner']);
});

test('localizes a component that knows nothing of Glossa', async () => {
  const store = createLocaleStore(createI18n({ messages }));
  const undo = installPassiveLocalization(store);
  expect(await inBothLocales(Dialog, store).finally(undo)).toEqual(['Close', 'Schließen']);
});
