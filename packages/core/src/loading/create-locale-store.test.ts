import { describe, expect, test, vi } from 'vitest';
import { createI18n } from './create-i18n.ts';
import { createLocaleStore } from './create-locale-store.ts';

const settle = () => new Promise((resolve) => setTimeout(resolve));

/** A store whose catalogs arrive when the test says so. English is bundled. */
function setUp(storeOptions, options) {
  const pending = new Map();
  const errors = [];
  const i18n = createI18n({
    locales: ['en', 'de', 'fr'],
    messages: { en: { hi: 'Hi', cart: { pay: 'Pay' } } },
    load: (locale, namespace) =>
      new Promise((resolve, reject) => {
        pending.set(namespace ? `${locale}/${namespace}` : locale, { resolve, reject });
      }),
    onError: (error) => errors.push(error.code),
    ...options,
  });
  const store = createLocaleStore(i18n, storeOptions);
  const seen = [];
  const stop = store.subscribe((locale) => seen.push(`${locale}: ${store.t('hi')}`));
  const arrive = (name, messages) => settle(pending.get(name).resolve(messages));
  const fail = (name) => settle(pending.get(name).reject(Error('offline')));
  return { i18n, store, seen, stop, errors, pending, arrive, fail };
}

describe('starting', () => {
  test('is ready at once when nothing has to be loaded', () => {
    const i18n = createI18n({ messages: { en: { hi: 'Hi' }, de: { hi: 'Hallo' } } });
    const store = createLocaleStore({
      i18n,
      detect: ['query'],
      request: { url: '/?locale=de-AT' },
    });
    expect([store.locale, store.strategy, store.t('hi')]).toEqual(['de', 'query', 'Hallo']);
    expect(store.getOptions()).toBe(store.t.options);
    expect(createLocaleStore(i18n).strategy).toBe('default');
    expect(createLocaleStore(i18n, { locale: 'de', detect: [() => 'en'] }).locale).toBe('de');
  });

  test('waits for an async strategy and then for the catalog', async () => {
    const { store, seen, arrive } = setUp({ detect: [async () => 'de'] });
    const early = store.getOptions();
    await settle();
    expect(store.getOptions()).toBe(early);
    await arrive('de', { hi: 'Hallo' });
    await store.ready;
    expect(seen).toEqual(['de: Hallo']);
  });

  test('starts in the default locale when the detected one fails', async () => {
    const { store, seen, errors, fail } = setUp({ detect: [() => 'de'] });
    await fail('de');
    await store.ready;
    expect([seen, errors, store.strategy]).toEqual([['en: Hi'], ['load-failed'], 'default']);
  });

  test('lets a choice overtake detection', async () => {
    const { store, seen, arrive } = setUp({ detect: [() => 'de'] });
    store.setLocale('fr');
    await arrive('de', { hi: 'Hallo' });
    await arrive('fr', { hi: 'Salut' });
    await store.ready;
    expect(seen).toEqual(['fr: Salut']);
  });
});

describe('switching', () => {
  test('loads before it switches, and tells listeners once', async () => {
    const { store, seen, arrive, stop } = setUp();
    const switching = store.setLocale('de');
    await settle();
    expect([store.locale, store.t('hi'), seen]).toEqual(['en', 'Hi', []]);
    await arrive('de', { hi: 'Hallo' });
    expect(await switching).toBe(true);
    await store.setLocale('de');
    stop();
    await store.setLocale('en');
    expect(seen).toEqual(['de: Hallo']);
  });

  test.each([
    ['de', 'fr'],
    ['fr', 'de'],
  ])('lets the last switch win if %s arrives before %s', async (...order) => {
    const { store, seen, arrive } = setUp();
    const results = Promise.all([store.setLocale('de'), store.setLocale('fr')]);
    for (const locale of order) await arrive(locale, { hi: locale });
    expect([await results, seen]).toEqual([[false, true], ['fr: fr']]);
  });

  test('calls off a switch when the visitor goes back', async () => {
    const { store, seen, arrive } = setUp();
    store.setLocale('de');
    store.setLocale('en');
    await arrive('de', { hi: 'Hallo' });
    expect([store.locale, seen]).toEqual(['en', []]);
  });

  test('stays where it is after a failed load or an unsupported locale', async () => {
    const { store, errors, arrive, fail } = setUp({ locale: 'fr' });
    await arrive('fr', { hi: 'Salut' });
    const failed = store.setLocale('de');
    await fail('de');
    expect([await failed, await store.setLocale('ko'), store.locale]).toEqual([false, false, 'fr']);
    expect(errors).toEqual(['load-failed', 'unsupported-locale']);
    store.setLocale('de');
    await arrive('de', { hi: 'Hallo' });
    expect(store.locale).toBe('de');
  });

  test('rejects in strict mode', async () => {
    const { store } = setUp({}, { strict: true, load: () => Promise.reject(Error('offline')) });
    await expect(store.setLocale('ko')).rejects.toMatchObject({ code: 'unsupported-locale' });
    await expect(store.setLocale('de')).rejects.toMatchObject({ code: 'load-failed' });
    expect(store.locale).toBe('en');
  });

  test('switches although a fallback failed', async () => {
    const { store, arrive, fail } = setUp({ locale: 'de' }, { messages: {} });
    await arrive('de', { hi: 'Hallo' });
    await fail('en');
    expect([store.locale, store.t('hi')]).toEqual(['de', 'Hallo']);
  });

  test('takes namespaces along, even one asked for during the switch', async () => {
    const { store, arrive } = setUp();
    store.setLocale('de');
    await store.load('cart');
    await arrive('de', { hi: 'Hallo' });
    expect(store.locale).toBe('en');
    await arrive('de/cart', { pay: 'Zahlen' });
    expect([store.t('hi'), store.t('cart.pay')]).toEqual(['Hallo', 'Zahlen']);
  });

  test('is not stopped by a listener that throws', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const store = createLocaleStore(createI18n({ messages: { en: {}, de: {} } }));
    const second = vi.fn();
    store.subscribe(() => JSON.parse('{'));
    store.subscribe(second);
    expect(await store.setLocale('de')).toBe(true);
    expect([second.mock.calls, log.mock.calls.length]).toEqual([[['de']], 1]);
    log.mockRestore();
  });
});

describe('following the i18n', () => {
  test('shows added messages of its own chain, with or without listeners', () => {
    const { i18n, store, seen, stop } = setUp();
    i18n.addMessages('de', { hi: 'Servus' });
    i18n.addMessages('en', { hi: 'Hello' });
    stop();
    i18n.addMessages('en', { hi: 'Howdy' });
    expect([seen, store.t('hi')]).toEqual([['en: Hello'], 'Howdy']);
  });

  test('keeps the old text after a reset until the new arrives', async () => {
    const { i18n, store, seen, arrive } = setUp({ locale: 'de' });
    await arrive('de', { hi: 'Alt' });
    i18n.reset('de');
    expect(store.t('hi')).toBe('Alt');
    await arrive('de', { hi: 'Neu' });
    expect(seen).toEqual(['de: Alt', 'de: Neu']);
  });

  test('leaves a locale that is no longer supported', async () => {
    const { i18n, seen, arrive } = setUp({ locale: 'de' });
    await arrive('de', { hi: 'Hallo' });
    i18n.setLocales(['en', 'fr']);
    expect(seen).toEqual(['de: Hallo', 'en: Hi']);
  });
});

describe('after setLocales', () => {
  const detect = [() => ['it', 'fr', 'de']];

  test('detects again, so that a visitor gets a locale that was added', async () => {
    const { i18n, store, seen, arrive } = setUp({ detect });
    await arrive('fr', { hi: 'Salut' });
    i18n.setLocales(['en', 'de', 'fr', 'it']);
    expect(store.locale).toBe('fr');
    await arrive('it', { hi: 'Ciao' });
    expect(seen.at(-1)).toBe('it: Ciao');
  });

  test('sees a change that came while the first locale was loading', async () => {
    const { i18n, store, arrive } = setUp({ detect });
    i18n.setLocales(['en', 'fr', 'it']);
    await arrive('fr', { hi: 'Salut' });
    await arrive('it', { hi: 'Ciao' });
    expect(store.t('hi')).toBe('Ciao');
  });

  test("keeps the visitor's own choice until it is taken away", async () => {
    const { i18n, store, arrive } = setUp({ detect });
    await arrive('fr', { hi: 'Salut' });
    await store.setLocale('en');
    i18n.setLocales(['en', 'de', 'fr']);
    expect(store.locale).toBe('en');
    i18n.setLocales(['de', 'fr']);
    await arrive('de', { hi: 'Hallo' });
    expect([store.locale, store.strategy]).toEqual(['fr', 'custom']);
  });
});

test('detects from a request when no strategies are named', () => {
  const i18n = createI18n({ messages: { en: {}, de: {} } });
  const request = new Request('https://example.com/', { headers: { 'accept-language': 'de' } });
  expect(createLocaleStore(i18n, { request }).locale).toBe('de');
});

test('says so when it gets options in place of an i18n', () => {
  expect(() => createLocaleStore({ locales: ['en'] })).toThrow(/createI18n/);
});
