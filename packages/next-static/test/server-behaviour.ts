import { expect, test } from 'vitest';
import { LOCALES, marker, markersIn } from './sample-app.ts';
import { visit } from './site-behaviour.ts';

// Every page has its layout's text, and what Next renders with a layout: not-found, global-error.
const LAYOUT = ['shell.title', 'shell.client', 'missing.client', 'fatal'];

/**
 * What both server modes do. `ask(locale, path)` gives the URL's path and the request's headers for a
 * page in a locale, and `about` is where the about page is in Spanish.
 */
export function testServerBehaviour(site, ask, about) {
  const get = (locale, path, headers, method) => {
    const [url, own] = ask(locale, path);
    return site().get(url, { ...own, ...headers }, method);
  };
  const open = (locale, path) =>
    visit(site().browser, site().url + ask(locale, path)[0], { locale });

  test.each([
    ['es', '/', ['home.server', 'home.client', 'shared.text']],
    ['de', '/search', ['search.client']],
    ['en', '/slow', ['slow.server', 'slow.loading']],
  ])('gives %s %s its own text and no other', async (locale, path, keys) => {
    const expected = [...LAYOUT, ...keys].map((key) => marker(locale, key)).sort();
    const found = markersIn((await get(locale, path)).body);
    expect(found).toEqual(expected);
  });

  test('answers requests that overlap, each in its own locale', async () => {
    const count = site().isDevelopment ? 9 : 60;
    const asked = Array.from({ length: count }, (_, index) => [
      LOCALES[index % 3],
      (index * 37) % 90,
    ]);
    const keys = [...LAYOUT, 'live.server', 'live.title', 'home.client', 'slow.loading'];
    await Promise.all(
      asked.map(async ([locale, wait]) => {
        const [page, handler] = await Promise.all([
          get(locale, `/live?wait=${wait}`),
          get(locale, '/hello', {}, 'POST'),
        ]);
        expect(page.body).toContain(`<html lang="${locale}"`);
        expect(markersIn(page.body).filter((found) => !found.includes(`_${locale}_`))).toEqual([]);
        expect(markersIn(page.body)).toEqual(
          expect.arrayContaining(keys.slice(1).map((key) => marker(locale, key))),
        );
        expect(handler.body).toBe(`${locale} ${marker(locale, 'feed.title')}`);
      }),
    );
  });

  test('translates an action and the components that it returns, and localizes its redirect', async () => {
    const { page, sees, address, problems } = await open('es', '/form');
    await page.click('#reply');
    for (const key of ['form.reply', 'form.later', 'about.client']) await sees('es', key);
    await page.click('#leave');
    await sees('es', 'about.server');
    expect(address()).toBe(about);
    expect(problems).toEqual([]);
  });

  test('streams a page after its loading state, both in the locale', async () => {
    const { page, sees } = await open('de', '/form');
    await page.click('#to-live');
    await sees('de', 'slow.loading');
    await sees('de', 'live.server');
  });

  test('localizes a redirect from a server component, a client component and a route handler', async () => {
    for (const path of ['/go', '/go/client', '/hello?away']) {
      const { status, location } = await get('es', path);
      expect([path, status, location.split(',')[0]]).toEqual([
        path,
        307,
        expect.stringMatching(/(about|nosotros)$/),
      ]);
      expect(about.endsWith(location.split(',')[0])).toBe(true);
    }
  });

  test("gives a client page its searchParams, and client code a page's path", async () => {
    expect((await get('es', '/search?q=one')).body).toMatch(
      /search\.client_END<!-- --> <!-- -->one/,
    );
    const { page, problems } = await open('es', '/search?q=one');
    expect(about.endsWith(await page.getAttribute('h1', 'title'))).toBe(true);
    await page.click('#next-query');
    await page.getByRole('heading', { name: 'two' }).waitFor();
    expect(problems).toEqual([]);
  });

  test('shows an intercepted route, whose path and language switch are those of the modal', async () => {
    const { page, sees, problems } = await open('es', '/photos');
    await page.click('#to-photo');
    await sees('es', 'photo.modal');
    expect(await page.textContent('#pathname')).toBe('/photos/view/7');
    await page.click('#in-de');
    await page
      .getByText(/MARK_de_photo/)
      .first()
      .waitFor();
    expect(page.url()).toMatch(/\/photos\/view\/7$/);
    expect(problems).toEqual([]);
  });

  test('changes the locale from a client component, keeps the query, and remembers it', async () => {
    const { page, sees, stayed, problems } = await open('es', '/form?a=1');
    await page.click('#set-de');
    await sees('de', 'shell.client');
    expect(await page.getAttribute('html', 'lang')).toBe('de');
    expect(page.url()).toBe(site().url + ask('de', '/form?a=1')[0]);
    await page.click('#to-about');
    await sees('de', 'about.client');
    expect(await stayed()).toBe(true);
    await page.goto(site().url + ask('en', '/')[0]);
    await sees('de', 'home.client');
    expect(problems).toEqual([]);
  });

  test("keeps a route handler's answer in the visitor's language out of shared caches", async () => {
    const base = ask('en', '/')[0].replace(/\/$/, '');
    for (const path of ['/api/greet', '/api/all', '/ingest/greet']) {
      const response = await site().get(base + path, { 'accept-language': 'de-AT' });
      expect(response.body).toBe(marker('de', 'feed.title'));
      expect(response['cache-control']).toContain('private');
    }
    expect((await site().get(`${base}/api/all`, {}, 'POST')).status).toBe(405);
  });

  test('answers an unknown URL with a 404 page in the locale', async () => {
    const { response, sees } = await open('es', '/no/such/page');
    expect(response.status()).toBe(404);
    await sees('es', 'missing.client');
  });
}
