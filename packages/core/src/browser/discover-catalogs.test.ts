// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { createI18n } from '../index.ts';
import { discoverCatalogs } from './discover-catalogs.ts';

async function discover(lang, index) {
  document.documentElement.lang = lang;
  const href = `data:application/json,${encodeURIComponent(JSON.stringify(index))}`;
  document.head.innerHTML = `<link rel="localizations" href="${href}">`;
  const i18n = createI18n({ ...(await discoverCatalogs()), onError() {} });
  const shownIn = async (locale) => (await i18n.load(locale))('Hi');
  return [i18n.locales, await Promise.all(['en', 'fr', 'de', 'ja'].map(shownIn))];
}

test("a page's own language needs no catalog, and gets no other's", async () => {
  expect(await discover('en', { fr: { Hi: 'Salut' } })).toEqual([
    ['fr', 'en'],
    ['Hi', 'Salut', 'Hi', 'Hi'],
  ]);
});

test.each([
  ['en', 'en'],
  ['', 'und'],
])('with lang="%s", "" is the default and false a locale with no messages', async (lang, name) => {
  expect(await discover(lang, { fr: { Hi: 'Salut' }, '': { Hi: 'Hello' }, de: false })).toEqual([
    ['fr', 'de', name],
    ['Hello', 'Salut', 'Hello', 'Hello'],
  ]);
});
