import { expectTypeOf, test } from 'vitest';
import {
  createTranslator,
  type Flatten,
  flatten,
  formatMessage,
  type ItemAt,
  type MessageKeys,
  type Messages,
  type MessageTags,
  type MessageValues,
  parseRichSegments,
  type TFunction,
  type ValueAt,
} from '../index.ts';
import type { TextValue } from './message.ts';

type Text = string | number | bigint | boolean;

const en = {
  title: 'Shop',
  cart: {
    items: '{count, plural, =0 {Empty} one {# item for {name}} other {# items}}',
    terms: 'Read <link>this</link>, {name}<br>',
    'a.b': 'Dotted',
  },
  faq: [{ q: 'Why?' }, { q: 'How?' }],
  numbered: '<0>{0}</0>',
  user: 'Hi {user.name}',
  shout: ({ word }: { word: string }) => word.toUpperCase(),
  max: 5,
} as const;

const t = createTranslator({ locale: 'en', messages: en });

test('keys', () => {
  t('title');
  t('cart.a.b');
  t('faq.1.q');
  // @ts-expect-error: no such key
  t('titel');
  // @ts-expect-error: a group
  t('cart');
  // @ts-expect-error: past the end
  t('faq.2.q');
  // @ts-expect-error: no message
  t('max');
});

test('namespaces', () => {
  const cart = createTranslator({ locale: 'en', messages: en, namespace: 'cart' });
  cart('items', { count: 1, name: 'Ada' });
  // @ts-expect-error: outside the namespace
  cart('title');
  // @ts-expect-error: no such namespace
  createTranslator({ locale: 'en', messages: en, namespace: 'kart' });
});

test('values', () => {
  t('user', { user: { name: 'Ada' } });
  t('user', { 'user.name': 'Ada' });
  t('shout', { word: 'a' });
  // @ts-expect-error: values are required
  t('cart.items');
  // @ts-expect-error: one is missing
  t('cart.items', { count: 1 });
  // @ts-expect-error: a count is a number
  t('cart.items', { count: '1', name: 'Ada' });
  // @ts-expect-error: it takes none
  t('title', { count: 1 });
  // @ts-expect-error: an object is for rich text
  t('cart.terms', { name: {} });
  // @ts-expect-error: the function takes text
  t('shout', { word: 1 });
  // @ts-expect-error: one of the two keys needs a name
  t('title' as 'title' | 'cart.terms');
  t('title' as 'title' | 'cart.terms', { name: 'Ada' });
});

test('tags', () => {
  t.rich('cart.terms', { name: {} });
  t.markup('title');
  t.markup('cart.terms', { name: 'Ada', link: (html) => html.trim() });
  t.markup('cart.terms', { name: 'Ada' }, { link: (html) => html.trim(), br: () => '' });
  t.markup('numbered', { 0: 'a' }, { 0: (html) => html });
  // @ts-expect-error: the tag needs a renderer
  t.markup('cart.terms', { name: 'Ada' });
  // @ts-expect-error: no such tag
  t.markup('cart.terms', { name: 'Ada', lnik: (html: string) => html });
});

test('has and raw', () => {
  const key = String(Math.random());
  if (t.has(key)) expectTypeOf(key).toExtend<MessageKeys<typeof en>>();
  expectTypeOf(t.raw('faq')).toEqualTypeOf<typeof en.faq>();
  expectTypeOf(t.raw('max')).toEqualTypeOf<5>();
  // @ts-expect-error: no such group
  t.raw('fak');
});

test('a fallback supplies the keys that a translation lacks', () => {
  const ru = createTranslator({
    locale: 'ru',
    messages: { title: 'Магазин', extra: '{n}' },
    fallbacks: [{ locale: 'en', messages: en }],
  });
  ru('cart.items', { count: 1, name: 'Ada' });
  ru('extra', { n: 1 });
  // @ts-expect-error: in neither
  ru('gone');
});

test('imported JSON checks keys only, and an untyped catalog nothing', () => {
  const json = createTranslator({
    locale: 'en',
    messages: {} as { a: { b: string }; c: string[] },
  });
  json('a.b', { any: 1 });
  json('c.7');
  json.markup('a.b', { b: (html) => html.trim() });
  // @ts-expect-error: no such key
  json('a.c');

  interface User {
    name: string;
  }
  for (const messages of [{} as Messages, {} as Record<string, unknown>, JSON.parse('{}')]) {
    createTranslator({ locale: 'en', messages, namespace: 'any' })('thing', {} as User);
  }
  createTranslator({ locale: 'en', messages: {} as Record<string, string> }).raw('thing');
});

test('the values and tags of a text', () => {
  expectTypeOf<MessageValues<'{ a } {n, number, ::K} {d, time}'>>().toEqualTypeOf<{
    a: Text;
    n: number | bigint;
    d: Date | number | string;
  }>();
  expectTypeOf<
    keyof MessageValues<'{g, select, a {word} other {{x} {n, plural, other {y}}}} {z}'>
  >().toEqualTypeOf<'g' | 'x' | 'n' | 'z'>();
  expectTypeOf<keyof MessageValues<"l'{a} it's '{b}' '{'{c}'}' ''{d}">>().toEqualTypeOf<
    'a' | 'c' | 'd'
  >();
  expectTypeOf<MessageValues<'{g, select, undefined {} other {}}'>>().toEqualTypeOf<{
    g?: string | number | boolean;
  }>();
  expectTypeOf<
    MessageValues<'{g, select, hi {{a} {b} {n, plural, other {{c}}}} undefined {{d}} other {{e}}} {b}'>
  >().toEqualTypeOf<{
    g?: string | number | boolean;
    n?: number | bigint;
    a?: TextValue;
    b: TextValue;
    c?: TextValue;
    d: TextValue;
    e?: TextValue;
  }>();
  expectTypeOf<
    MessageValues<'{a, select, x {is undefined {c}} other {{b,select,undefined{}other{}}}}'>
  >().toEqualTypeOf<{
    a: string | number | boolean;
    b?: string | number | boolean;
    c: TextValue;
  }>();
  expectTypeOf<
    MessageTags<"a < b <Alt> <a href=\"x\">d'<b>y</b></a> <icon /> '<i>x</i>'">
  >().toEqualTypeOf<'a' | 'b' | 'icon'>();

  formatMessage('Hi {name}', { name: 'Ada' }, { locale: 'en' });
  formatMessage('Hi', {}, { locale: 'en' });
  parseRichSegments('Read <link>this</link>');
  // @ts-expect-error: misspelt
  formatMessage('Hi {name}', { nmae: 'Ada' });
});

test('helper types', () => {
  type Small = { a: { b: { c: 'x' } }; list: { q: string }[] };
  expectTypeOf<MessageKeys<Small>>().toEqualTypeOf<'a.b.c' | `list.${number}.q`>();
  expectTypeOf<MessageKeys<Small, 1>>().toEqualTypeOf<'a' | 'list'>();
  expectTypeOf<MessageKeys<Small, 2>>().toEqualTypeOf<'a.b' | `list.${number}`>();
  expectTypeOf<ValueAt<Small, 'a.b'>>().toEqualTypeOf<{ c: 'x' }>();
  expectTypeOf<ValueAt<Small, 'list.3.q'>>().toEqualTypeOf<string>();
  expectTypeOf<ItemAt<Small, 'list'>>().toEqualTypeOf<{ q: string }>();
  expectTypeOf(flatten({ a: { b: 'x' }, c: ['y'] })).toEqualTypeOf<{ 'a.b': 'x'; 'c.0': 'y' }>();
});

test('the keys of a union, a depth and a prefix', () => {
  type Either = { a: 'x'; g: { b: 'x' } | { c: 'x' } } | { a: 'x'; d: 'x' };
  expectTypeOf<MessageKeys<Either>>().toEqualTypeOf<'a' | 'g.b' | 'g.c' | 'd'>();
  expectTypeOf<Flatten<{ a: { b: { c: 'x' } } }, 2>>().toEqualTypeOf<{ 'a.b': { c: 'x' } }>();
  expectTypeOf(flatten({ a: { b: 'x' } }, 'ns')).toEqualTypeOf<{ 'ns.a.b': 'x' }>();
  expectTypeOf([{ a: 'x' }].map(flatten)).toBeArray();
});

test('the empty namespace is the root, and any root `t` has a name', () => {
  const root = createTranslator({ locale: 'en', messages: en, namespace: '' });
  root('cart.a.b');
  expectTypeOf(root.raw('max')).toEqualTypeOf<5>();
  // @ts-expect-error: no such key
  root('titel');
  expectTypeOf(createTranslator({ locale: 'en', messages: {} })).toExtend<TFunction>();
});

test('a named formatter takes any value, and options beside it', () => {
  formatMessage('{v, format, list} {d, date}', { v: ['a'], d: '2025-01-01', style: 'short' });
  // @ts-expect-error: the value is needed
  formatMessage('{v, format, list}', { style: 'short' });
});
