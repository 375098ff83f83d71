import { createRouting } from '@glossa/core/routing';
import { expect, test } from 'vitest';
import { localizeHref } from './localize-href.ts';

const routing = createRouting({
  locales: ['en', 'es'],
  prefix: 'as-needed',
  base: '/docs',
  routes: { item: { en: '/shop/[id]', es: '/tienda/[id]' } },
});

test.each([
  ['/', 'en', '/'],
  ['/?a=1', 'en', '/?a=1'],
  ['/docs', 'en', '/docs'],
  ['/shop/a%20b?x=1#y', 'es', '/es/tienda/a%20b?x=1#y'],
  [{ pathname: 'item', params: { id: 'a/b' }, query: { x: 1 } }, 'es', '/es/tienda/a%2Fb?x=1'],
  [{ pathname: 'https://example.org/a', query: { x: 1 } }, 'es', 'https://example.org/a?x=1'],
  [{ pathname: '/shop/1', search: '?x=1', hash: 'y' }, 'es', '/es/tienda/1?x=1#y'],
  [{ query: { page: 2 } }, 'es', '?page=2'],
  [new URL('https://example.org/shop/1?x=1'), 'es', 'https://example.org/shop/1?x=1'],
  ['//example.org', 'es', '//example.org'],
  ['tel:+123', 'es', 'tel:+123'],
  ['#top', 'es', '#top'],
  ['?page=2', 'es', '?page=2'],
])('%j in %s is %s', (href, locale, expected) => {
  expect(localizeHref(routing, href, locale)).toBe(expected);
});
