// Files that the first release wrote or read. They are never edited: every release must open them.
import { createTranslator } from '@glossa/core';
import { createRouting } from '@glossa/core/routing';
import { expect, test } from 'vitest';
import { checkProject, compileCatalog, importCatalogs, loadProject } from '../src/index.ts';
import { routingOptions, translatorOptions } from '../src/project/config-options.ts';
import { storedSample, textsOf } from './stored-sample.ts';

const { copy, exported, readJson } = storedSample('release-1');

test('its config keeps its meaning', async () => {
  const project = await loadProject({ root: copy() });
  expect(project.problems).toEqual([]);
  const routing = createRouting(routingOptions(project.config));
  expect(['en', 'de'].map((locale) => routing.path('/items/hat', { locale }))).toEqual([
    '/shop/items/hat',
    '/shop/deutsch/artikel/hut',
  ]);
  const settings = translatorOptions(project.config, 'ru');
  const t = createTranslator({ ...settings, ...compileCatalog(project, 'ru') });
  expect(t('shop.price', { amount: 5 })).toBe('Nur 5,00\u00a0€');
});

test('its co-located file joins the catalogs', async () => {
  const project = await loadProject({ root: copy() });
  expect(textsOf(project, 'de')).toMatchObject({
    'Cart.title': 'Warenkorb',
    'Cart.totals.sum': 'Summe: {n, number}',
  });
  expect(textsOf(project, 'ru')['Cart.title']).toBe('Корзина');
});

test('its stale list still flags the translation', async () => {
  const problems = await checkProject(await loadProject({ root: copy() }));
  expect(problems.filter(({ code }) => code === 'stale-translation')).toMatchObject([
    { locale: 'de', key: 'home.title' },
  ]);
});

test('its compiled catalog formats', () => {
  const t = createTranslator({ locale: 'de', messages: readJson('compiled/de.json') });
  expect([t('shop.items', { count: 2 }), t('shop.quote')]).toEqual(['2 Stücke', "Gibt's {gratis}"]);
});

test.each(['csv', 'po', 'xliff', 'xliff2', 'all.csv'])('its export %s imports', async (name) => {
  const original = await loadProject({ root: copy() });
  expect((await importCatalogs(original, exported(name), { dryRun: true })).changes).toEqual([]);

  const root = copy({
    // This one is exported as out of date, and a translator has yet to confirm it.
    'messages/de.json': { home: readJson('messages/de.json').home },
    'messages/ru.json': {},
    'src/Cart.i18n.json': {
      title: { en: 'Your cart' },
      totals: { sum: { en: 'Sum: {n, number}' } },
    },
  });
  const { problems } = await importCatalogs(await loadProject({ root }), exported(name));
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const restored = await loadProject({ root });
  for (const locale of ['de', 'ru']) {
    expect(textsOf(restored, locale)).toEqual(textsOf(original, locale));
  }
});
