// biome-ignore-all lint/suspicious/noTemplateCurlyInString: `${name}` is one of the syntaxes
import i18next from 'i18next';
import { describe, expect, test } from 'vitest';
import { createTranslator } from '../index.ts';
import { convertCatalog } from './convert-catalog.ts';
import { convertEntries } from './convert-entries.ts';

function translator(catalog, locale = 'en', options = {}) {
  const { messages, problems } = convertCatalog(catalog, { locale, ...options });
  expect(problems).toEqual([]);
  return createTranslator({ locale, messages, strict: true });
}
const counting = (t, key, counts, values) => counts.map((count) => t(key, { count, ...values }));

describe('plurals', () => {
  test.each([
    [{ 'cows#zero': 'none', 'cows#one': 'a cow', 'cows#other': '{count} cows' }],
    [{ cows: { zero: 'none', one: 'a cow', other: '# cows' } }],
    [{ cows: { 0: 'none', one: 'a cow', other: '%{count} cows' } }],
    [{ cows_zero: 'none', cows_one: 'a cow', cows_other: '{{count}} cows' }],
  ])('%j', (catalog) => {
    expect(counting(translator(catalog), 'cows', [0, 1, 2])).toEqual(['none', 'a cow', '2 cows']);
  });

  test("`zero` answers exactly 0, and Latvian's 10", () => {
    const catalog = { m: { zero: 'Z', one: 'O', other: 'X' } };
    expect(counting(translator(catalog, 'fr'), 'm', [0, 1, 10])).toEqual(['Z', 'O', 'X']);
    expect(counting(translator(catalog, 'lv'), 'm', [0, 1, 10])).toEqual(['Z', 'O', 'Z']);
  });

  const forms = { one: '#st', two: '#nd', few: '#rd', other: '#th' };
  const suffixed = (prefix) =>
    Object.fromEntries(Object.entries(forms).map(([name, text]) => [prefix + name, text]));
  test.each([
    [{ m: forms }],
    [{ m: { ordinal: forms } }],
    [{ m: { ordinal: true, ...forms } }],
    [{ m: { type: 'ordinal', ...forms } }],
    [suffixed('m#ordinal_')],
    [suffixed('m#ordinal#')],
    [suffixed('m#')],
  ])('ordinal %j', (catalog) => {
    expect(counting(translator(catalog), 'm', [1, 22, 3, 11])).toEqual([
      '1st',
      '22nd',
      '3rd',
      '11th',
    ]);
  });

  test('a `#` that is text stays text', () => {
    const t = translator({ m: { one: "C# #1 d'#{id} '#'", other: "# {count} users'" } });
    expect(counting(t, 'm', [1, 2], { id: 9 })).toEqual(["C# #1 d'#9 #", "# 2 users'"]);
  });

  test.each([
    [{ step_one: 'First, {{name}}' }, 'en'],
    [{ arrow_one: 'One', arrow_many: 'Many', x: '{{a}}' }, 'ru'],
    [{ step_one: 'First', step_two: 'Second', x: '{{a}}' }, 'en'],
    [{ 'kind.one': 'A', 'kind.other': 'B', 'kind.title': 'C' }, 'en'],
    [{ 'errors.404': 'Gone', 'errors.other': 'Oops' }, 'en'],
    [{ step_0: 'a', step_1: 'b', step_2: 'c', x: '{{a}}' }, 'ru'],
    [{ tags_other: 'and {count} more', 'likes.other': '{count} others' }, 'en'],
    [{ tags_other: '他{count}件' }, 'ja'],
    [{ 'kind.other': 'その他' }, 'ja'],
  ])('%j holds no plural', (catalog, locale) => {
    const { messages } = convertCatalog(catalog, { locale });
    expect(Object.keys(messages)).toEqual(Object.keys(catalog));
    expect(Object.values(messages).join()).not.toContain('plural');
  });

  test('a lone `_other` in Japanese is settled by the source locale, or else kept both ways', () => {
    const entries = ['file_other', 'reason_other'].map((key) => ({ key, text: 'x' }));
    const keys = (sourceKeys) =>
      convertEntries(entries, { locale: 'ja', syntax: 'i18next', sourceKeys }).entries.map(
        ({ key }) => key,
      );
    expect(keys(new Set(['file', 'reason_other']))).toEqual(['file', 'reason_other']);
    expect(keys()).toEqual(['file', 'file_other', 'reason', 'reason_other']);
  });

  test("i18next's older keys", () => {
    expect(counting(translator({ m: 'a file', m_plural: '{{count}} files' }), 'm', [1, 2])).toEqual(
      ['a file', '2 files'],
    );
    const russian = translator(
      { m_0: '{{count}} день', m_1: '{{count}} дня', m_2: '{{count}} дней' },
      'ru',
    );
    expect(counting(russian, 'm', [21, 3, 5])).toEqual(['21 день', '3 дня', '5 дней']);
  });

  test('empty forms are untranslated', () => {
    const { messages } = convertCatalog(
      { a_one: '', a_other: '', b_one: '', b_other: '{{count}}' },
      { locale: 'en' },
    );
    expect(messages).toEqual({ a: '', b: '{count, plural, other {{count}}}' });
  });
});

test('agrees with i18next on contexts, ordinals and references', () => {
  const catalog = {
    friend: 'A friend',
    friend_male: 'A boyfriend, $t(brand)',
    friend_one: 'One friend',
    friend_other: '{{count}} friends',
    friend_female_one: 'One girlfriend',
    friend_female_other: '{{count}} girlfriends',
    cat: 'Cat',
    cat_male: 'Tom',
    cat_female_one: 'One queen',
    cat_female_other: '{{count}} queens',
    pet_male: 'He',
    pet_female: 'She',
    place_one: 'one place',
    place_other: 'places',
    place_ordinal_one: '{{count}}st',
    place_ordinal_two: '{{count}}nd',
    place_ordinal_few: '{{count}}rd',
    place_ordinal_other: '{{count}}th',
    brand: "{Acme}'",
    nested: '$t(brand){{n}} $t(friend, {"count": {{n}} }) $t(friend, {"count": 1}) $t(place_other)',
    inherits: '$t(cat) and $t(place)',
    fixed: '$t(cat, {"context": "male"}) $t(shared:ok)',
  };
  const shared = { ok: 'OK' };
  const reference = i18next.createInstance();
  reference.init({
    lng: 'en',
    initAsync: false,
    resources: { en: { translation: catalog, shared } },
    interpolation: { escapeValue: false },
  });
  const t = translator(catalog, 'en', { namespaces: { shared } });
  const agree = (key, values) =>
    expect(t(key, values), JSON.stringify([key, values])).toBe(reference.t(key, values));
  for (const context of [undefined, 'male', 'female', 'robot']) {
    for (const count of [0, 1, 2, 23]) {
      for (const key of ['friend', 'cat', 'pet', 'inherits']) agree(key, { count, context });
      for (const ordinal of [true, false, undefined]) agree('place', { count, ordinal });
      agree('nested', { n: count });
    }
  }
  for (const key of ['friend', 'friend_male', 'cat', 'fixed']) agree(key, {});
});

test('`contexts` keeps snake_case keys apart', () => {
  const catalog = { user: 'User', user_name: '{{name}}' };
  expect(convertCatalog(catalog, { contexts: [] }).messages).toEqual({
    user: 'User',
    user_name: '{name}',
  });
});

test('what cannot be converted is reported by key, and the rest is kept', () => {
  const { messages, problems } = convertCatalog({
    fine: '{{a}}',
    list: [1, true, null],
    a: '$t(b)',
    b: '$t(a)',
    gone: '$t(toString)',
    computed: '$t(kind.{{kind}})',
    group: { format: '{{a b}}' },
    code: () => '',
  });
  expect(messages).toEqual({ fine: '{a}', 'list.0': '1', 'list.1': 'true' });
  expect(problems.map(({ key }) => key)).toEqual([
    'code',
    'a',
    'b',
    'gone',
    'computed',
    'group.format',
  ]);
  expect(problems[1].message).toContain('a → b → a');
});

test('a reference looks in its own namespace, then in the fallback, then in the others', () => {
  const catalog = { m: '$t(shop:cart) $t(brand) $t(ok)', cart: 'Korb', brand: '' };
  const namespaces = { shared: { brand: 'Wrong', ok: 'OK' } };
  const options = { namespace: 'shop', namespaces, fallback: { cart: 'Cart', brand: 'Acme' } };
  expect(translator(catalog, 'de', options)('m')).toBe('Korb Acme OK');
});

test.each(['ha', '{{a}}'])('references that multiply %j are refused', (seed) => {
  const catalog = { k0: seed };
  for (let level = 1; level < 20; level++) catalog[`k${level}`] = `$t(k${level - 1})`.repeat(10);
  const { messages, problems } = convertCatalog(catalog);
  expect(Object.keys(messages)).toHaveLength(6);
  expect(new Set(problems.map(({ code }) => code))).toEqual(new Set(['limit-exceeded']));
});

test('a long chain of references is refused in either order', () => {
  const chain = Array.from({ length: 500 }, (_, index) => [
    `k${index}`,
    index ? `$t(k${index - 1})` : 'end',
  ]);
  for (const entries of [chain, chain.toReversed()]) {
    expect(Object.keys(convertCatalog(Object.fromEntries(entries)).messages)).toHaveLength(32);
  }
});

test('ICU is unchanged, and a doubt about `${name}` is reported', () => {
  const catalog = JSON.parse('{"__proto__": "l\'{a}", "b": "{n,plural,other{#}}"}');
  expect(Object.entries(convertCatalog(catalog).messages)).toEqual(Object.entries(catalog));
  expect(convertCatalog({ total: '${price}' })).toMatchObject({
    messages: { total: '${price}' },
    problems: [{ key: 'total', code: 'ambiguous-syntax', severity: 'warning' }],
  });
});

test('a stray pair of braces does not hide the doubt about a file full of %s', () => {
  expect(convertCatalog({ a: 'Type {x}', b: 'Hi %s', c: '%d new' }).problems).toMatchObject([
    { key: 'b', code: 'ambiguous-syntax' },
  ]);
});
