import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { marker } from './sample-app.ts';
import { testServerBehaviour } from './server-behaviour.ts';
import { visit } from './site-behaviour.ts';

export const at = (path) => `/docs${path.replace(/^\/en/, '')}`;

/** What `folderApp` does, under `next start` and `next dev`. */
export function testFolderBehaviour(site) {
  const ask = (locale, path) => [at(`/${locale}${path.replace(/^\/$/, '')}`), {}];
  const get = (path, headers) => site().get(`/docs${path}`, headers);
  testServerBehaviour(site, ask, '/docs/es/sobre/nosotros');

  test("leads to the visitor's language, and to a page's one right URL", async () => {
    for (const [path, headers, location] of [
      ['', { 'accept-language': 'es-MX' }, '/es'],
      ['?a=1', { 'accept-language': 'es', cookie: 'locale=de' }, '/de?a=1'],
      ['/en/about', {}, '/about'],
      ['/es/shop/hat', {}, '/es/tienda/sombrero'],
    ]) {
      expect(await get(path, headers)).toMatchObject({ status: 307, location: `/docs${location}` });
    }
  });

  test("holds the app's guard in every locale and spelling", async () => {
    const signIn = { en: '/sign-in', es: '/es/sign-in', de: '/de/anmelden' };
    for (const [path, locale] of [
      ['/account', 'en'],
      ['/en/account', 'en'],
      ['/es/%61ccount', 'es'],
      ['/ES/account/a', 'es'],
      ['/es/account/photo.png', 'es'],
      ['/account/report.pdf', 'en'],
      ['/de/konto', 'de'],
      ['/de/account', 'de'],
    ]) {
      const { status, location } = await get(path, { 'x-glossa-locale': 'de' });
      expect([path, status, location]).toEqual([path, 307, `/docs${signIn[locale]}`]);
    }
    expect((await get('/de/konto', { cookie: 'session=1' })).body).toContain(
      'secret <!-- -->/account',
    );
  });

  test("localizes the app's own rewrite, and passes on its own answer", async () => {
    expect((await get('/de/promo')).body).toContain(`<h1>${marker('de', 'about.server')}`);
    expect(await get('/health', { 'accept-language': 'de' })).toMatchObject({ body: 'well' });
  });

  test('leaves alone what is outside [locale], and takes no file for a locale', async () => {
    const german = { 'accept-language': 'de' };
    expect((await get('/api/legacy', german)).body).toBe('legacy');
    expect((await get('/plain.html', german)).body).toContain('<p>plain</p>');
    expect((await get('/sitemap.xml', german)).body).toContain('/docs/es/tienda/sombrero');
    expect((await get('/feed.xml')).body).toContain(marker('en', 'feed.title'));
    for (const path of [
      '/favicon.ico',
      '/a.png/hello',
      '/a.png/about',
      '/_x/account/export',
      '/_next/account/export',
    ]) {
      expect([path, (await get(path)).status]).toEqual([path, 404]);
    }
  });

  test('gives a page the canonical URL of its own path', async () => {
    for (const path of ['/es/tienda/7', '/es/live', '/about']) {
      expect((await get(path)).body).toContain(
        `rel="canonical" href="https://example.com/docs${path}"`,
      );
    }
  });

  test("uses a locale's own time zone on the server and in the browser", async () => {
    const { page, problems } = await visit(site().browser, `${site().url}/docs/de`);
    expect(await page.textContent('time')).toBe('1. Januar 2027 09:30');
    expect(problems).toEqual([]);
  });
}

/** What only a built `folderApp` does. */
export function testFolderCaching(site) {
  const get = (path, headers) => site().get(`/docs${path}`, headers);

  test('keeps static pages prerendered, client pages too', async () => {
    for (const path of ['/about', '/es/sobre/nosotros', '/de/tools', '/es/form']) {
      const response = await get(path, { 'accept-language': path.slice(1, 3).replace('ab', 'en') });
      expect([path, response['x-nextjs-cache']]).toEqual([path, 'HIT']);
      expect(response['cache-control']).toContain('s-maxage');
    }
  });

  test("lets no shared cache keep a visitor's cookie or language", async () => {
    const visitors = [
      {},
      { 'accept-language': 'de' },
      { cookie: 'locale=es' },
      { 'accept-language': 'es', 'x-glossa-locale': 'de' },
    ];
    for (const path of [
      '',
      '/about',
      '/es',
      '/de/%C3%BCber-uns',
      '/news/9',
      '/es/nada',
      '/feed.xml',
    ]) {
      const answers = await Promise.all(visitors.map((headers) => get(path, headers)));
      const shared = answers.filter((answer) => !answer['cache-control']?.includes('private'));
      const versions = new Set(
        shared.map(({ status, body }) => `${status} ${/MARK_\w\w/.exec(body)}`),
      );
      expect([path, shared.flatMap((answer) => answer['set-cookie'] ?? [])]).toEqual([path, []]);
      // What `/` answers depends on the visitor.
      expect([path, versions.size]).toEqual([path, path ? 1 : 0]);
    }
    expect((await get('/es'))['set-cookie']).toEqual([
      expect.stringMatching(/^locale=es; Path=\/docs;/),
    ]);
  });

  test('keeps the locale of an action that Next hands to another route', async () => {
    const manifest = join(site().folder, '.next/server/server-reference-manifest.json');
    const [id] = Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).node).find(
      ([, { exportedName }]) => exportedName === 'reply',
    );
    const init = { method: 'POST', headers: { 'next-action': id }, body: '[]' };
    const response = await fetch(`${site().url}/docs/es/live`, init);
    expect(await response.text()).toContain(marker('es', 'form.reply'));
  });

  test('renders a page on demand, keeps it, and renews it in every locale', async () => {
    const stamps = () =>
      Promise.all(
        ['en', 'de'].map(async (locale) => {
          const { body } = await site().get(at(`/${locale}/news/1`));
          return new RegExp(`<h1 title="([\\w-]+)">${marker(locale, 'news.server')}`).exec(body)[1];
        }),
      );
    const before = await stamps();
    expect(await stamps()).toEqual(before);
    const { page } = await visit(site().browser, `${site().url}/docs/es/form`);
    await page.click('#renew');
    await page.getByText('renewed').waitFor();
    await expect
      .poll(async () => (await stamps()).filter((stamp) => before.includes(stamp)), {
        timeout: 60_000,
      })
      .toEqual([]);
  });
}
