import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { markers, scripts } from './site.ts';

const LIVE = [
  'first',
  'looked-at',
  'slow-island',
  'idle',
  'nested',
  'visible',
  'media',
  'only',
  'only-svelte',
  'kept',
];

export async function hydrated(page, ids = LIVE) {
  for (const id of ids) await page.waitForSelector(`#${id}[data-live=true]`);
  await page.waitForSelector('astro-island[ssr]', { state: 'detached', strict: false });
}

/** Starts a browser for a test file, and gives a function that opens a watched page in it. */
export function shareBrowser() {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());
  return async (url, options = {}) => {
    const page = await browser.newPage({ timezoneId: 'America/Lima', ...options });
    const problems = watchProblems(page);
    const requests = [];
    page.on('request', (request) => requests.push(request));
    await page.goto(url);
    return { page, problems, requests };
  };
}

/** What islands must do in a static build, on a server and in development alike. */
export function testIslands(open, urlOf) {
  test('islands hydrate under every directive, and have what a click needs', async () => {
    const { page, problems, requests } = await open(urlOf('/es/islands'));
    await hydrated(page);
    for (const id of LIVE)
      expect(await page.textContent(`#${id}`)).toMatch(/^ES_\w+ (Ada )?ES_shared/);
    // An earlier island brought the last of these.
    expect(await page.textContent('#sizes')).toBe('s,m,l');
    expect(await page.textContent('#cart')).toBe('ES_cart');
    expect(await page.getAttribute('#island-link', 'href')).toMatch(/\/es\/sobre-nosotros\/?$/);

    await page.click('#counter button');
    expect(await page.textContent('#counter button')).toBe('ES_count 2 items');
    expect(await page.textContent('#clicked')).toBe('ES_clicked');
    expect(await page.textContent('#lazy')).toBe('ES_lazy');
    expect(await page.locator('body script[data-glossa]').count()).toBe(0);
    expect(requests.filter((request) => ['fetch', 'xhr'].includes(request.resourceType()))).toEqual(
      [],
    );
    expect(problems).toEqual([]);
    await page.close();
  });

  test("a page carries its islands' messages, in its locale, once each", async () => {
    const html = await (await fetch(urlOf('/es/islands'))).text();
    const own = 'cart clicked count faq0 faq1 greeting hostile lazy plain shared'.split(' ');
    expect(markers(scripts(html))).toEqual(['EN_onlyEnglish', ...own.map((key) => `ES_${key}`)]);
    expect(scripts(html)).not.toContain('plural,');
    expect(html.indexOf('"ES_shared"')).toBeLessThan(html.indexOf('<astro-island'));
  });

  test('a message cannot leave its script, and a fallback keeps its own plural rules', async () => {
    const { page, problems } = await open(urlOf('/ar/islands'));
    await hydrated(page);
    expect(await page.evaluate('window.broken')).toBeUndefined();
    expect(await page.textContent('#hostile')).toBe(
      'AR_hostile </script><script>window.broken=1</script><!-- \u2028 $& &amp;',
    );
    expect(await page.textContent('#fallback')).toBe('EN_onlyEnglish other');
    expect(problems).toEqual([]);
    await page.close();
  });

  test('islands work in MDX', async () => {
    const { page, problems } = await open(urlOf('/es/guia'));
    await hydrated(page, ['mdx', 'mdx-svelte']);
    expect(await page.textContent('#inner')).toBe('ES_inner');
    expect(markers(scripts(await (await fetch(urlOf('/es/guia'))).text()))).toEqual([
      'ES_greeting',
      'ES_inner',
      'ES_plain',
      'ES_shared',
    ]);
    expect(problems).toEqual([]);
    await page.close();
  });

  test('new and persisted islands follow ClientRouter to another locale and back', async () => {
    const { page, problems } = await open(urlOf('/es/islands'));
    await hydrated(page);
    await page.click('#counter button');
    await page.evaluate('window.sameDocument = true');
    for (const [locale, go] of [
      ['AR', () => page.click('nav a[hreflang=ar]')],
      ['ES', () => page.goBack()],
    ]) {
      await go();
      await page.waitForSelector(`#only:has-text("${locale}_plain")`);
      await hydrated(page);
      await page.waitForSelector(`#lazy:has-text("${locale}_lazy")`);
      const shown = markers(await page.innerText('main')).filter(
        (marker) => marker !== 'EN_onlyEnglish',
      );
      expect(new Set(shown.map((marker) => marker.slice(0, 2)))).toEqual(new Set([locale]));
    }
    expect(await page.evaluate('window.sameDocument')).toBe(true);
    expect(problems).toEqual([]);
    await page.close();
  });
}
