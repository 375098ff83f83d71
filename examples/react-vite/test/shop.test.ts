import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { serveFolder } from '@glossa/repo/file-server';
import { afterAll, afterEach, expect, test } from 'vitest';

const dist = join(import.meta.dirname, '../dist');
const server = await serveFolder(dist);
const browser = await launchBrowser();
afterAll(() => Promise.all([browser.close(), server.close()]));

let problems = [];
afterEach(() => expect(problems).toEqual([]));

async function visit(locale) {
  const page = await browser.newPage({ locale, timezoneId: 'UTC' });
  problems = watchProblems(page);
  const scripts = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.text()),
  );
  await page.clock.setFixedTime('2025-01-20T12:00:00Z');
  await page.goto(server.url);
  const text = async (selector) => (await page.textContent(selector)).replace(/\u00a0/g, ' ');
  const add = (tea) => page.click(`[data-tea=${tea}] button`);
  return { page, text, add, scripts };
}

test('prices, dates and rich text in English', async () => {
  const { text, add } = await visit('en-US');
  expect(await text('h1 em')).toBe('worth the wait');
  expect(await text('[data-tea=sencha] .price')).toBe('€12.50 for 100 g');
  expect(await text('#arrives')).toBe('Arrives on Thursday, January 23');
  expect(await text('a[href="#returns"]')).toBe('returns policy');
  await add('sencha');
  expect(await text('#shipping')).toBe('Add €27.50 more for free shipping.');
});

test("Russian plurals, picked from the browser's language, whose messages alone are fetched", async () => {
  const { text, add, scripts } = await visit('ru-RU');
  const counts = [await text('[role=status]')];
  for (let clicks = 0; clicks < 5; clicks++) {
    await add('rooibos');
    counts.push(await text('[role=status]'));
  }
  expect(counts).toEqual([
    'Пока пусто',
    '1 товар',
    '2 товара',
    '3 товара',
    '4 товара',
    '5 товаров',
  ]);
  expect(await text('[data-tea=sencha] .buy span')).toBe('Осталась 21 банка');
  expect(await text('.total b')).toBe('40,00 €');
  const downloaded = (await Promise.all(scripts)).join();
  expect(downloaded).toContain('Пока пусто');
  expect(downloaded).not.toMatch(/Nothing here yet|Tu cesta/);
});

test('switching to Arabic keeps the cart, mirrors the page and is remembered', async () => {
  const { page, text, add } = await visit('es-MX');
  await add('oolong');
  await add('oolong');
  expect([await text('[role=status]'), await text('[data-tea=oolong] .buy span')]).toEqual([
    '2 artículos',
    'Agotado',
  ]);
  const cartEdge = async () => (await page.locator('aside').boundingBox()).x;
  const before = await cartEdge();

  await page.click('button[lang=ar]');
  await page.waitForSelector('html[lang=ar][dir=rtl] button[lang=ar][aria-pressed=true]');
  expect([await text('[role=status]'), await page.title()]).toEqual(['منتجان', 'ورقة هادئة']);
  expect(await cartEdge()).toBeLessThan(before / 2);

  await page.reload();
  expect(await text('aside h2')).toBe('سلتك');
});

test('the bundle has no parser', () => {
  const files = readdirSync(join(dist, 'assets')).filter((file) => file.endsWith('.js'));
  const code = files.map((file) => readFileSync(join(dist, 'assets', file), 'utf8')).join();
  expect(code).toContain('missing-parser');
  expect(code).not.toContain('selectordinal');
});
