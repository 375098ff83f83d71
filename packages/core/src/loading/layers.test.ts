import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createI18n } from './create-i18n.ts';

const setUp = (options) =>
  createI18n({ messages: { en: { cart: { a: 'A', b: 'B' } } }, ...options });

describe('addMessages', () => {
  test('merges deeply, overriding or filling gaps, and changes no earlier translator', () => {
    const i18n = setUp();
    const before = i18n.get('en');
    i18n.addMessages('en', { 'cart.a': 'First' });
    i18n.addMessages('en', { a: 'Second' }, { namespace: 'cart' });
    i18n.addMessages(
      'en',
      { cart: { b: 'Ignored', c: 'C' } },
      { override: false, layer: 'service' },
    );
    i18n.addMessages('en', { cart: { c: 'Too late' } }, { override: false, layer: 'service' });
    expect(i18n.get('en').raw('cart')).toEqual({ a: 'Second', b: 'B', c: 'C' });
    expect(before('cart.a')).toBe('A');
  });

  test('ranks by layer, then priority, in any order of adding and loading', async () => {
    // Strongest first. Step n has the keys up to n, so it must win key n and no other.
    const steps = [
      { layer: 'service', priority: 9 },
      { layer: 'service', priority: -9, isLookup: true },
      { priority: 1 },
      {},
      'load',
      { layer: 'app', priority: -1, isLookup: true },
      { layer: 'library', priority: 99 },
      { layer: 'library' },
      { override: false, layer: 'service' },
      { override: false },
    ];
    const positions = [...steps.keys()];
    const catalog = (step) =>
      Object.fromEntries(positions.slice(0, step + 1).map((key) => [key, `${step}`]));
    const orders = fc.shuffledSubarray(positions, { minLength: steps.length });
    await fc.assert(
      fc.asyncProperty(orders, fc.boolean(), async (order, readsBetween) => {
        const i18n = createI18n({ locales: ['en'], load: () => catalog(steps.indexOf('load')) });
        for (const step of order) {
          const source = steps[step].isLookup ? (key) => catalog(step)[key] : catalog(step);
          if (steps[step] === 'load') await i18n.load('en');
          else i18n.addMessages('en', source, steps[step]);
          if (readsBetween) i18n.get('en');
        }
        expect(positions.map((key) => i18n.get('en')(`${key}`))).toEqual(positions.map(String));
      }),
    );
  });

  test("never lets a fallback's layer outrank the locale's own", () => {
    const i18n = createI18n({ messages: { en: {}, de: {} } });
    i18n.addMessages('en', { hi: 'Hi' }, { layer: 'service' });
    i18n.addMessages('de', { hi: 'Hallo' }, { layer: 'library' });
    expect(i18n.get('de')('hi')).toBe('Hallo');
  });

  test('pollutes no prototype', () => {
    const i18n = setUp();
    i18n.addMessages(
      'en',
      JSON.parse('{"__proto__":{"bad":"1"},"cart":{"__proto__":{"bad":"2"}}}'),
    );
    expect(i18n.get('en')('cart.__proto__.bad')).toBe('2');
    expect([{}.bad, i18n.get('en').has('bad')]).toEqual([undefined, false]);
  });

  test('refuses a wrong layer, priority or catalog, and keeps what it had', () => {
    const i18n = setUp();
    expect(() => i18n.addMessages('en', {}, { layer: 'lib' })).toThrow(/library, app or service/);
    expect(() => i18n.addMessages('en', {}, { priority: Number.NaN })).toThrow(/a number/);
    expect(() => i18n.addMessages('en', null)).toThrow(/got null/);
    expect(i18n.get('en')('cart.a')).toBe('A');
  });
});

describe('a lookup function', () => {
  test('is asked once for a message, which is then formatted', () => {
    const find = vi.fn((key) => ({ 'x.hi': 'Hallo {name}' })[key]);
    const t = createI18n({ messages: { en: { bye: 'Bye' }, de: find } }).get('de');
    expect([t('x.hi', { name: 'A' }), t('x.hi', { name: 'B' })]).toEqual(['Hallo A', 'Hallo B']);
    expect(find.mock.calls).toEqual([['x.hi', 'de']]);
    expect([t('bye'), t.has('constructor'), t.has('__proto__.toString')]).toEqual([
      'Bye',
      false,
      false,
    ]);
  });

  test('is asked afresh when added again, and takes its own place', () => {
    const i18n = setUp();
    const edits = new Map([['cart.a', 'One']]);
    const find = (key) => edits.get(key);
    i18n.addMessages('en', find);
    expect(i18n.get('en')('cart.a')).toBe('One');
    edits.set('cart.a', 'Two');
    i18n.addMessages('en', find);
    expect(i18n.get('en')('cart.a')).toBe('Two');
    expect(i18n.get('en').options.fallbacks).toHaveLength(1);
  });

  test('gets keys relative to its namespace', () => {
    const i18n = setUp();
    i18n.addMessages('en', (key) => (key === 'a' ? 'Found' : null), { namespace: 'cart' });
    expect(['cart.a', 'cart.b'].map((key) => i18n.get('en')(key))).toEqual(['Found', 'B']);
    expect(i18n.get('en').has('a')).toBe(false);
  });

  test.each([
    [() => JSON.parse('{'), /lookup function failed/],
    [async () => ({}), /use the `load` option/],
  ])('is passed over when it fails', (find, message) => {
    const onError = vi.fn();
    expect(createI18n({ messages: { en: { hi: 'Hi' }, de: find }, onError }).get('de')('hi')).toBe(
      'Hi',
    );
    expect(onError.mock.calls).toMatchObject([
      [{ code: 'load-failed', key: 'hi', message: expect.stringMatching(message) }],
    ]);
  });
});
