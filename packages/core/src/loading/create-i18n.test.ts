import { afterEach, describe, expect, test, vi } from 'vitest';
import { precompile } from '../catalog/precompile.ts';
import { createI18n } from './create-i18n.ts';

const FILES = {
  'en/common': { ok: 'OK', help: 'Help', items: '{count, plural, one {# item} other {# items}}' },
  'en/checkout': { pay: 'Pay' },
  'de/common': { ok: 'Gut', help: 'Hilfe' },
  'de/checkout': { pay: 'Zahlen' },
  'de-AT/common': { ok: 'Passt' },
};

function setUp(options) {
  const load = vi.fn(async (locale, namespace) => FILES[`${locale}/${namespace}`]);
  const errors = [];
  const i18n = createI18n({
    locales: ['en', 'de', 'de-AT', 'ja'],
    namespaces: ['common'],
    load,
    onError: (error) => errors.push(error),
    ...options,
  });
  return { i18n, load, errors, loaded: () => load.mock.calls.map((call) => call.join('/')) };
}

afterEach(() => vi.restoreAllMocks());

describe('loading', () => {
  test('loads the chain and the namespaces asked for, and nothing else', async () => {
    const { i18n, loaded, errors } = setUp();
    const t = await i18n.load('de-AT');
    expect([t('common.ok'), t('common.help')]).toEqual(['Passt', 'Hilfe']);
    expect(loaded()).toEqual(['de-AT/common', 'de/common', 'en/common']);
    expect(i18n.isLoaded('de', 'checkout')).toBe(false);
    expect((await i18n.load('de', ['checkout']))('checkout.pay')).toBe('Zahlen');
    expect(loaded().slice(3)).toEqual(['de/checkout', 'en/checkout']);
    expect(t.has('checkout.pay')).toBe(false);
    expect(errors).toEqual([]);
  });

  test("formats a fallback by its own locale's rules", async () => {
    expect((await setUp().i18n.load('ja'))('common.items', { count: 1 })).toBe('1 item');
  });

  test('shares requests, and gives the same promise and translator when warm', async () => {
    const { i18n, loaded } = setUp();
    const [first, second] = await Promise.all([i18n.load('de'), i18n.load('de'), i18n.load('en')]);
    expect(first).toBe(second);
    expect(loaded()).toEqual(['de/common', 'en/common']);
    await i18n.load('ja');
    expect(i18n.load('de')).toBe(i18n.load('DE_ch', ['common']));
    expect(await i18n.load('de')).toBe(first);
  });

  test('reports a failure once with its cause, falls back, and tries again', async () => {
    const { i18n, load, errors, loaded } = setUp();
    const cause = Error('offline');
    load.mockImplementationOnce(() => {
      throw cause;
    });
    const [t] = await Promise.all([i18n.load('de'), i18n.load('de')]);
    expect(t('common.ok')).toBe('OK');
    expect(errors).toMatchObject([{ code: 'load-failed', locale: 'de', cause }]);
    expect(errors[0].message).toBe('Could not load the namespace "common" for de: offline');
    expect((await i18n.load('de'))('common.ok')).toBe('Gut');
    expect(loaded()).toEqual(['de/common', 'en/common', 'de/common']);
  });

  test('rejects on a failure in strict mode, and tries again', async () => {
    const { i18n, load } = setUp({ strict: true });
    load.mockRejectedValueOnce('offline');
    await expect(i18n.load('de')).rejects.toMatchObject({ code: 'load-failed', cause: 'offline' });
    expect((await i18n.load('de'))('common.ok')).toBe('Gut');
  });

  test.each([
    ['a module', () => import('data:text/javascript,export default{hi:"Hi {n}"};export const x=1')],
    ['named exports', () => import('data:text/javascript,export const hi="Hi {n}"')],
    ['a default export', () => ({ default: { hi: 'Hi {n}' } })],
    ['a key named default', () => ({ default: { size: 'Medium' }, hi: 'Hi {n}' })],
    ['a precompiled catalog', () => ({ default: precompile({ hi: 'Hi {n}' }) })],
    ['a response', () => Response.json({ hi: 'Hi {n}' })],
  ])('takes %s', async (_name, load) => {
    const t = await createI18n({ locales: ['en'], load, strict: true }).load('en');
    expect(t('hi', { n: 1 })).toBe('Hi 1');
  });

  test('reports what is not a catalog', async () => {
    const { i18n, errors } = setUp({ load: () => '{"ok":"OK"}' });
    await i18n.load('en');
    expect(errors[0].message).toMatch(/expected an object of messages, but got string/);
  });

  test('loads only what `messages` lacks', async () => {
    const { i18n, loaded } = setUp({ messages: { en: { common: { help: 'Bundled' } } } });
    expect((await i18n.load('en', 'checkout'))('common.help')).toBe('Bundled');
    expect(loaded()).toEqual(['en/checkout']);
  });

  test('loads no fallbacks for a loader that supplies what is borrowed', async () => {
    const load = vi.fn(async () => {
      i18n.addMessages('en', { help: 'Help' }, { override: false });
      return { ok: 'Gut' };
    });
    const i18n = createI18n({
      locales: ['en', 'de'],
      load: Object.assign(load, { complete: true }),
    });
    const t = await i18n.load('de');
    expect([t('ok'), t('help'), load.mock.calls]).toEqual(['Gut', 'Help', [['de', undefined]]]);
  });

  test('hands its options to translators, and leaves a lone catalog as it is', async () => {
    const en = { at: '{when, time, short}' };
    const t = await createI18n({ messages: { en }, timeZone: 'Asia/Tokyo' }).load();
    expect(t('at', { when: 0 })).toMatch(/^9:00/);
    expect(t.options.messages).toBe(en);
  });
});

describe('locales', () => {
  test.each(['../../etc/passwd', '__proto__', 'ko', '', null, 7])(
    'keeps %j from the loader',
    async (junk) => {
      const { i18n, loaded, errors } = setUp();
      expect((await i18n.load(junk)).locale).toBe('en');
      expect(loaded()).toEqual(['en/common']);
      expect(errors).toMatchObject([{ code: 'unsupported-locale' }]);
      await expect(setUp({ strict: true }).i18n.load(junk)).rejects.toThrow(
        /not supported.*en, de/,
      );
    },
  );

  test('logs only the first unsupported locale', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { i18n } = setUp({ onError: undefined });
    await Promise.all([i18n.load('ko'), i18n.load('th')]);
    expect(log).toHaveBeenCalledOnce();
  });

  test('follows configured fallbacks', async () => {
    expect((await setUp({ fallbacks: { ja: 'de' } }).i18n.load('ja'))('common.ok')).toBe('Gut');
    expect((await setUp({ fallbacks: false }).i18n.load('ja')).has('common.ok')).toBe(false);
  });

  test('uses the messages of a parent that is not offered, without loading it', async () => {
    const { i18n, loaded } = setUp({ locales: ['en', 'de-AT'] });
    await i18n.load('de-AT');
    i18n.addMessages('de', { common: { help: 'Hilfe' } });
    expect((await i18n.load('de-AT'))('common.help')).toBe('Hilfe');
    expect(loaded()).toEqual(['de-AT/common', 'en/common']);
  });

  test('changes the supported locales at run time', async () => {
    const { i18n, loaded } = setUp({ locales: ['en'] });
    i18n.addMessages('DE', { extra: 'Mehr' });
    expect((await i18n.load('de')).locale).toBe('en');
    i18n.setLocales(['de', 'en']);
    expect(i18n.defaultLocale).toBe('en');
    expect((await i18n.load('de'))('extra')).toBe('Mehr');
    expect(loaded()).toEqual(['en/common', 'de/common']);
    i18n.setLocales(['de']);
    expect((await i18n.load('en')).locale).toBe('de');
    expect(() => i18n.setLocales([])).toThrow(/at least one/);
    expect(i18n.locales).toEqual(['de']);
  });

  test('takes its locales from the messages unless they are listed', () => {
    const i18n = createI18n({ messages: { en: {} } });
    i18n.addMessages('fr', { hi: 'Salut' });
    expect(i18n.locales).toEqual(['en', 'fr']);
    expect(i18n.get('fr')('hi')).toBe('Salut');
  });

  test('resets a locale, even while it loads', async () => {
    const { i18n, load } = setUp({ messages: { de: { given: 'Bleibt' } } });
    i18n.addMessages('de', { added: 'Geht' });
    load.mockResolvedValueOnce({ ok: 'Alt' });
    const loading = i18n.load('de');
    i18n.reset('de');
    const t = await loading;
    expect([t('common.ok'), t('given'), t.has('added')]).toEqual(['Gut', 'Bleibt', false]);
    i18n.reset();
    expect(i18n.isLoaded('en')).toBe(false);
  });

  test.each([
    [{}, /at least one locale/],
    [{ locales: 'en' }, /at least one locale/],
    [{ locales: ['en'], defaultLocale: 'de' }, /"de" is not among the locales \(en\)/],
    [{ messages: { en: Promise.resolve({}) } }, /for en: .* got a promise/],
    [{ locales: ['en'], load: '/{lng}.json' }, /needs \{locale\}/],
  ])('refuses %j', (options, message) => {
    expect(() => createI18n(options)).toThrow(message);
  });
});

test('tells an observer of loads, fallbacks and missing messages', async () => {
  const { i18n } = setUp();
  await i18n.load('en');
  const events = [];
  const stop = i18n.observe((event) => events.push(event));
  const t = await i18n.load('de-CH');
  for (const key of ['common.ok', 'common.items', 'common.items', 'nope']) t(key, { count: 1 });
  stop();
  await i18n.load('ja');
  expect(events).toMatchObject([
    { type: 'resolve', requested: 'de-CH', locale: 'de', fallbacks: ['en'] },
    { type: 'load', locale: 'de', namespace: 'common', duration: expect.any(Number) },
    { type: 'fallback', key: 'common.items', locale: 'de', fallbackLocale: 'en' },
    { type: 'error', error: { code: 'missing-message', key: 'nope' } },
  ]);
});

describe('a catalog that was edited in place', () => {
  test('is read anew after a reset', async () => {
    const table = { cart: { pay: 'Pay' } };
    const i18n = createI18n({ locales: ['en'], load: () => table });
    expect((await i18n.load('en'))('cart.pay')).toBe('Pay');
    table.cart.pay = 'Buy';
    i18n.reset();
    expect((await i18n.load('en'))('cart.pay')).toBe('Buy');
  });

  test('is read anew when it is added again', () => {
    const table = { pay: 'Pay' };
    const i18n = createI18n({ locales: ['en'] });
    i18n.addMessages('en', table);
    expect(i18n.get('en')('pay')).toBe('Pay');
    table.pay = 'Buy';
    i18n.reset('en');
    i18n.addMessages('en', table);
    expect(i18n.get('en')('pay')).toBe('Buy');
  });
});

test('refuses a table of loaders at start-up', () => {
  expect(() => setUp({ load: { en: () => ({}) } })).toThrow(/"load" must be a function/);
});

test('tells of a fallback once for each load, and shares one translator while unobserved', async () => {
  const { i18n } = setUp();
  const keys = [];
  const stop = i18n.observe((event) => event.type === 'fallback' && keys.push(event.key));
  const cold = await Promise.all([i18n.load('de'), i18n.load('de')]);
  for (const t of [...cold, ...cold, await i18n.load('de')]) t('common.items', { count: 1 });
  expect(keys).toEqual(Array(3).fill('common.items'));
  stop();
  expect(await i18n.load('de')).toBe(await i18n.load('de'));
});
