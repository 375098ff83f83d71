import { describe, expect, test } from 'vitest';
import { createConverter } from '../convert.ts';
import { createI18n, templateLoader } from '../index.ts';
import { precompile } from '../precompile.ts';

function setUp(options) {
  const errors = [];
  const onError = (error) => errors.push(error);
  return { i18n: createI18n({ locales: ['en', 'ru'], onError, ...options }), errors };
}

test.each([
  'export default { a: { b: "B" } }; export const messages = {};',
  'export const messages = { a: { b: "B" } }; export const locale = "en";',
  'export const en = { a: { b: "B" } };',
  'export const en = { a: { b: "B" } }; export function helper() {}',
  'export const a = { b: "B" }; export const c = {};',
  'export const a = { b: "B" }; export const c = () => "C";',
  'export default { __esModule: true, default: { a: { b: "B" } } };',
])('finds the catalog of %s', async (code) => {
  const load = () => import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect((await createI18n({ locales: ['en'], load, strict: true }).load())('a.b')).toBe('B');
});

test('a catalog that is no module keeps a lone group, or one named messages', () => {
  const i18n = createI18n({ messages: { en: { messages: { new: 'New' } } }, strict: true });
  expect(i18n.get()('messages.new')).toBe('New');
});

describe('a list of templates', () => {
  const files = {
    'lib/en': { a: 'lib', b: 'lib' },
    'app/en': { b: 'app' },
    'app/en/cart': { pay: 'Pay' },
    'lib/ru': 'broken',
    'app/ru': { b: 'b' },
  };
  const read = (path) => files[path] ?? Promise.reject(Object.assign(Error(path), { status: 404 }));
  const load = (...templates) => setUp({ load: templateLoader(templates, read) });

  test('is merged, the last winning, and one of them may be absent', async () => {
    const { i18n, errors } = load('lib/{locale}', 'none/{locale}', 'app/{locale}');
    const t = await i18n.load('en');
    expect([t('a'), t('b'), errors]).toEqual(['lib', 'app', []]);
  });

  test('may mix catalogs of a whole locale with those of a namespace', async () => {
    const { i18n, errors } = load('lib/{locale}', 'app/{locale}/{namespace}');
    const t = await i18n.load('en', 'cart');
    expect([t('a'), t('cart.pay'), errors]).toEqual(['lib', 'Pay', []]);
  });

  test.each([
    [['none/{locale}', 'gone/{locale}'], 'en', /none\/en/],
    [['lib/{locale}', 'app/{locale}'], 'ru', /expected an object/],
  ])('%j fails in %s', async (templates, locale, cause) => {
    const { i18n, errors } = load(...templates);
    await i18n.load(locale);
    expect(errors).toMatchObject([{ code: 'load-failed', message: expect.stringMatching(cause) }]);
  });

  test('of URLs is taken by createI18n', async () => {
    const load = ['data:,%7B"a":"1","b":"1"%7D', 'data:,%7B"b":"2"%7D'];
    const t = await setUp({ load: load.map((url) => `${url}#{locale}`) }).i18n.load('en');
    expect([t('a'), t('b')]).toEqual(['1', '2']);
  });
});

describe('plural objects', () => {
  const en = { files: { one: '{count} file', other: '{count} files' } };
  const ru = { files: { one: '{count} файл', few: '{count} файла', many: '{count} файлов' } };
  const convert = createConverter();
  const counts = (t, key = 'files') => [1, 3, 5].map((count) => t(key, { count }));
  const RUSSIAN = ['1 файл', '3 файла', '5 файлов'];

  test('are reported where there is no converter', async () => {
    const { i18n, errors } = setUp({ messages: { en: { files: 'files' }, ru } });
    expect(i18n.get('ru')('files')).toBe('files');
    expect(errors).toMatchObject([{ code: 'invalid-message', key: 'files', locale: 'ru' }]);
  });

  test('are converted whether they are given, loaded or added', async () => {
    const load = (locale) => ({ en, ru })[locale];
    const given = setUp({ messages: { en, ru }, convert });
    given.i18n.addMessages('ru', ru, { namespace: 'added' });
    expect(counts(given.i18n.get('ru'))).toEqual(RUSSIAN);
    expect(counts(given.i18n.get('ru'), 'added.files')).toEqual(RUSSIAN);
    expect(counts(await setUp({ load, convert }).i18n.load('ru'))).toEqual(RUSSIAN);
    const own = templateLoader('{locale}', load, { convert });
    expect(counts(await setUp({ load: own }).i18n.load('ru'))).toEqual(RUSSIAN);
    expect(given.errors).toEqual([]);
  });
});

test('a converter leaves groups, data, functions and precompiled messages as they were', () => {
  const page = { faq: [{ q: 'Why?', open: true }], size: 3, none: [] };
  const messages = { page, hi: 'Hi {{name}}', shout: () => 'HI', ...precompile({ n: '{n}' }) };
  const convert = createConverter({ syntax: 'i18next' });
  const t = createI18n({ messages: { en: messages }, convert, strict: true }).get();
  expect([t.raw('page'), t('hi', { name: 'Ada' }), t('shout'), t('n', { n: 1 })]).toEqual([
    page,
    'Hi Ada',
    'HI',
    '1',
  ]);
});

test('a message that cannot be converted is reported, and costs only itself', async () => {
  const { i18n, errors } = setUp({
    namespaces: ['cart'],
    load: () => ({ good: 'Good', bad: '{{a + b}}' }),
    convert: createConverter({ syntax: 'i18next' }),
  });
  expect((await i18n.load('en'))('cart.good')).toBe('Good');
  expect(errors).toMatchObject([{ code: 'invalid-message', key: 'cart.bad', locale: 'en' }]);
});

test('text that is no locale is reported, at the start or when it is added', () => {
  const { i18n, errors } = setUp({ locales: ['en', 'not a locale'] });
  i18n.setLocales(['en', 'de,fr']);
  expect(errors.map(({ locale }) => locale)).toEqual(['not a locale', 'de,fr']);
});
