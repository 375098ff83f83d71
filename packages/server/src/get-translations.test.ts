import { setTimeout as sleep } from 'node:timers/promises';
import { createI18n } from '@glossa/core';
import { expect, test, vi } from 'vitest';
import { messages } from '../test/sample-site.ts';
import { getLocale, getTranslations, runWithTranslator } from './index.ts';
import { enterScope, getScope, runInScope } from './internal.ts';

const i18n = createI18n({ messages });

test('touches no global on import', () => {
  expect(Object.getOwnPropertySymbols(globalThis)).not.toContain(Symbol.for('glossa.source'));
});

test.each([getLocale, getTranslations])('says how to mend a call outside a scope (%#)', (get) => {
  expect(get).toThrow(expect.objectContaining({ code: 'missing-scope' }));
  expect(get).toThrow(/createLocaleHandler.*runWithTranslator/);
});

test('refuses a translator that was not awaited', () => {
  expect(() => runWithTranslator(i18n.load('es'), getLocale)).toThrow('await i18n.load');
});

test('keeps jobs apart, and restores the outer one', async () => {
  const job = async (locale, delay) =>
    runWithTranslator(await i18n.load(locale), async () => {
      await sleep(delay);
      const inner = runWithTranslator(i18n.get('de-AT'), getLocale);
      return [inner, getLocale(), getTranslations('cart')('title')];
    });
  expect(await Promise.all([job('es', 5), job('de', 0)])).toEqual([
    ['de-AT', 'es', 'Cesta'],
    ['de-AT', 'de', 'Cart'],
  ]);
  expect(getScope()).toBeUndefined();
});

test("hands an integration's state down, and never up", () => {
  const state = Symbol();
  runInScope({ [state]: 1 }, () => {
    runWithTranslator(i18n.get('es'), () => expect(getScope()[state]).toBe(1));
    expect(getScope().t).toBeUndefined();
  });
});

test('opens a scope for the rest of a task', async () => {
  const task = async (locale) => {
    await null;
    enterScope({ t: i18n.get(locale) });
    await sleep(1);
    return getLocale();
  };
  expect(await Promise.all([task('es'), task('de')])).toEqual(['es', 'de']);
});

test('shares the scope with a second copy of the package', async () => {
  vi.resetModules();
  const copy = await import('./index.ts');
  expect(copy.getLocale).not.toBe(getLocale);
  expect(runWithTranslator(i18n.get('es'), copy.getLocale)).toBe('es');
});
