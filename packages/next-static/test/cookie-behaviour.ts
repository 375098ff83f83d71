import { expect, test } from 'vitest';
import { marker } from './sample-app.ts';
import { testServerBehaviour } from './server-behaviour.ts';
import { visit } from './site-behaviour.ts';

/** What `cookieApp` does, under `next start` and `next dev`. */
export function testCookieBehaviour(site) {
  const open = (path, locale = 'en') => visit(site().browser, site().url + path, { locale });
  testServerBehaviour(site, (locale, path) => [path, { cookie: `lang=${locale}` }], '/about');

  test.each([
    [{}, 'en'],
    [{ 'accept-language': 'fr, es-MX;q=0.8' }, 'es'],
    [{ 'accept-language': 'es', cookie: 'lang=de' }, 'de'],
    [{ 'accept-language': 'es', cookie: 'lang=../fr' }, 'es'],
    [{ cookie: 'lang=castellano' }, 'es'],
    [{ cookie: 'lang=de; user=bo' }, 'es'],
    [{ cookie: 'lang=de; user=cy' }, 'de'],
  ])(
    "goes by the app's function, the cookie, then the browser: %j is %s",
    async (headers, locale) => {
      const response = await site().get('/about', headers);
      expect(response.body).toContain(`<h1>${marker(locale, 'about.server')}`);
      expect(response['cache-control']).toMatch(/private|no-store|no-cache/);
    },
  );

  test('renders for each visitor a page that would else be kept', async () => {
    for (const locale of ['es', 'de']) {
      const { body } = await site().get('/news/1', { cookie: `lang=${locale}` });
      expect(body).toContain(marker(locale, 'news.server'));
    }
  });

  test("hydrates in the time zone that the app's function gives", async () => {
    const { page, problems } = await open('/');
    await page.context().addCookies([{ name: 'user', value: 'ada', url: site().url }]);
    await page.reload();
    await page.waitForFunction('window.hydrated');
    expect(await page.textContent('time')).toBe('1. Januar 2027 06:00');
    expect(problems).toEqual([]);
  });

  test('switches by a link or the router, and keeps no page in the old language', async () => {
    const { page, sees, address, stayed, problems } = await open('/');
    await page.click('#to-about');
    await sees('en', 'about.client');
    await page.click('#in-es');
    await sees('es', 'about.client');
    expect(address()).toBe('/about');
    await page.goBack();
    await sees('es', 'home.client');
    await page.click('#push');
    await sees('de', 'shop.item');
    await sees('de', 'shell.client');
    expect([address(), await stayed(), problems]).toEqual(['/shop/hat', true, []]);
  });

  test('follows a cookie that an action sets, at once', async () => {
    const { page, sees } = await open('/de');
    expect(await page.getAttribute('#like-a-prefix', 'href')).toBe('/de');
    await page.click('#choose');
    await sees('es', 'shell.client');
    expect(await page.textContent('#like-a-prefix')).toBe('en-es');
  });

  test('brings the layouts along when another tab has changed the cookie', async () => {
    const { page, sees, problems } = await open('/');
    await page.context().addCookies([{ name: 'lang', value: 'de', url: site().url }]);
    await page.click('#to-about');
    await sees('de', 'about.client');
    await sees('de', 'shell.client');
    expect(problems).toEqual([]);
  });
}
