import { expect, test } from 'vitest';
import { createI18n, createLocaleStore } from '../index.ts';
import { createTranslator } from '../translator/create-translator.ts';
import { accessors } from './accessors.ts';

const messages = {
  form: { name: 'Name', length: 'Length', call: 'Call', rich: 'Rich' },
  items: '{count, plural, one {# item} other {# items}}',
  'items.none': 'Nothing',
  terms: 'Read <b>{what}</b>',
  faq: [{ q: 'Why?' }],
};
const t = createTranslator({ locale: 'en', messages, strict: true });
const m = accessors(t);

test('reaches every message, whatever it is named', () => {
  const texts = [m.items({ count: 2 }), m.items.none(), m.faq[0].q()];
  expect(texts).toEqual(['2 items', 'Nothing', 'Why?']);
  for (const [name, text] of Object.entries(messages.form)) expect(m.form[name]()).toBe(text);
  expect(accessors(createTranslator({ ...t.options, namespace: 'form' })).name()).toBe('Name');
});

test('renders tags', () => {
  expect(m.terms.rich({ what: 'it' })).toEqual(['Read ', { tag: 'b', children: ['it'] }]);
  expect(m.terms.markup({ what: '<' }, { b: (html) => `<b>${html}</b>` })).toBe('Read <b>&lt;</b>');
});

test('reports a missing message by its full key', () => {
  expect(() => m.form.nope()).toThrow(/form\.nope/);
});

test('behaves as an ordinary value', async () => {
  expect((await m) === accessors(t)).toBe(true);
  expect(m.form.name === accessors(t).form.name).toBe(true);
  expect(m.items.apply(undefined, [{ count: 1 }])).toBe('1 item');
});

test('follows a store, also through an accessor that was kept', async () => {
  const store = createLocaleStore(
    createI18n({ messages: { en: { a: { hi: '<b>Hi</b>' } }, de: { a: { hi: '<b>Hallo</b>' } } } }),
  );
  const { hi } = accessors(store).a;
  expect(hi()).toBe('Hi');
  await store.setLocale('de');
  expect([hi(), hi.markup({ b: (html) => `*${html}*` }), hi.rich()]).toEqual([
    'Hallo',
    '*Hallo*',
    [{ tag: 'b', children: ['Hallo'] }],
  ]);
});
