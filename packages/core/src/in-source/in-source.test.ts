import { describe, expect, test } from 'vitest';
import { createTranslator } from '../translator/create-translator.ts';
import { colocated, defineMessages, listKeys, sourceText, withDefault } from './index.ts';
import { textId } from './text-id.ts';

// 21 is "one" in Russian and "other" in English.
const DAYS = '{n, plural, one {one} other {other}}';
const inRussian = (options = {}) => createTranslator({ locale: 'ru', messages: {}, ...options });

describe('defineMessages', () => {
  const cart = defineMessages('cart', { title: 'Cart', pay: 'Pay', more: { days: DAYS } });

  test('catalogs override it, and its text is the last fallback', () => {
    const t = inRussian({
      messages: { cart: { title: 'Корзина', pay: '' } },
      fallbacks: [{ locale: 'en', messages: { 'cart.pay': 'Check out' } }],
      namespace: cart,
      strict: true,
    });
    expect([t('title'), t('pay'), t('more.days', { n: 21 })]).toEqual([
      'Корзина',
      'Check out',
      'other',
    ]);
  });

  test('its text follows the locale that it names, else the default one', () => {
    const days = (group, options) =>
      inRussian({ namespace: group, ...options })('more.days', { n: 21 });
    expect(days(cart, { defaultLocale: 'ru' })).toBe('one');
    const messages = { more: { days: DAYS } };
    expect(days(defineMessages('a', messages, 'ru'))).toBe('one');
    expect(days(defineMessages('a', messages, { locale: 'en' }), { defaultLocale: 'ru' })).toBe(
      'other',
    );
  });

  test('its keys are listed in their own order', () => {
    const messages = { cart: { pay: 'Оплатить' }, carts: { no: 'No' } };
    expect(listKeys(inRussian({ messages, namespace: cart }))).toEqual([
      'title',
      'pay',
      'more.days',
    ]);
    const fallbacks = [{ locale: 'en', messages: { 'cart.a': 'A', 'cart.pay': 'Pay' } }];
    expect(listKeys(inRussian({ messages, fallbacks, namespace: 'cart' }))).toEqual(['pay', 'a']);
  });
});

test('withDefault answers only for a key that no catalog has', () => {
  const t = inRussian({
    messages: { nav: { home: 'Главная', empty: '' } },
    namespace: 'nav',
    strict: true,
  });
  expect(withDefault(t, 'home', 'Home')).toBe('Главная');
  expect(withDefault(t, 'empty', 'Empty')).toBe('Empty');
  expect(withDefault(t, '__proto__', 'Own')).toBe('Own');
  expect(withDefault(t, 'days', DAYS, { n: 21 })).toBe('other');
  expect(withDefault(t, 'days', DAYS, { n: 21 }, { locale: 'ru' })).toBe('one');
  expect(t.has('days')).toBe(false);
});

describe('sourceText', () => {
  const messages = {
    Open: 'Открыть',
    shop: { Open: 'Открыто' },
    'Hi. <b>{name}</b>': '<b>{name}</b>!',
  };

  test('the namespace is the context', () => {
    expect(sourceText(inRussian({ messages }))('Open')).toBe('Открыть');
    expect(sourceText(inRussian({ messages, namespace: 'shop' }))('Open')).toBe('Открыто');
  });

  test('rich text and markup', () => {
    const text = sourceText(inRussian({ messages }));
    expect(text.rich('Hi. <b>{name}</b>', { name: 'A' })).toEqual([
      { tag: 'b', children: ['A'] },
      '!',
    ]);
    expect(text.markup('Hi. <b>{name}</b>', { name: '<', b: (html) => `[${html}]` })).toBe(
      '[&lt;]!',
    );
  });

  test('an absent translation is reported, except in the source language', () => {
    const errors = [];
    const onError = ({ code, key, locale }) => errors.push([code, key, locale]);
    for (const locale of ['en', 'en-GB', 'ru']) {
      expect(sourceText(inRussian({ locale, onError }))(DAYS, { n: 21 })).toBe('other');
    }
    expect(errors).toEqual([['missing-message', DAYS, 'ru']]);
  });

  test("it finds a slice's translation under the id of the text", () => {
    expect(sourceText(inRussian({ messages: { [textId('Open')]: 'Открыть' } }))('Open')).toBe(
      'Открыть',
    );
  });

  test('similar texts have different ids', () => {
    const ids = new Set(Array.from({ length: 200_000 }, (_, index) => textId(`Text ${index}`)));
    expect(ids.size).toBe(200_000);
  });
});

describe('colocated', () => {
  const file = {
    title: { en: 'Cart', de: 'Wagen', pt_br: 'Carrinho' },
    more: { days: { en: DAYS, de: '' } },
  };
  const translator = (locale, options = {}) =>
    createTranslator({
      locale,
      messages: {},
      namespace: colocated(file, 'Cart'),
      strict: true,
      ...options,
    });

  test('it gives the nearest locale, by whose rules it formats', () => {
    const titles = ['de', 'de-AT', 'pt-BR', 'ru'].map((locale) => translator(locale)('title'));
    expect(titles).toEqual(['Wagen', 'Wagen', 'Carrinho', 'Cart']);
    expect(['de', 'ru'].map((locale) => translator(locale)('more.days', { n: 21 }))).toEqual([
      'other',
      'other',
    ]);
    expect(listKeys(translator('de'))).toEqual(['title', 'more.days']);
  });

  test('a catalog overrides it in its own locale only', () => {
    const fallbacks = [{ locale: 'en', messages: { Cart: { title: 'Bag' } } }];
    expect(['de', 'ru'].map((locale) => translator(locale, { fallbacks })('title'))).toEqual([
      'Wagen',
      'Bag',
    ]);
  });

  test("without a name it does not meet the app's keys, and a file gives one group", () => {
    expect(inRussian({ messages: { title: 'App' }, namespace: colocated(file) })('title')).toBe(
      'Cart',
    );
    expect(colocated(file)).toBe(colocated(file));
  });
});

test('a default that is undefined at run time is no default', () => {
  const t = createTranslator({ locale: 'en', messages: { a: 'A' } });
  expect(withDefault(t, 'a', undefined)).toBe('A');
});

test('a function given as source text is run', () => {
  const t = inRussian({
    namespace: 'cart',
    messages: { cart: { title: 'Корзина' } },
    strict: true,
  });
  const greet = ({ name }, locale) => `Hi ${name} (${locale})`;
  expect([
    sourceText(t)(greet, { name: 'Ada' }),
    withDefault(t, 'gone', greet, { name: 'Bo' }),
    withDefault(t, 'title', greet),
  ]).toEqual(['Hi Ada (en)', 'Hi Bo (en)', 'Корзина']);
});
