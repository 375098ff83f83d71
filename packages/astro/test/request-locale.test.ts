import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { getLocale, getTranslations, runWithLocale, setRequestLocale } from '../dist/server.js';

const getConfig = async (locale) => {
  await setTimeout(locale === 'es' ? 5 : 1);
  return { messages: { title: `${locale} title` } };
};
const LOCALES = Array.from({ length: 100 }, (_, index) => ['es', 'pt-BR', 'en'][index % 3]);
const titles = LOCALES.map((locale) => `${locale} title`);

async function readTitle() {
  await setTimeout(2);
  return getTranslations()('title');
}

test('runWithLocale keeps concurrent calls apart, and ends with its function', async () => {
  const calls = LOCALES.map((locale) =>
    runWithLocale(new URL(`https://site.test/${locale}/a`), readTitle, getConfig),
  );
  expect(await Promise.all(calls)).toEqual(titles);
  expect(getLocale).toThrow(/outside a request scope/);
});

test('setRequestLocale keeps concurrent tasks apart', async () => {
  const tasks = LOCALES.map(async (locale) => {
    await setRequestLocale(`/${locale}`, getConfig);
    return readTitle();
  });
  expect(await Promise.all(tasks)).toEqual(titles);
});

test.each(['/faq', '/..%2Fsecret', '/', '/es.json'])('%s names no locale', async (path) => {
  expect(await runWithLocale(path, getLocale, getConfig)).toBe('en');
});

test('getConfig may settle on another locale', async () => {
  expect(await runWithLocale('/xx', getLocale, () => ({ locale: 'de', messages: {} }))).toBe('de');
});
