import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { type RunningServer, serveFolder } from '@glossa/repo/file-server';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const out = join(import.meta.dirname, '../out');
let browser: Browser;
let server: RunningServer;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveFolder(out)]);
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

async function open(path, options = {}) {
  const page = await browser.newPage({ timezoneId: 'America/Lima', ...options });
  onTestFinished(() => page.close());
  const problems = watchProblems(page);
  const response = await page.goto(server.url + path, { waitUntil: 'networkidle' });
  return {
    page,
    problems,
    response,
    sees: (text) => page.getByText(text).first().waitFor(),
    follow: (name) => page.getByRole('link', { name }).first().click(),
    address: () => decodeURI(new URL(page.url()).pathname),
  };
}

test.each([
  ['/', 'en', 'ltr', 'Fall asleep here. Wake up there.'],
  ['/es/quiénes-somos', 'es', 'ltr', 'El camino lento es el más corto'],
  ['/de/packliste', 'de', 'ltr', 'Packen für eine Nacht'],
  ['/ar/رحلات/الساحل', 'ar', 'rtl', 'قمر الريفييرا'],
])('%s loads and hydrates in %s', async (path, lang, dir, heading) => {
  const { page, problems } = await open(path);
  expect(await page.textContent('h1')).toBe(heading);
  expect(await page.getAttribute('html', 'lang')).toBe(lang);
  expect(await page.getAttribute('html', 'dir')).toBe(dir);
  expect(problems).toEqual([]);
});

test('navigates, switches language and goes back and forward in one document', async () => {
  const { page, problems, sees, follow, address } = await open('/');
  await page.evaluate('window.sameDocument = true');
  await follow('The Riviera Moon');
  await sees('Work out your fare');
  expect(address()).toBe('/journeys/coast');

  await follow('Deutsch');
  await sees('Berechne deinen Fahrpreis');
  expect(address()).toBe('/de/reisen/küste');
  await follow('العربية');
  await page.getByRole('button', { name: 'إضافة مسافر' }).click();
  await sees('مسافران');
  expect(await page.getAttribute('html', 'dir')).toBe('rtl');

  await page.goBack();
  await sees('Der Rivieramond');
  await page.goBack();
  await sees('Stops along the way');
  await page.goForward();
  await follow('Über uns');
  await sees('Der langsame Weg');
  expect(address()).toBe('/de/über-uns');
  expect(await page.textContent('[aria-current=page]')).toBe('Über uns');
  expect(await page.getAttribute('[rel=canonical]', 'href')).toBe(
    encodeURI('https://nocturne.example/de/über-uns'),
  );
  expect(await page.evaluate('window.sameDocument')).toBe(true);
  expect(problems).toEqual([]);
});

test('has the messages that a click needs, and asks only for code', async () => {
  const { page, problems, sees } = await open('/es/equipaje');
  const requested = [];
  page.on('request', (request) => requested.push(request.resourceType()));
  await page.getByLabel('Tapones y antifaz').check();
  await sees('Quedan 3 cosas por guardar');
  await page.getByRole('button').click();
  await sees('centro del vagón');
  expect([...new Set(requested)]).toEqual(['script']);
  expect(problems).toEqual([]);
});

test('answers an unknown address in the language of its prefix', async () => {
  const { page, problems, response, sees, follow, address } = await open('/es/no/existe');
  expect(response.status()).toBe(404);
  expect(await page.textContent('h1')).toBe('Aquí no para ningún tren');
  expect(address()).toBe('/es/no/existe');
  await follow('Volver a la estación');
  await sees('Encuentra tu tren');
  // The browser reports the 404 itself twice: as a response, and in the console.
  expect(problems).toEqual([`404 ${server.url}/es/no/existe`, expect.stringContaining('404')]);
});

test('has a 404 page and a language switcher without JavaScript', async () => {
  const { page, sees, follow } = await open('/nowhere', { javaScriptEnabled: false });
  expect(await page.textContent('h1')).toBe('No train stops here');
  await follow('About us');
  await follow('Español');
  await sees('El camino lento');
});

test('has a file for every link, hreflang target and sitemap entry', async () => {
  const text = readdirSync(out, { recursive: true })
    .filter((file) => /\.(html|xml)$/.test(file))
    .map((file) => readFileSync(join(out, file), 'utf8'))
    .join('');
  const found = text.matchAll(/(?:href="|src="|<loc>)(?:https:\/\/nocturne.example)?(\/[^"<]*)/g);
  const paths = new Set([...found].map(([, path]) => path));
  expect(paths).toContain(encodeURI('/ar/رحلات/الشمال'));
  for (const path of paths) {
    expect([path, (await fetch(server.url + path)).status]).toEqual([path, 200]);
  }
});
