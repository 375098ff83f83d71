import { expect, test } from 'vitest';
import { adoptPages } from './adopt-pages.ts';
import { createRouting } from './create-routing.ts';

const locales = ['en', 'de', 'de-AT'];
const routing = createRouting({
  locales,
  pathnames: {
    '/company': { en: '/about-us', de: '/ueber-uns' },
    '/items/[id]': { en: '/shop/[id]', de: '/laden/[id]' },
    '/internal': '/external',
    '/one': { en: '/two' },
    '/two': { en: '/one' },
    '/[slug]': { de: '/[slug]' },
  },
  slugs: { '/items/[id]': [{ en: 'hat', de: 'hut' }] },
});

test.each([
  ['/company', 'en', '/en/about-us'],
  ['/company', 'de', '/de/ueber-uns'],
  ['/company', 'de-AT', '/de-AT/company'],
  ['/items/hat', 'de', '/de/laden/hut'],
  ['/internal', 'de', '/de/external'],
  ['/one', 'en', '/en/two'],
  ['/two', 'en', '/en/one'],
  ['/other', 'de', '/de/other'],
])('the page %s is in %s at %s', (path, locale, url) => {
  expect(routing.path(`${path}?x#y`, { locale })).toBe(`${url}?x#y`);
  expect(routing.match(url)).toMatchObject({ path, internal: `/${locale}${path}`, canonical: url });
  expect(routing.switchLocalePath(url, 'en')).toBe(routing.path(path));
});

test("the folder's path, and another locale's, are wrong spellings of the page", () => {
  for (const url of ['/en/company', '/de/company']) {
    expect(routing.match(url)).toMatchObject({ name: '/company', path: '/company' });
  }
  expect(routing.match('/de/shop/hat').canonical).toBe('/de/laden/hut');
  expect(routing.path('/shop/hat', { locale: 'de' })).toBe('/de/laden/hut');
});

test("gives a folder's public patterns", () => {
  const patterns = routing.patterns('/items/[key]').map(({ pattern }) => pattern);
  expect(patterns).toEqual(['/en/shop/[key]', '/de/laden/[key]', '/de-AT/items/[key]']);
});

test.each([
  [{ pathnames: { about: '/x' } }, '"about" in `pathnames` is no path'],
  [{ pathnames: { '/a/[id]': '/b/[key]' } }, 'needs the same params'],
  [{ pathnames: { '/a': { fr: '/b' } } }, 'The locale "fr"'],
  [{ pathnames: { '/a': '/c', '/b': '/c' } }, 'clash at "/c" in "en"'],
  [{ pathnames: { '/a': '/b' }, routes: { x: '/a' } }, 'clash at the page "/a"'],
  [{ pathnames: { '/a': '/b' }, routes: { '/a': '/c' } }, 'in both'],
  [{ domains: [{ domain: 'a.test', locales, prefix: 'all' }] }, '`prefix` is "all"'],
])('refuses %j', (options, message) => {
  expect(() => createRouting({ locales, ...options })).toThrow(message);
});

test('a route named by a path renders its default path, unless only its name is a page', () => {
  const options = { locales, routes: { '/company': { en: '/about-us', de: '/ueber-uns' } } };
  const internalWith = (...pages) => {
    const adopted = adoptPages(options, (pattern) => pages.includes(pattern));
    return createRouting(adopted).match('/de-AT/ueber-uns').internal;
  };
  expect(internalWith('/about-us')).toBe('/de-AT/about-us');
  expect(internalWith('/about-us', '/company')).toBe('/de-AT/about-us');
  expect(internalWith('/company')).toBe('/de-AT/company');
});

test("a domain on the developer's machine has no TLS", () => {
  const local = createRouting({
    locales,
    domains: { de: 'de.localhost:3000', en: 'localhost.test' },
  });
  expect(local.path('/', { locale: 'de' })).toBe('http://de.localhost:3000/de');
  expect(local.path('/', { locale: 'en' })).toBe('https://localhost.test/en');
});

test('a locale on two domains is linked where it is the default', () => {
  const domains = [
    { domain: 'a.test', defaultLocale: 'en', locales: ['en', 'de'] },
    { domain: 'b.test', defaultLocale: 'de', locales: ['de', 'de-AT'] },
  ];
  const shared = createRouting({ locales, domains, prefix: 'as-needed' });
  expect(shared.path('/cart', { locale: 'de' })).toBe('https://b.test/cart');
  expect(shared.path('/cart', { locale: 'de', from: 'https://a.test' })).toBe('/de/cart');
});
