import { describe, expect, test } from 'vitest';
import { createRouting } from './create-routing.ts';

describe('where a locale has no domain and there is no origin', () => {
  const create = (domains) =>
    createRouting({ locales: ['en', 'de', 'fr'], prefix: 'as-needed', domains });
  const routing = create({ en: 'a.test', de: 'b.test' });

  test.each([
    'http://localhost:3000',
    'https://shop.localhost',
    'http://127.0.0.1:8080',
    'http://[::1]:3000',
  ])('links on %s stay there', (origin) => {
    const from = `${origin}/fr/cart`;
    const paths = ['/cart', '/de/cart', '/fr/cart'];
    expect(routing.locales.map((locale) => routing.path('/cart', { locale, from }))).toEqual(paths);
    expect(routing.locales.map((locale) => routing.switchLocalePath(from, locale))).toEqual(paths);
    expect(paths.map((path) => routing.match(origin + path).locale)).toEqual(routing.locales);
  });

  test.each(['https://c.test/fr', 'https://localhost.test/fr', '/fr'])(
    'links on %s lead to the domains',
    (from) => {
      expect(routing.switchLocalePath(from, 'de')).toBe('https://b.test/');
    },
  );

  test("links lead to a domain that is itself on the developer's machine", () => {
    const local = create({ de: 'de.localhost:3000' });
    expect(local.switchLocalePath('http://localhost:3000/cart', 'de')).toBe(
      'http://de.localhost:3000/cart',
    );
  });
});
