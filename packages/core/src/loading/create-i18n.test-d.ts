import { expectTypeOf, test } from 'vitest';
import { createBrowserStore } from '../browser.ts';
import { createConverter } from '../convert.ts';
import {
  createI18n,
  createLocaleStore,
  type Detection,
  detectLocale,
  type I18n,
  matchLocale,
  type TranslationSource,
} from '../index.ts';

const i18n = createI18n({
  defaultLocale: 'en',
  messages: { de: { title: 'Laden' }, en: { title: 'Shop', hello: 'Hi {name}' } },
});

test('types translators from the default catalog, and locales from the catalogs', async () => {
  const t = await i18n.load('de');
  t('hello', { name: 'Ada' });
  // @ts-expect-error name is required
  t('hello');
  // @ts-expect-error no such key
  t('titel');
  expectTypeOf(i18n.defaultLocale).toEqualTypeOf<'de' | 'en'>();
  i18n.load('from a URL' as string);
  i18n.load(matchLocale('de', i18n.locales));
  // @ts-expect-error not a supported locale
  i18n.load('fr');
  // @ts-expect-error not a supported locale
  createI18n({ locales: ['en', 'de'], defaultLocale: 'fr' });
});

test('keeps its types through generic code', () => {
  const translatorOf = <Schema>(given: I18n<Schema, string>) => given.get();
  translatorOf(i18n)('title');
  // @ts-expect-error the keys are still known
  translatorOf(i18n)('titel');
});

test('gives the loader its locales, and accepts any key without types', async () => {
  const lazy = createI18n({
    locales: ['en', 'de'],
    namespaces: ['common'],
    messages: { en: { common: { ok: 'OK' } } },
    load: async (locale, namespace) => {
      expectTypeOf(locale).toEqualTypeOf<'en' | 'de'>();
      return { default: { namespace } };
    },
  });
  (await lazy.load('de', ['checkout']))('checkout.title', { any: 1 });
  createI18n({ locales: ['en'] as string[], load: '/{locale}.json' }).get('fr')('any');
  createI18n({ messages: { en: (key) => key.toUpperCase() } }).get('en')('any');
});

test('types the stores', () => {
  for (const store of [createLocaleStore(i18n), createBrowserStore({ i18n, persist: 'cookie' })]) {
    expectTypeOf(store.locale).toEqualTypeOf<'de' | 'en'>();
    expectTypeOf(store).toExtend<TranslationSource>();
    store.t('hello', { name: 'Ada' });
    store.setLocale('de');
    // @ts-expect-error not a supported locale
    store.setLocale('fr');
    // @ts-expect-error no such key
    store.t('titel');
  }
});

test('makes detection a promise only with an async strategy', () => {
  const request = new Request('https://example.com');
  const found = detectLocale(request, {
    locales: ['en', 'de'],
    detect: ['cookie', ({ headers }) => headers.get('x-locale')],
  });
  expectTypeOf(found).toEqualTypeOf<Detection<'en' | 'de'> | undefined>();
  const later = detectLocale(request, { locales: ['en'], detect: [async () => 'en'] });
  // @ts-expect-error it must be awaited
  later?.locale;
  // @ts-expect-error no such strategy
  detectLocale(request, { locales: ['en'], detect: ['cokie'] });
});

test('with a converter, a plural is one key', () => {
  const en = {
    cart: { files: { one: 'a file', other: '{count} files' }, hi: 'Hi {name}' },
    days_one: '{{count}} day',
    days_other: '{{count}} days',
    step_one: 'Step {{n}}',
    faq: [{ q: 'Why?' }],
  } as const;
  const t = createI18n({ messages: { en }, convert: createConverter() }).get();
  t('cart.files', { count: 1 });
  t('days', { count: 1 });
  t('step_one', { n: 1 });
  expectTypeOf(t.raw('faq.0.q')).toEqualTypeOf<'Why?'>();
  // @ts-expect-error: a plural needs its count
  t('cart.files');
  // @ts-expect-error: ICU text keeps its types
  t('cart.hi', { nmae: 'Ada' });
  // @ts-expect-error: a form is no key
  t('cart.files.one');
});
