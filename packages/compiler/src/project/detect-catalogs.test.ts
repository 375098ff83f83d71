import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { detectCatalogs } from './detect-catalogs.ts';

const NOISE = [
  'package.json',
  'src/app/id.ts',
  'src/it/new.ts',
  'src/to.ts',
  'data/no.json',
  'api/db.json',
];
const detect = (paths) =>
  detectCatalogs(
    createFolder(Object.fromEntries([...NOISE, ...paths].map((path) => [path, 'key,en,de\n']))),
  );

test.each([
  ['messages/en.json messages/de.json messages/schema.json', 'messages/{locale}.json'],
  [
    'public/locales/en/translation.json public/locales/de/translation.json',
    'public/locales/{locale}/translation.json',
  ],
  [
    'public/locales/en/common.json public/locales/de/common.json',
    'public/locales/{locale}/{namespace}.json',
  ],
  [
    'src/locales/en/messages.po src/locales/en/messages.ts src/locales/de/messages.po src/locales/de/messages.ts',
    'src/locales/{locale}/messages.po',
  ],
  [
    'locale/en/LC_MESSAGES/django.po locale/en/LC_MESSAGES/django.mo locale/de/LC_MESSAGES/django.po',
    'locale/{locale}/LC_MESSAGES/django.po',
  ],
  ['l10n/en/brands.ftl l10n/en/app.ftl l10n/de/app.ftl', 'l10n/{locale}/*.ftl'],
  ['lib/l10n/app_en.arb lib/l10n/app_de.arb', 'lib/l10n/app_{locale}.arb'],
  [
    'translations/validators.en.xlf translations/validators.de.xlf',
    'translations/validators.{locale}.xlf',
  ],
  ['i18n/cart.en.json i18n/nav.en.json i18n/nav.de.json', 'i18n/{namespace}.{locale}.json'],
  ['config/locales/en.yml config/locales/de.yml', 'config/locales/{locale}.yml'],
  ['src/i18n/en.ts src/i18n/de.ts src/i18n/index.ts', 'src/i18n/{locale}.ts'],
  ['compiled-lang/en.json compiled-lang/de.json lang/en.json lang/de.json', 'lang/{locale}.json'],
  ['text/en.json text/de.json', 'text/{locale}.json'],
  ['assets/menus.csv', 'assets/menus.csv'],
])('makes a template of %s', async (paths, template) => {
  expect((await detect(paths.split(' ')))[0]).toEqual({ template, locales: ['de', 'en'] });
});

test.each([
  'locales/en/common.json locales/en/views/live.json locales/de/views/live.json',
  'locales/en/parts/menu.json locales/en/views/live.json locales/de/views/live.json',
])('takes the folders of one locale for one set: %s', async (paths) => {
  expect(await detect(paths.split(' '))).toEqual([
    { template: 'locales/{locale}/{namespace}.json', locales: ['de', 'en'] },
  ]);
});

test('gives locales as tags, however the files spell them', async () => {
  const [{ locales }] = await detect(['lang/pt_br.json', 'lang/zh_Hans.json', 'lang/fil.json']);
  expect(locales).toEqual(['fil', 'pt-BR', 'zh-Hans']);
});

test('takes no code or data for catalogs', async () => {
  expect(await detect([])).toEqual([]);
});
