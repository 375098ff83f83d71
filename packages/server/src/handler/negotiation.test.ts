import { describe, expect, test } from 'vitest';
import { createSite, ORIGIN } from '../../test/sample-site.ts';

const SPANISH = { 'accept-language': 'es' };
const COOKIE = 'Path=/; Max-Age=31536000; SameSite=Lax; Secure';

describe('detection', () => {
  const { visit } = createSite();

  test('tries the URL, the cookie, the header and the default, in that order', async () => {
    expect((await visit('/en', { ...SPANISH, cookie: 'locale=de' })).locale).toBe('en');
    expect((await visit('/shop/1', { ...SPANISH, cookie: 'a=b; locale=de' })).redirect).toBe(
      '/de/laden/1',
    );
    expect((await visit('/', { ...SPANISH, cookie: 'locale=fr' })).redirect).toBe('/es');
    expect((await visit('/', { 'accept-language': 'ja' })).redirect).toBe('/en');
  });

  test('varies only on what it read', async () => {
    expect((await visit('/', SPANISH)).vary).toBe('Cookie, Accept-Language');
    expect((await visit('/es', SPANISH)).vary).toBeUndefined();
    expect((await createSite({}, { cookie: false }).visit('/')).vary).toBe('Accept-Language');
    expect(await createSite({}, { detect: ['url'] }).visit('/', SPANISH)).toEqual({
      status: 307,
      redirect: '/en',
    });
  });

  test('follows the order of the list', async () => {
    const site = createSite({}, { detect: ['query', 'url', 'header'], queryName: 'lang' });
    expect(await site.visit('/en/shop/1?lang=es')).toEqual({
      status: 307,
      redirect: '/es/tienda/1?lang=es',
    });
    expect((await createSite({}, { detect: ['header'] }).visit('/de', SPANISH)).locale).toBe('de');
  });

  test('calls your own strategy once, and varies on the headers that it asks for', async () => {
    let calls = 0;
    const fromAccount = async (request) => {
      calls++;
      await null;
      return request.headers.get('x-account-language');
    };
    const site = createSite({}, { detect: [fromAccount, 'url'] });
    expect(await site.visit('/en', { 'x-account-language': 'de_LI' })).toMatchObject({
      redirect: '/de',
      vary: 'X-Account-Language',
    });
    expect(calls).toBe(1);
  });

  test('stops choosing a locale that was withdrawn', async () => {
    const site = createSite();
    expect((await site.visit('/', SPANISH)).redirect).toBe('/es');
    site.i18n.setLocales(['en', 'de']);
    expect((await site.visit('/', SPANISH)).redirect).toBe('/en');
  });
});

describe('with prefixes as needed', () => {
  const { visit } = createSite({ prefix: 'as-needed' });

  test('detects on the home page only, unless asked', async () => {
    expect((await visit('/', SPANISH)).redirect).toBe('/es');
    expect(await visit('/')).toMatchObject({ locale: 'en', vary: 'Cookie, Accept-Language' });
    expect(await visit('/about', SPANISH)).toMatchObject({
      locale: 'en',
      vary: undefined,
      cookie: undefined,
    });
    const eager = createSite({ prefix: 'as-needed' }, { detectOn: 'all' });
    expect((await eager.visit('/about', SPANISH)).redirect).toBe('/es/sobre-nosotros');
  });

  test.each([{ 'sec-fetch-site': 'same-origin' }, { referer: `${ORIGIN}/es` }])(
    'lets a visitor switch back to the default locale (%j)',
    async (headers) => {
      for (const path of ['/', '/about']) {
        expect(await visit(path, { ...SPANISH, ...headers, cookie: 'locale=es' })).toMatchObject({
          locale: 'en',
          cookie: `locale=en; ${COOKIE}`,
        });
      }
    },
  );

  test('serves /en in place when / would send the visitor on', async () => {
    expect(await visit('/en', SPANISH)).toMatchObject({
      locale: 'en',
      cookie: `locale=en; ${COOKIE}`,
    });
  });
});

describe('with no prefixes', () => {
  const { visit } = createSite({ prefix: 'never' });

  test('serves one URL in many languages', async () => {
    expect(await visit('/contact', SPANISH)).toMatchObject({
      internal: '/es/contact',
      vary: 'Cookie, Accept-Language',
      link: undefined,
    });
    expect((await visit('/about', SPANISH)).redirect).toBe('/sobre-nosotros');
  });

  test('takes a translated path as the locale, refined by the visitor', async () => {
    expect((await visit('/laden/1', SPANISH)).text).toBe('Hallo');
    expect((await visit('/laden/1', { 'accept-language': 'de-AT' })).text).toBe('Servus');
  });

  test('turns a prefix into the cookie, or serves it in place when it cannot', async () => {
    expect(await visit('/de/contact')).toMatchObject({
      redirect: '/contact',
      cookie: `locale=de; ${COOKIE}`,
    });
    expect((await visit('/de/contact', { 'sec-purpose': 'prefetch' })).locale).toBe('de');
  });
});

describe('with domains', () => {
  const domains = { en: 'a.test', de: 'b.test', 'de-AT': 'b.test', es: 'c.test' };
  const { visit } = createSite({ domains, prefix: 'as-needed' });

  test('chooses among the locales of the host', async () => {
    expect((await visit('https://b.test/', SPANISH)).internal).toBe('/de');
    expect((await visit('https://b.test/', { 'accept-language': 'de-AT' })).redirect).toBe(
      '/de-AT',
    );
    expect(await visit('https://c.test/', { cookie: 'locale=de' })).toMatchObject({
      locale: 'es',
      vary: undefined,
    });
  });

  test("serves another host's locale where it was asked for, and links to its home", async () => {
    const result = await visit('https://a.test/es/tienda/1');
    expect(result).toMatchObject({ locale: 'es', cookie: undefined });
    expect(result.link).toContain('<https://c.test/tienda/1>; rel="alternate"; hreflang="es"');
  });
});

describe('the cookie', () => {
  const { visit } = createSite();

  test.each([
    ['/es', {}, 'es'],
    ['/es', { ...SPANISH, cookie: 'locale=de' }, 'es'],
    ['/en', SPANISH, 'en'],
    ['/es', { 'sec-fetch-dest': 'document', cookie: 'locale=%' }, 'es'],
  ])('is written at %s with %j', async (path, headers, locale) => {
    expect((await visit(path, headers)).cookie).toBe(`locale=${locale}; ${COOKIE}`);
  });

  test.each([
    ['/', SPANISH],
    ['/en', {}],
    ['/es', SPANISH],
    ['/es', { cookie: 'locale=es' }],
    ['/es', { 'sec-purpose': 'prefetch;prerender' }],
    ['/es', { purpose: 'prefetch' }],
    ['/es', { 'x-moz': 'prefetch' }],
    ['/es', { 'next-router-prefetch': '1' }],
    ['/es', { 'sec-fetch-dest': 'empty' }],
  ])('is not written at %s with %j', async (path, headers) => {
    expect((await visit(path, headers)).cookie).toBeUndefined();
  });

  test('takes settings', async () => {
    const cookie = {
      name: 'lang',
      maxAge: 60,
      domain: 'a.test',
      sameSite: 'strict',
      httpOnly: true,
    };
    const site = createSite({ base: '/docs' }, { cookie });
    expect((await site.visit('http://a.test/docs/es')).cookie).toBe(
      'lang=es; Path=/docs; Max-Age=60; SameSite=Strict; Domain=a.test; HttpOnly',
    );
    expect((await site.visit('/docs', { cookie: 'lang=de' })).redirect).toBe('/docs/de');
  });
});
