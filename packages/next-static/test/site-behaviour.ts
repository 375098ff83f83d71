import { watchProblems } from '@glossa/repo/browser';
import { expect, onTestFinished, test } from 'vitest';
import { marker } from './sample-app.ts';

/** Opens a page of the sample site, and waits until it has hydrated. */
export async function visit(browser, url, options = {}) {
  const context = await browser.newContext({ timezoneId: 'Asia/Tokyo', ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  // The dev server compiles each page on its first request.
  page.setDefaultTimeout(90_000);
  const problems = watchProblems(page);
  const response = await page.goto(url);
  await page.waitForFunction('window.hydrated');
  await page.evaluate('window.sameDocument = true');
  return {
    page,
    problems,
    response,
    // Next's route announcer may repeat a heading.
    sees: (locale, key) => page.getByText(marker(locale, key)).first().waitFor(),
    address: () => decodeURI(page.url().replace(/^\w+:\/\/[^/]+/, '')),
    stayed: () => page.evaluate('window.sameDocument === true'),
  };
}

/**
 * What the sample site does however it is served. `site()` gives the browser and the origin, and
 * `at` turns `/en/about` into this site's spelling of it.
 */
export function testNavigation(site, at) {
  const open = (path) => visit(site().browser, site().url + at(path));

  test('loads a translated, dynamic, non-ASCII path and hydrates', async () => {
    const { page, problems } = await open('/es/tienda/ñ 1');
    expect(await page.textContent('h1')).toBe(`${marker('es', 'shop.item')} ñ 1`);
    expect(await page.getAttribute('h1', 'title')).toMatch(/^\/es\/sobre\/nosotros\/?$/);
    expect(await page.getAttribute('html', 'lang')).toBe('es');
    expect(await page.title()).toBe(marker('es', 'shell.title'));
    expect(await page.textContent('#pathname')).toBe('/shop/%C3%B1%201');
    expect(await page.textContent('time')).toBe('31 de diciembre de 2026 19:30');
    expect(problems).toEqual([]);
  });

  test('navigates, goes back and forward, and switches language, all without a reload', async () => {
    const { page, problems, sees, address, stayed } = await open('/en');
    await page.click('#to-about');
    await sees('en', 'about.client');
    expect(address()).toBe(at('/en/about'));
    await page.click('#in-de');
    await sees('de', 'about.client');
    await sees('de', 'shell.client');
    await sees('en', 'about.untranslated');
    expect(address()).toBe(at('/de/über-uns'));
    expect(await page.getAttribute('html', 'lang')).toBe('de');
    expect(await page.textContent('#pathname')).toBe('/about');
    await page.goBack();
    await sees('en', 'about.client');
    await page.goForward();
    await sees('de', 'about.server');

    await page.click('#in-es');
    await sees('es', 'about.client');
    await page.click('#to-guide');
    await page.getByRole('heading', { name: 'a+b' }).waitFor();
    expect(address()).toBe(at('/es/guía/a/b'));
    await page.click('#to-slow');
    await sees('es', 'slow.server');
    await page.click('#push');
    await sees('de', 'shop.item');
    expect(address()).toBe(at('/de/laden/mütze'));
    await page.click('#in-es');
    await sees('es', 'shop.template');
    expect(address()).toBe(at('/es/tienda/sombrero'));
    await page.click('#to-home');
    await sees('es', 'home.client');
    await page.click('#in-en');
    await sees('en', 'home.client');
    expect(await stayed()).toBe(true);
    expect(problems).toEqual([]);
  });

  test('keeps the query and the hash when the language changes', async () => {
    const { page, sees, address } = await visit(
      site().browser,
      `${site().url}${at('/en/tools')}?a=1#b`,
    );
    await page.click('#in-es');
    await sees('es', 'tools.client');
    expect(address()).toBe(`${at('/es/tools')}?a=1#b`);
    await page.click('#push-query');
    await sees('de', 'tools.client');
    expect(address()).toBe(`${at('/de/tools')}?a=2`);
  });

  test("translates a client page, its lazy parts, what it shows in the layout's dialog, and its error", async () => {
    const { page, problems, sees, address } = await open('/de');
    await page.click('#to-tools');
    await sees('de', 'tools.client');
    expect(address()).toBe(`${at('/de/tools')}?from=link`);
    expect(await page.getAttribute('h1', 'lang')).toBe('de');
    expect(await page.getAttribute('section', 'title')).toBe(marker('de', 'tools.layout'));
    expect(await page.textContent('main b')).toBe(marker('de', 'shared.text'));
    await page.click('#lazy');
    await sees('de', 'tools.lazy');
    await page.click('#dialog');
    await sees('de', 'tools.dialog');
    expect(problems).toEqual([]);
    await page.click('#break');
    await sees('de', 'tools.error');
  });

  test('keeps what a script has put on <html> and <body> in every frame of a language switch', async () => {
    const { page, sees } = await open('/en');
    await page.evaluate(() => {
      const { documentElement: html, body } = document;
      html.classList.add('dark');
      html.style.colorScheme = 'dark';
      body.dataset.theme = 'night';
      window.looks = new Set();
      const look = () =>
        window.looks.add([html.className, html.style.colorScheme, body.dataset.theme].join());
      new MutationObserver(look).observe(html, { attributes: true, subtree: true });
    });
    await page.click('#in-de');
    await sees('de', 'home.client');
    expect(await page.getAttribute('html', 'lang')).toBe('de');
    expect(await page.evaluate('[...window.looks]')).toEqual(['dark,dark,night']);
  });
}

/** What the sample site does as an export, and under the dev server that stands in for one. */
export function testSiteBehaviour(site, at) {
  const open = (path) => visit(site().browser, site().url + at(path));
  testNavigation(site, at);

  test.each([
    ['/es/no/such/page', 'es'],
    ['/de/about', 'de'],
    ['/en/nope', 'en'],
  ])('answers %s with a 404 in %s, at the same address', async (path, locale) => {
    const { page, problems, response, sees, address } = await open(path);
    expect(response.status()).toBe(404);
    await sees(locale, 'missing.client');
    expect(await page.getAttribute('html', 'lang')).toBe(locale);
    expect(address()).toBe(at(path));
    await page.click('#to-about');
    await sees(locale, 'about.client');
    expect(problems.filter((problem) => !problem.includes('404'))).toEqual([]);
    expect(problems.filter((problem) => problem.startsWith('404'))).toHaveLength(1);
  });

  test('serves route handlers in each locale, and public files as they are', async () => {
    const feed = await fetch(site().url + at('/en/feed.xml').replace(/\/$/, ''));
    expect(await feed.text()).toBe(`<title>${marker('en', 'feed.title')}</title>`);
    const robots = await fetch(`${site().url}/docs/robots.txt`);
    expect(await robots.text()).toContain('User-agent');
  });
}

/** What `/` does with `detectOn`, when it is the default locale's home page. */
export function testOffer(site) {
  test("offers the visitor's language at /, until they choose the default one", async () => {
    const home = `${site().url}/docs/`;
    const context = await site().browser.newContext({ locale: 'es-MX' });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    page.setDefaultTimeout(90_000);
    await page.goto(`${home}?a=1`, { waitUntil: 'commit' });
    await page.waitForURL(`${home}es?a=1`);
    await page.waitForFunction('window.hydrated');
    await page.click('#in-en');
    await page.getByText(marker('en', 'home.client')).waitFor();
    await page.goto(home);
    await page.waitForFunction('window.hydrated');
    expect(await page.getAttribute('html', 'lang')).toBe('en');
  });
}

/** What `/` does when every locale has a prefix. */
export function testRootPage(site, at) {
  test("sends / to the browser's language, and later to the chosen one", async () => {
    const { page, sees, address } = await visit(site().browser, `${site().url}/docs/`, {
      locale: 'es-MX',
    });
    expect(address()).toBe(at('/es'));
    await page.click('#in-de');
    await sees('de', 'home.client');
    await page.goto(`${site().url}/docs/`, { waitUntil: 'commit' });
    await sees('de', 'home.client');
  });

  test('leaves / without JavaScript', async () => {
    const context = await site().browser.newContext({ javaScriptEnabled: false });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    await page.goto(`${site().url}/docs/`, { waitUntil: 'commit' });
    await page.waitForURL(site().url + at('/en'));
    expect(await page.textContent('h1')).toBe(marker('en', 'home.server'));
  });
}
