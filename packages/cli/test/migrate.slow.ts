import { join } from 'node:path';
import { listen, serveFolder } from '@glossa/repo/file-server';
import { createFolder } from '@glossa/repo/folder';
import { expect, onTestFinished, test } from 'vitest';
import { glossa, readTree } from './glossa.ts';
import { glossaInstaller, runIn, serveNext, visit } from './real-app.ts';

const install = glossaInstaller(['core', 'react', 'server', 'compiler', 'next-static', 'cli']);

/** What `look` finds in a sample's build, before and after the command. */
async function beforeAndAfter(name, look) {
  const app = createFolder(readTree(join(import.meta.dirname, 'samples', name)));
  const build = () => {
    install(app);
    runIn(app, 'pnpm', 'run', 'build');
    return look(app);
  };
  const before = await build();
  expect((await glossa(app, 'migrate')).stdout).toContain('(100.0%)');
  return { before, after: await build() };
}

/** An element's markup, without React's comments. */
const markupOf = async (page, selector) =>
  (await page.innerHTML(selector)).replace(/<!--.*?-->/g, '');

test('a Next server app on next-intl gives the same pages', async () => {
  const paths = [
    '/',
    '/about-us',
    '/tea/7',
    '/old',
    '/de',
    '/de/ueber-uns',
    '/de/tee/7',
    '/de/old',
    '/pl',
    '/pl/o-nas',
    '/pl/tea/7',
    '/pl/old',
  ];
  const { before, after } = await beforeAndAfter('next-intl', async (app) => {
    const { url, stop } = await serveNext(app);
    const { page, problems } = await visit();
    const seen = {};
    const record = async (name) => {
      const [lang, title] = [await page.getAttribute('html', 'lang'), await page.title()];
      seen[name] = [
        page.url().replace(url, ''),
        lang,
        title,
        await markupOf(page, 'nav'),
        await markupOf(page, 'main'),
      ];
    };
    for (const path of paths) {
      await page.context().clearCookies();
      const response = await page.goto(url + path, { waitUntil: 'networkidle' });
      expect(response.headers()['x-shop']).toBe('open');
      await record(path);
    }
    await page.getByRole('button', { name: 'de' }).click();
    await page.waitForURL('**/de/ueber-uns');
    await page.getByRole('heading', { name: 'Geöffnet' }).waitFor();
    await record('switched');
    seen.cookies = (await page.context().cookies()).map(({ name, value }) => [name, value]);
    await page.goto(url, { waitUntil: 'networkidle' });
    await page.click('#add');
    await page.getByText('2 Dosen').waitFor();
    await record('back again');
    stop();
    return { ...seen, problems };
  });
  expect(before['/pl'].join()).toContain('1 puszka');
  expect(before.cookies).toEqual([['NEXT_LOCALE', 'de']]);
  expect(after).toEqual(before);
});

test('a Vite app on react-i18next gives the same pages', async () => {
  const { page, problems } = await visit('pl');
  // One port for both builds, so that the second finds what the first stored.
  const free = await listen(() => {});
  await free.close();
  const { before, after } = await beforeAndAfter('react-i18next', async (app) => {
    const server = await serveFolder(join(app, 'dist'), { port: Number(new URL(free.url).port) });
    onTestFinished(server.close);
    await page.goto(server.url);
    await page.click('#add');
    const seen = { first: await page.textContent('h1') };
    for (const [locale, title] of [
      ['en', 'Fresh tea'],
      ['pl', 'Świeża herbata'],
      ['de', 'Frischer Tee'],
    ]) {
      await page.getByRole('button', { name: locale, exact: true }).click();
      await page.getByRole('heading', { name: title }).waitFor();
      seen[locale] = await markupOf(page, 'html > body');
    }
    await server.close();
    return seen;
  });
  expect(before.de).toContain('Kostet 9,50&nbsp;€');
  expect([before.first, after.first]).toEqual(['Świeża herbata', 'Frischer Tee']);
  expect({ ...after, first: '' }).toEqual({ ...before, first: '' });
  expect(problems).toEqual([]);
});
