import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { listen } from '@glossa/repo/file-server';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

let browser: Awaited<ReturnType<typeof launchBrowser>>;
let server: ChildProcess;
let origin: string;

beforeAll(async () => {
  const free = await listen(() => {});
  await free.close();
  origin = free.url;
  server = spawn(process.execPath, [join(import.meta.dirname, '../build/index.js')], {
    env: { ...process.env, HOST: '127.0.0.1', PORT: new URL(origin).port, ORIGIN: origin },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await once(server.stdout, 'data');
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  server?.kill();
});

async function open(path, options = {}) {
  const context = await browser.newContext({ baseURL: origin, locale: 'en-GB', ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const problems = watchProblems(page);
  const scripts = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.text().catch(() => ''));
  });
  await page.goto(path);
  return { page, problems, scripts };
}

const pathOf = (page) => decodeURI(page.url().slice(origin.length));
const heading = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();
/** SvelteKit adds its announcer once it has hydrated. */
const hydrated = (page) => page.locator('#svelte-announcer').waitFor({ state: 'attached' });

test('renders on the server, in the language of the browser, with no script', async () => {
  const { page } = await open('/', { locale: 'es-MX', javaScriptEnabled: false });
  expect(pathOf(page)).toBe('/es');
  expect(await page.locator('html').getAttribute('lang')).toBe('es');
  expect(await page.locator('h1 em').textContent()).toBe('su tiempo');
  expect(await page.locator('.lead').innerText()).toMatch(/^3 tés .* cómo los elegimos\.$/);

  await page.getByRole('link', { name: 'Oolong ámbar' }).click();
  await page.getByLabel('Latas').fill('2');
  await page.getByRole('button').click();
  await page.getByText('¡Gracias! Tus 2 latas están en camino.').waitFor();
  expect(pathOf(page)).toBe('/es/tes/oolong-ámbar');
});

test('hydrates, and navigates translated paths without a reload', async () => {
  const { page, problems } = await open('/de');
  await hydrated(page);
  await page.evaluate('window.isSamePage = true');

  await page.getByRole('link', { name: 'wie wir sie auswählen' }).click();
  await heading(page, 'Wie wir auswählen');
  expect(pathOf(page)).toBe('/de/über-uns');
  await page.goBack();
  await page.getByRole('link', { name: 'Frühlingsgrün' }).click();
  await page.getByLabel('Dosen').fill('3');
  await page.getByRole('button', { name: '3 Dosen für 37,50 € bestellen' }).click();
  await page.getByText('Danke! Deine 3 Dosen sind unterwegs.').waitFor();

  expect(pathOf(page)).toBe('/de/tees/frühlingsgrün');
  expect(await page.evaluate('window.isSamePage')).toBe(true);
  expect(problems).toEqual([]);
});

test('keeps the page when switching language, and remembers the choice', async () => {
  const { page, problems } = await open('/en/teas/smoked-black?from=mail');
  expect(await page.context().cookies()).toEqual([]);
  await hydrated(page);
  await page.evaluate('window.isSamePage = true');
  await page.getByRole('link', { name: 'español' }).click();
  await heading(page, 'Negro ahumado');
  expect(pathOf(page)).toBe('/es/tes/negro-ahumado?from=mail');
  expect(await page.evaluate('window.isSamePage')).toBe(true);
  await page.goto('/about');
  expect(pathOf(page)).toBe('/es/quienes-somos');
  expect(problems).toEqual([]);
});

test('redirects an untranslated link that the router follows', async () => {
  const { page, problems } = await open('/es');
  await hydrated(page);
  const link = page.getByRole('link', { name: 'Negro ahumado' });
  await link.evaluate((anchor) => anchor.setAttribute('href', '/es/teas/smoked-black'));
  await link.click();
  await heading(page, 'Negro ahumado');
  expect(pathOf(page)).toBe('/es/tes/negro-ahumado');
  expect(problems).toEqual([]);
});

test('sends the browser only what the page shows, in one language, and no parser', async () => {
  const { page, scripts } = await open('/de/tees/rauchtee');
  await hydrated(page);
  const code = (await Promise.all(scripts)).join('') + (await page.content());
  expect(code).toContain('ziehen lassen');
  const elsewhere = ['Wie wir auswählen', 'Danke!', 'Steep for', 'Déjalo reposar'];
  for (const absent of [...elsewhere, 'plural, one', '"other" branch']) {
    expect(code).not.toContain(absent);
  }
});

test('has a translated 404', async () => {
  for (const path of ['/de/nirgends', '/de/tees/kaffee']) {
    const response = await fetch(origin + path);
    expect(response.status).toBe(404);
    expect(await response.text()).toContain('Diese Tasse ist leer');
  }
});

test('has a page, in the right language, behind every link and hreflang', async () => {
  const paths = new Set(['/en']);
  for (const path of paths) {
    const response = await fetch(origin + path, { redirect: 'manual' });
    expect([path, response.status]).toEqual([path, 200]);
    expect(response.headers.get('content-language')).toBe(path.split('/')[1]);
    const html = await response.text();
    for (const [, href] of html.matchAll(/<(?:a|link rel="alternate")[^>]* href="([^"]+)"/g)) {
      paths.add(new URL(href, origin).pathname);
    }
  }
  expect(paths.size).toBe(15);
});
