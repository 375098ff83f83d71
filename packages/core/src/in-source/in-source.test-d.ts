import { expectTypeOf, test } from 'vitest';
import { colocated, createTranslator, defineMessages, sourceText, withDefault } from '../index.ts';

const options = { locale: 'en', messages: {} };

test('a group is typed from its literals', () => {
  const cart = defineMessages('cart', {
    title: 'Cart',
    more: { items: '{count, plural, other {# items}}' },
  });
  const t = createTranslator({ ...options, namespace: cart });
  expectTypeOf(t('more.items', { count: 1 })).toBeString();
  expectTypeOf(t.raw('title')).toEqualTypeOf<'Cart'>();
  // @ts-expect-error: no such key
  t('titel');
  // @ts-expect-error: count is missing
  t('more.items');
  // @ts-expect-error: count is a number
  t('more.items', { count: 'many' });
});

test('a default and a text as the key are typed from the text', () => {
  const t = createTranslator({ locale: 'en', messages: { a: 'A' } });
  expectTypeOf(withDefault(t, 'new', 'Hi')).toBeString();
  withDefault(t, 'new', 'Hi {name}', { name: 'Ada' }, { locale: 'en' });
  // @ts-expect-error: name is misspelt
  withDefault(t, 'new', 'Hi {name}', { nmae: 'Ada' });

  const text = sourceText(t);
  expectTypeOf(text('Hi {name}', { name: 'Ada' })).toBeString();
  text.markup('<b>Hi</b>', { b: (html) => html });
  // @ts-expect-error: name is missing
  text('Hi {name}');
  // @ts-expect-error: b has no renderer
  text.markup('<b>Hi</b>');
});

test('a co-located file is typed from its keys', () => {
  const file = { title: { en: 'Cart', de: 'Wagen' }, more: { items: { en: '{count}' } } };
  const t = createTranslator({ ...options, namespace: colocated(file) });
  expectTypeOf(t('title')).toBeString();
  t('more.items', { count: 1 });
  // @ts-expect-error: a locale is no key
  t('title.en');
});
