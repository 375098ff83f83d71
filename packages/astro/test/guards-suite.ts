import { expect, test } from 'vitest';
import { heading } from './site.ts';

const secret = (frontmatter = '') =>
  `---\n${frontmatter}\n---\n<h1>SECRET {Astro.url.pathname}</h1>`;

export const GUARDED_ROUTES = `{
  admin: { en: '/admin', es: '/gestion' },
  user: { en: '/admin/users/[id]', es: '/usuarios/[id]' },
  login: { en: '/login', es: '/entrar' },
}`;

/** Pages behind middleware that knows nothing of locales. A header picks the way that it tests. */
export const GUARDED_PAGES = {
  'tsconfig.json': { compilerOptions: { baseUrl: '.', paths: { '~/*': ['src/*'] } } },
  'src/access.ts': `const CLOSED: string[] = ['/admin'];
export const isClosed = (path: string) => CLOSED.some((each) => path.startsWith(each));`,
  'src/middleware.ts': `import { sequence } from 'astro:middleware';
import { path } from '@glossa/astro/routing';
import { isClosed } from '~/access';
const GUARDS = {
  literal: ({ url }) => url.pathname.startsWith('/admin'),
  helper: ({ url }) => isClosed(url.pathname),
  pattern: ({ routePattern }) => /^\\/admin/.test(routePattern),
  origin: ({ originPathname }) => originPathname.startsWith('/admin'),
  request: ({ request }) => new URL(request.url).pathname.startsWith('/admin'),
  allow: ({ url }) => !['/', '/login/', '/login'].includes(url.pathname),
  path: ({ url }) => url.pathname.startsWith(path('/admin')),
  slash: ({ url }) => url.pathname.startsWith(path('/admin/')),
};
const guard = (context, next) => {
  const how = context.request.headers.get('x-refuse');
  context.locals.link = path('/login');
  if (!GUARDS[context.request.headers.get('x-guard')]?.(context)) return next();
  if (how === 'rewrite') return context.rewrite('/login/');
  if (how === 'next') return next('/login/');
  if (how === 'absolute') return Response.redirect(new URL('/login/', context.url));
  return context.redirect(how === 'path' ? path('/login/') : '/login/');
};
const welcome = (context, next) =>
  context.url.pathname === '/' && context.url.searchParams.has('es') ? context.redirect('/es/?es') : next();
export const onRequest = sequence((context, next) => context.isPrerendered ? next() : guard(context, next), welcome);`,
  'src/pages/login.astro': `<h1>{Astro.currentLocale} {Astro.locals.link}</h1>`,
  'src/pages/admin/index.astro': secret(),
  'src/pages/admin/users/[id].astro': `<h1>SECRET {Astro.url.pathname} {new URL(Astro.request.url).pathname} {await Astro.request.text()}</h1>`,
  'src/pages/admin/plain.astro': secret('export const localize = false;'),
  'src/pages/admin/export.json.js': `export const GET = () => Response.json('SECRET');`,
  'src/pages/admin/feed.xml.js': `export const localize = true;\nexport const GET = ({ currentLocale }) => new Response('SECRET ' + currentLocale);`,
  'src/pages/old.astro': `---\nreturn Astro.redirect('/admin/');\n---`,
  'src/pages/leave.astro': `---\nimport { path } from '@glossa/astro/routing';\nreturn Astro.redirect(path('/login/', { locale: 'en' }));\n---`,
};

const PRIVATE = [
  ...['/admin/', '/en/admin/', '/es/admin/', '/es/gestion/', '/ES/gestion/', '/es/%67estion/'],
  ...[
    '/admin/users/1/',
    '/admin/users/1.png',
    '/es/usuarios/1/',
    '/ar/admin/users/1/',
    '/admin/plain/',
  ],
  ...['/admin/export.json', '/admin/feed.xml', '/es/admin/feed.xml'],
];

/** @param english The prefix of the default locale. */
export function testGuards(urlOf, english) {
  const get = (path, headers = {}, redirect = 'follow') =>
    fetch(urlOf(path), { headers, redirect });
  const location = async (path, headers = {}) =>
    (await get(path, headers, 'manual')).headers.get('location')?.replace(/^http:\/\/[^/]+/, '');

  test('with no guard in the way, every private URL answers', async () => {
    for (const path of PRIVATE) expect(await (await get(path)).text(), path).toContain('SECRET');
    expect(await (await get('/es/admin/feed.xml')).text()).toBe('SECRET es');
  });

  test.each(['literal', 'helper', 'pattern', 'origin', 'request', 'allow', 'path', 'slash'])(
    'a guard by %s holds in every locale, and keeps the language',
    async (guard) => {
      const headers = { 'x-guard': guard };
      for (const path of PRIVATE) {
        const response = await get(path, headers);
        expect(response.url, path).toMatch(/\/(login|entrar)\/?$/);
        expect([response.status, await response.text()]).not.toContainEqual(
          expect.stringContaining('SECRET'),
        );
      }
      expect(await location('/es/usuarios/1/', headers)).toBe('/es/entrar/');
      expect(await location('/ar/admin/', headers)).toBe('/ar/login/');
      expect((await get('/es/', headers, 'manual')).status).toBe(200);
    },
  );

  test('every way to refuse keeps the language', async () => {
    const refuse = (how) => ({ 'x-guard': 'literal', 'x-refuse': how });
    for (const how of ['path', 'absolute'])
      expect(await location('/es/gestion/', refuse(how)), how).toBe('/es/entrar/');
    for (const how of ['rewrite', 'next']) {
      const html = await (await get('/es/gestion/', refuse(how))).text();
      expect(heading(html), how).toMatch(/^es /);
    }
    const fromPage = { 'x-guard': 'literal', referer: urlOf('/ar/') };
    expect(await location('/admin/export.json', fromPage)).toBe('/ar/login/');
  });

  test("a page's own redirect keeps the language, unless it names another", async () => {
    expect(await location('/es/old/')).toBe('/es/gestion/');
    expect(await location('/es/leave/')).toBe(`${english}/login/`);
  });

  test('middleware that sends `/` to a locale does not loop', async () => {
    const response = await get('/ar/?es');
    expect([response.status, response.url]).toEqual([200, urlOf('/es/?es')]);
  });

  test('the page still gets its public URL, its body and its links', async () => {
    const init = { method: 'POST', body: 'sent', headers: { 'content-type': 'application/json' } };
    expect(heading(await (await fetch(urlOf('/es/usuarios/1/'), init)).text())).toBe(
      'SECRET /es/usuarios/1/ /es/usuarios/1/ sent',
    );
    const html = await (
      await get('/es/gestion/', { 'x-guard': 'literal', 'x-refuse': 'next' })
    ).text();
    expect(heading(html)).toMatch(/^es \/es\/entrar\/?$/);
  });
}
