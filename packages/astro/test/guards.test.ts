import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { GUARDED_PAGES, GUARDED_ROUTES, testGuards } from './guards-suite.ts';
import { astroConfig, build, createSite, ON_DEMAND, startServer, tryBuild } from './site.ts';
import { MESSAGES, page } from './small-site.ts';

const FETCH = `import { middleware, pages } from 'astro/hono';
import { Hono } from 'hono';
const app = new Hono();
app.use('/api/*', (_context, next) => next());
app.use(middleware());
app.use(pages());
export default app;`;

function site(name, glossa, settings, files) {
  const config = astroConfig({
    glossa: `{ locales: ['en', 'es', 'ar'], routes: ${GUARDED_ROUTES}, ${glossa} }`,
    settings: `${ON_DEMAND} ${settings}`,
  });
  return createSite(name, {
    ...MESSAGES,
    'messages/ar.json': { title: 'AR_title' },
    'src/pages/index.astro': page('', '<a id="plain" href="/login">x</a>'),
    ...GUARDED_PAGES,
    'astro.config.js': config,
    ...files,
  });
}

describe('middleware that knows nothing of locales', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  let log: string;
  beforeAll(async () => {
    const rules = `routeRules: { '/admin/[...all]': { maxAge: 60 }, '/login': { maxAge: 5 } }`;
    const config = astroConfig({
      glossa: `{ locales: ['en', 'es', 'ar'], routes: ${GUARDED_ROUTES} }`,
      settings: `${ON_DEMAND} cache: { provider: { entrypoint: './src/cache.js' } }, ${rules}`,
    }).replace(
      'integrations: [',
      `$&{ name: 'other', hooks: { 'astro:config:setup': ({ addMiddleware }) => addMiddleware({ order: 'pre', entrypoint: new URL('./src/other.js', import.meta.url) }) } }, `,
    );
    const folder = site('guards', '', '', {
      'astro.config.js': config,
      'src/cache.js': `export default () => ({ name: 'own', invalidate() {}, setHeaders: ({ maxAge }) => new Headers({ 'x-age': maxAge }) });`,
      'src/other.js': `export const onRequest = ({ url }, next) => url.pathname.startsWith('/admin') && url.search ? new Response('no', { status: 403 }) : next();`,
    });
    log = build(folder);
    server = await startServer(folder);
  });
  afterAll(() => server?.close());

  testGuards((path) => server.url + path, '/en');

  test('the log says which URL it sees, and that links leave their locale', () => {
    expect(log.match(/Middleware sees.*/g)).toEqual([
      "Middleware sees URLs without their locale (middlewareUrl: 'unlocalized').",
    ]);
    expect(log).toMatch(/Links leave .*\/login in src\/pages\/index\.astro.*localizeLinks: true/);
  });

  test('the guard of an integration that is listed before glossa() holds too', async () => {
    expect((await server.get('/es/gestion?a')).status).toBe(403);
  });

  test("route rules hold at a page's URLs, but not for the redirect to one", async () => {
    const paths = ['/en/admin', '/es/gestion', '/es/usuarios/1', '/es/entrar', '/es', '/login'];
    const responses = await Promise.all(paths.map((path) => server.get(path)));
    expect(responses.map(({ headers }) => headers.get('x-age'))).toEqual([
      ...['60', '60', '60', '5'],
      ...[null, null],
    ]);
  });
});

test('guards that name the URLs of locales hold, behind a fetch handler that takes Astro apart', async () => {
  const folder = site('guards-public', 'localizeLinks: true', '', {
    'src/fetch.ts': FETCH,
    'src/middleware.ts': `import { path } from '@glossa/astro/routing';
const CLOSED = ['/es/admin', '/ar/admin'];
export const onRequest = ({ url, redirect, request }, next) => {
  const isClosed = request.headers.has('x-path')
    ? url.pathname.startsWith(path('/admin'))
    : CLOSED.some((each) => url.pathname.startsWith(each));
  return isClosed ? redirect('/login') : next();
};`,
  });
  expect(build(folder)).toContain(
    "Middleware sees public URLs, with their locale (middlewareUrl: 'public'), because of src/middleware.ts:2 '/es/admin'.",
  );
  const server = await startServer(folder);
  onTestFinished(server.close);
  const targets = (paths, headers = {}) =>
    Promise.all(
      paths.map(async (path) => (await server.get(path, headers)).headers.get('location')),
    );
  expect(await targets(['/es/gestion', '/es/usuarios/1', '/ar/admin', '/en/admin'])).toEqual([
    ...['/es/entrar', '/es/entrar', '/ar/login'],
    null,
  ]);
  expect(
    await targets(['/es/usuarios/1', '/en/admin', '/admin/export.json', '/admin/plain'], {
      'x-path': '1',
    }),
  ).toEqual(['/es/entrar', '/en/login', '/login', '/login']);

  expect(await targets(['/es/old'])).toEqual(['/es/gestion/']);
  const html = await server.text('/ar');
  expect(html).toContain('<html lang="ar" dir="rtl">');
  expect(html).toContain('<h1>AR_title</h1>');
  expect(html).toContain('<a id="plain" href="/ar/login">');
});

test('the setting shows the public URL to a guard that the build cannot read', async () => {
  const folder = site('guards-setting', `middlewareUrl: 'public'`, '', {
    'src/pages/admin/files/[name].astro': 'SECRET',
    'src/middleware.ts': `export const onRequest = ({ url, request }, next) =>
  url.pathname.startsWith(request.headers.get('x-closed')) ? new Response('no', { status: 403 }) : next();`,
  });
  expect(build(folder)).toContain("with their locale (middlewareUrl: 'public').");
  const server = await startServer(folder);
  onTestFinished(server.close);
  const status = async (path, closed) => (await server.get(path, { 'x-closed': closed })).status;
  expect(await status('/es/gestion', '/es/gestion')).toBe(403);
  expect(await status('/admin/files/1.png', '/en/admin')).toBe(403);
  expect(await status('/ar/admin', '/en/admin')).toBe(200);
});

test('the build stops where a guard would open, and says where and what to change', () => {
  const { ok, output } = tryBuild(
    site('guards-open', '', '', {
      'src/fetch.ts': FETCH.replace('/api/*', '/admin/*'),
      'src/middleware.ts': `import { path } from '@glossa/astro/routing';
const FROZEN = path('/old');
export const onRequest = ({ url: { pathname } }, next) => {
  if (pathname.startsWith('/login') || pathname === FROZEN) return new Response('one');
  if (pathname.startsWith('/ar/login')) return new Response('two');
  return next();
};`,
    }),
  );
  expect(ok).toBe(false);
  expect(output).toMatch(
    /src\/fetch\.ts:4 '\/admin\/\*' tests for \/admin, and would let \/en\/admin through.*Move the guard to src\/middleware/,
  );
  expect(output).toMatch(
    /src\/middleware\.ts:4 '\/login' .* \/ar\/login through, since src\/middleware\.ts:5 '\/ar\/login'.*middlewareUrl/,
  );
  expect(output).toMatch(/src\/middleware\.ts:2 path\('\/old'\) holds one locale's URL/);
});
