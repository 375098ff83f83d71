import { createRouting } from '@glossa/core/routing';
import { expect, test } from 'vitest';
import { planMoves } from './plan-moves.ts';

const routing = createRouting({
  locales: ['en', 'es'],
  prefix: 'as-needed',
  routes: { one: { en: '/one', es: '/two' }, two: { en: '/two', es: '/one' } },
});

function plan(pages, others = [], handlers = []) {
  const all = ['/en', '/es', ...pages];
  const sourceOf = (path) => ({ srcRoute: path.replace(/^\/(en|es)\b/, '/[locale]') });
  const files = all.flatMap((path) =>
    ['.html', '.txt', '/__next._tree.txt'].map((end) => path.slice(1) + end),
  );
  const routes = Object.fromEntries([...all, ...handlers].map((path) => [path, sourceOf(path)]));
  const handlerFiles = handlers.map((path) => path.slice(1));
  const site = {
    files: [...files, ...others, ...handlerFiles],
    routes,
    routing,
    trailingSlash: false,
  };
  return Object.fromEntries(planMoves(site).moves);
}

test('lets two pages trade places, each with its own files', () => {
  expect(plan(['/es/one', '/es/two', '/es/one/below'])).toMatchObject({
    'en.html': 'index.html',
    'en/__next._tree.txt': '__next._tree.txt',
    'es/one.html': 'es/two.html',
    'es/two.txt': 'es/one.txt',
    'es/one/__next._tree.txt': 'es/two/__next._tree.txt',
    'es/one/below/__next._tree.txt': 'es/one/below/__next._tree.txt',
  });
});

test('keeps the names that Next gave to odd params', () => {
  expect(plan(['/en/a%2Fb', '/en/100%', '/en/ü b'])).toMatchObject({
    'en/a%2Fb.html': 'a%2Fb.html',
    'en/100%.html': '100%.html',
    'en/ü b.html': 'ü b.html',
  });
});

test('moves route handlers, but neither generated images nor public files', () => {
  expect(plan([], ['en/menu.pdf'], ['/en/feed.xml', '/en/one/opengraph-image-1a2b'])).toMatchObject(
    {
      'en/menu.pdf': 'en/menu.pdf',
      'en/feed.xml': 'feed.xml',
      'en/one/opengraph-image-1a2b': 'en/one/opengraph-image-1a2b',
    },
  );
});

test.each([
  [['/one', '/en/one'], [], 'the page /one and /[locale]/one (as /en/one) both land on /one.'],
  [['/en/one'], ['one.html'], '/[locale]/one (as /en/one) and public/one.html both land on /one.'],
  [['/en/robots'], ['robots.txt'], 'both land on /robots.txt.'],
  [['/en/one'], ['one'], 'public/one and /[locale]/one (as /en/one) both land on /one.'],
])('refuses %j beside %j', (pages, others, message) => {
  expect(() => plan(pages, others)).toThrow(message);
});

test('refuses an export that has only the 404 page of a locale', () => {
  const routes = { '/en': { srcRoute: '/[locale]' }, '/es/404': { srcRoute: '/[locale]/404' } };
  const site = { files: ['en.html', 'es/404.html'], routes, routing };
  expect(() => planMoves({ ...site, trailingSlash: false })).toThrow(
    'No page was exported for es.',
  );
});
