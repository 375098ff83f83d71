import { listen } from '@glossa/repo/file-server';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { createI18n } from './create-i18n.ts';

const FILES = new Map([
  ['/messages_en.json', '\uFEFF{\r\n"hi": "Hi", "bye": "Bye"}'],
  ['/messages_de.json', '{"hi": "Grüß dich"}'],
  ['/en/admin/users.json', '{"title": "Users"}'],
  ['/en/q%3F%24%26.json', '{"title": "Odd"}'],
  ['/en/page.json', '<!doctype html>'],
]);
const requests = [];
const server = await listen(({ url }, response) => {
  requests.push(url);
  if (url === '/en/huge.json') response.writeHead(200, { 'content-length': 2 ** 27 }).write('{');
  else response.writeHead(FILES.has(url) ? 200 : 404).end(FILES.get(url));
});
const setUp = (template) =>
  createI18n({ locales: ['en', 'de'], load: server.url + template, strict: true });

beforeEach(() => void requests.splice(0));
afterAll(() => server.close());

describe('a URL template', () => {
  test('fetches a file per locale once, whatever namespaces are asked for', async () => {
    const i18n = setUp('/messages_{locale}.json');
    const [t] = await Promise.all([i18n.load('de-AT', ['a']), i18n.load('de', ['b'])]);
    expect([t('hi'), t('bye')]).toEqual(['Grüß dich', 'Bye']);
    expect(requests.sort()).toEqual(['/messages_de.json', '/messages_en.json']);
  });

  test('fetches a file per namespace, encoding its name', async () => {
    const i18n = setUp('/{locale}/{namespace}.json');
    await i18n.load('en');
    expect(requests).toEqual([]);
    const t = await i18n.load('en', ['admin/users', 'q?$&']);
    expect([t('admin/users.title'), t('q?$&.title')]).toEqual(['Users', 'Odd']);
  });

  test.each(['..', '../x', 'a/../../x', '/x', 'a\\b'])('refuses the namespace %s', async (name) => {
    const loading = setUp('/{locale}/{namespace}/index.json').load('en', name);
    await expect(loading).rejects.toThrow(/cannot be part of a path/);
    expect(requests).toEqual([]);
  });

  test.each([
    ['nope', 'load-failed', /\/en\/nope.json answered 404/],
    ['page', 'load-failed', /\/en\/page.json is not JSON/],
    ['huge', 'limit-exceeded', /\/en\/huge.json is over 64 MiB/],
  ])('names the URL of %s', async (name, code, message) => {
    const loading = setUp('/{locale}/{namespace}.json').load('en', name);
    await expect(loading).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test('points a relative path on a server to the file loader', async () => {
    const i18n = createI18n({ locales: ['en'], load: 'messages/{locale}.json', strict: true });
    await expect(i18n.load('en')).rejects.toThrow(/fileLoader from @glossa\/server\/node/);
  });
});
