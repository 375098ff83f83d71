// Files that the second release wrote or read. They are never edited: every release must open them.
import { createTranslator } from '@glossa/core';
import { createRouting } from '@glossa/core/routing';
import { describe, expect, test } from 'vitest';
import { compileCatalog, importCatalogs, loadProject } from '../src/index.ts';
import { routingOptions, translatorOptions } from '../src/project/config-options.ts';
import formatters from './samples/release-2/src/formatters.ts';
import { storedSample, textsOf } from './stored-sample.ts';

const { copy, exported, readJson } = storedSample('release-2');

test('its config keeps its meaning', async () => {
  const project = await loadProject({ root: copy() });
  expect(project.problems).toEqual([]);
  const routing = createRouting(routingOptions(project.config));
  expect(routing.locales.map((locale) => routing.path('/company', { locale }))).toEqual([
    'https://example.com/en/about-us',
    'https://example.com/de/ueber-uns',
    'https://example.ru/company',
  ]);
  const settings = translatorOptions(project.config, 'ru');
  const t = createTranslator({ ...settings, ...compileCatalog(project, 'ru') });
  expect(t('shop.opens', { at: Date.UTC(2026, 0, 1, 9) })).toBe('Открывается в 12:00');
});

test('its compiled catalog formats', () => {
  const t = createTranslator({ locale: 'de', messages: readJson('compiled/de.json'), formatters });
  expect([t('shop.items', { count: 2 }), t('shop.size', { size: 2000 })]).toEqual([
    '2 Stücke',
    'Etwa 2 kB',
  ]);
});

describe.each(['csv', 'po', 'xliff', 'xliff2', 'xlsx', 'all.csv', 'all.xlsx'])(
  'its export %s',
  (name) => {
    test('imports', async () => {
      const original = await loadProject({ root: copy() });
      const root = copy({ 'messages/de.json': {}, 'messages/russian.json': {} });
      const { problems } = await importCatalogs(await loadProject({ root }), exported(name));
      expect(problems).toEqual([]);
      const restored = await loadProject({ root });
      for (const locale of ['de', 'ru']) {
        expect(textsOf(restored, locale)).toEqual(textsOf(original, locale));
      }
    });

    test('has revisions, which keep a later edit', async () => {
      const edited = { ...readJson('messages/de.json'), home: { title: 'Hallo' } };
      const project = await loadProject({ root: copy({ 'messages/de.json': edited }) });
      expect(await importCatalogs(project, exported(name))).toMatchObject({
        changes: [],
        problems: [{ code: 'translation-changed', key: 'home.title' }],
      });
    });
  },
);
