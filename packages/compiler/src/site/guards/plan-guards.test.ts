import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chooseSpelling } from '@glossa/core/internal';
import { createMatcher, createRouting } from '@glossa/core/routing';
import { expect, onTestFinished, test } from 'vitest';
import { findFrozenLinks } from './find-frozen-links.ts';
import { planGuards } from './plan-guards.ts';
import { readSiteCode, SiteCode } from './site-code.ts';

const PAGES = ['/', '/admin', '/admin/[id]', '/login', '/design', '/intern'];
const IMPORT = `import { path } from 'links';\n`;
const TRANSLATED = { routes: { admin: { en: '/admin', de: '/verwaltung' } } };

function siteOf(options = {}, pages = PAGES) {
  const routing = createRouting({ locales: ['en', 'de', 'es'], ...options });
  const matcher = createMatcher();
  for (const page of pages) matcher.add(page, true);
  const localesAt = (path) => (matcher.match(path) ? routing.locales : []);
  return { routing, pages, localesAt, linkModule: 'links' };
}

function plan(text, options?, fixed?, pages?) {
  const code = new SiteCode();
  expect(code.add('middleware.ts', text)).not.toEqual([]);
  return planGuards(code, siteOf(options, pages), fixed);
}

/** What the code is shown for the German admin page, or `stop`. */
function seen(text, options = {}) {
  const { order, conditions, open, frozen } = plan(text, options);
  if (open.length + frozen.length > 0) return 'stop';
  const paths = {
    unlocalized: '/admin',
    public: siteOf(options).routing.patterns('/admin')[1].pattern,
    prefixed: '/de/admin',
  };
  return paths[chooseSpelling(order, conditions, paths, options.base ?? '')];
}

test.each([
  `url.pathname.startsWith('/admin')`,
  `/^\\/admin/.test(url.pathname)`,
  `const open = ['/', '/login']; open.includes(routePattern)`,
  `createRouteMatcher(['/admin(.*)'])`,
  `url.pathname.split('/')[1] === 'admin'`,
  `const [section] = pathname.split('/').filter(Boolean); ['admin'].includes(section)`,
  `if (pathname.startsWith('/admin')) redirect('/de/login')`,
  `const LOGIN = '/de/login'; if (!['/login'].includes(pathname)) redirect(LOGIN)`,
  `pathname === '/admin' || pathname === '/de/admin'`,
  `/^(\\/(de|es|en))?\\/admin/.test(pathname)`,
  `pathname.replace(/^\\/(en|de|es)(?=\\/|$)/, '').startsWith('/admin')`,
  `pathname.startsWith('/admin'); pathname.startsWith('/de/intern')`,
  `const menu = [{ href: '/de/admin' }]; pathname.endsWith('/')`,
  `${IMPORT} const guard = () => pathname.startsWith(path('/admin'))`,
  `${IMPORT} const LOGIN = path('/login'); const guard = () => redirect(LOGIN)`,
  `pathname.startsWith('/admin');\npathname.startsWith('/de/'); // glossa: no guard`,
  `rules.some((rule) => pathname.startsWith(rule.path))`,
])('shows the unlocalized path to %s', (text) => {
  expect([seen(text), seen(text, TRANSLATED)]).toEqual(['/admin', '/admin']);
});

test.each([
  `url.pathname.startsWith('/de/admin')`,
  `['/en/admin', '/de/admin'].some((each) => pathname.startsWith(each))`,
  `/^\\/(en|de)\\/admin/.test(pathname)`,
  `/^\\/[a-z]{2}\\/admin/.test(pathname)`,
  `/^\\/[^/]+\\/admin/.test(pathname)`,
  `new RegExp('^/(' + locales.join('|') + ')/admin').test(pathname)`,
  `pathname.startsWith(\`/\${getLocale()}/admin\`)`,
  `pathname.startsWith('/' + each + '/admin')`,
  `match('/:lang/admin/*')`,
  `routePattern === '/de/admin'`,
  `pathname.split('/')[2] === 'admin'`,
  `const [, , section] = pathname.split('/'); switch (section) { case 'admin': deny() }`,
  `const [, lang, ...rest] = pathname.split('/'); const page = '/' + rest.join('/'); page === '/admin'`,
  `const page = '/' + pathname.split('/').slice(2).join('/'); page.startsWith('/admin')`,
  `pathname.slice(3).startsWith('/admin')`,
  `pathname.replace(/^\\/(en|de)/, '').startsWith('/admin')`,
  `pathname.startsWith('/de/') && pathname.includes('/admin')`,
])('shows the locale to %s, also where the path is translated', (text) => {
  expect([seen(text), seen(text, TRANSLATED)]).toEqual(['/de/admin', '/de/admin']);
});

test.each([
  [`pathname.startsWith('/de/verwaltung')`, TRANSLATED, '/de/verwaltung'],
  [`pathname === '/verwaltung'`, { ...TRANSLATED, prefix: 'never' }, '/verwaltung'],
  [
    `pathname === '/b/deutsch/admin'`,
    { base: '/b', prefixes: { de: '/deutsch' } },
    '/deutsch/admin',
  ],
  [
    `${IMPORT} const all = locales.map((locale) => path('/admin', { locale }))`,
    TRANSLATED,
    '/de/verwaltung',
  ],
  [`${IMPORT} const ADMIN = path('/admin'); pathname === ADMIN`, { prefix: 'as-needed' }, '/admin'],
  [`${IMPORT} const ADMIN = path('/admin'); pathname === ADMIN`, {}, 'stop'],
  [`${IMPORT} const ALL = ['/admin'].map(path); ALL.includes(pathname)`, {}, 'stop'],
  [`const lang = pathname.split('/')[1]; pathname.startsWith('/admin')`, {}, 'stop'],
  [
    `const lang = pathname.split('/')[1]; const is = (p) => p === '/admin'; is(url.pathname)`,
    {},
    'stop',
  ],
])('%s with %o gets %s', (text, options, expected) => {
  expect(seen(text, options)).toBe(expected);
});

test('names both tests when no spelling suits them', () => {
  const { open } = plan(`pathname.startsWith('/admin');\npathname.startsWith('/de/admin')`);
  expect(open).toMatchObject([
    { line: 1, text: `'/admin'`, url: '/de/admin', expected: '/admin', rival: { line: 2 } },
  ]);
});

test('where the spelling is fixed, lists the tests that it slips past', () => {
  const open = (text, pages?) => plan(text, {}, 'public', pages).open.map(({ url }) => url);
  expect(open(`app.use('/admin/*', auth); app.use('/api/*', cors); app.use('*', log)`)).toEqual([
    '/en/admin',
  ]);
  expect(open(`['/en/admin', '/de/admin'].includes(pathname)`)).toEqual([]);
  expect(open(`['/admin', '/en/admin', '/de/admin'].includes(pathname)`)).toEqual(['/es/admin']);
  expect(open(`/^\\/members/.test(pathname)`, ['/[...slug]'])).toEqual(['/en/members']);
});

test('follows imports into scripts and JSON, and survives a circle', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'glossa-guards-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    'middleware.ts': `export * from './rules.ts'; import 'package';`,
    'rules.ts': `import './middleware.ts'; const a = b, b = a; a === 'x'; import('./paths.json');`,
    'paths.json': '{\n"closed": ["/de/admin"] }',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const resolve = async (name, from) => (name.startsWith('.') ? join(dirname(from), name) : name);
  const code = await readSiteCode([join(folder, 'middleware.ts')], resolve);
  expect(planGuards(code, siteOf()).localeTest).toEqual({
    file: join(folder, 'paths.json'),
    line: 2,
    text: '"/de/admin"',
  });
});

test('finds the links that are made as a module loads', () => {
  const text = `import { path as link } from 'links'; import * as all from 'links';
export const menu = [{ href: link('/a') }];
export const more = ['/b'].map((href) => all.path(href));
export const fine = [() => link('/c'), link('/d', { locale: 'de' }), path('/e')];`;
  expect(findFrozenLinks('menu.ts', text, 'links').map(({ line }) => line)).toEqual([2, 3]);
});
