import Fastify from 'fastify';
import { Hono } from 'hono';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { getTranslations, toHono } from '../src/index.ts';
import { toFastify } from '../src/node.ts';
import { createSite } from './sample-site.ts';

const greet = (...values) => [getTranslations()('hello'), ...values].join(' ');

/** Each serves the same app, which knows nothing of locales, and gives a `fetch` for it. */
const frameworks = {
  Hono(options, base) {
    const { getPath, middleware } = toHono(options);
    const app = new Hono({ getPath }).use(middleware).basePath(base);
    app.use('/admin/*', (c) => c.text('No', 403));
    app.get('/admin/users', (c) => c.text('secret'));
    app.get('/', (c) => c.text(greet(), 200, { vary: 'Origin', 'set-cookie': 'own=1' }));
    app.get('/shop/:id', (c) => c.text(greet(c.req.param('id'), c.req.query('q'))));
    app.post('/about', async (c) => c.text(greet((await c.req.json()).name)));
    app.get('/health', (c) => c.text('up'));
    return (path, init) => app.request(path, init);
  },
  async Fastify(options, base) {
    const { rewriteUrl, onRequest } = toFastify(options);
    const app = Fastify({ rewriteUrl, forceCloseConnections: true }).addHook(
      'onRequest',
      onRequest,
    );
    app.addHook('onRequest', async ({ url }, reply) => {
      if (url.startsWith(`${base}/admin/`)) return reply.code(403).send('No');
    });
    app.get(`${base}/admin/users`, () => 'secret');
    app.get(base || '/', (_request, reply) =>
      reply.headers({ vary: 'Origin', 'set-cookie': 'own=1' }).send(greet()),
    );
    app.get(`${base}/shop/:id`, ({ params, query }) => greet(params.id, query.q));
    app.post(`${base}/about`, ({ body }) => greet(body.name));
    app.get(`${base}/health`, () => 'up');
    const origin = await app.listen({ host: '127.0.0.1', port: 0 });
    onTestFinished(() => app.close());
    return (path, init) => fetch(origin + path, { redirect: 'manual', ...init });
  },
};

describe.each(Object.keys(frameworks))('%s', (name) => {
  async function start(routingOptions = {}) {
    const { routing, i18n } = createSite(routingOptions);
    const send = await frameworks[name]({ routing, i18n, exclude: '/health' }, routing.base);
    return { send, read: async (...input) => (await send(...input)).text() };
  }

  test.each(['', '/docs'])('serves translated paths under the base "%s"', async (base) => {
    const { send, read } = await start({ base });
    expect(await read(`${base}/es/tienda/%C3%BC%2F5%25?q=x`)).toBe('Hola ü/5% x');
    const post = {
      method: 'POST',
      body: '{"name":"Ada"}',
      headers: { 'content-type': 'application/json' },
    };
    expect(await read(`${base}/de/über-uns`, post)).toBe('Hallo Ada');
    expect(await read(`${base}/health`)).toBe('up');
    const moved = await send(`${base}/es/shop/1?q=x`);
    expect([moved.status, moved.headers.get('location')]).toEqual([307, `${base}/es/tienda/1?q=x`]);
    const { headers } = await send(`${base}/es`);
    expect(headers.getSetCookie()).toEqual(['own=1', expect.stringMatching(/^locale=es;/)]);
    expect(headers.get('content-language')).toBe('es');
  });

  test('keeps a guard shut in every locale and spelling', async () => {
    const routes = { '/admin/users': { es: '/gestion/usuarios' } };
    const { send } = await start({ routes, prefix: 'as-needed' });
    for (const path of ['/admin/users', '/es/gestion/usuarios', '/de/admin/users']) {
      expect((await send(path)).status).toBe(403);
    }
    for (const path of ['/en/admin/users', '/ES/admin/users', '/es//gestion/usuarios/']) {
      expect((await send(path)).status).toBe(307);
    }
  });

  test('detects where no prefix shows, and refuses to serve the wrong page', async () => {
    const routes = { '/shop/a': { de: '/shop/b' }, '/shop/b': { de: '/shop/a' } };
    const { send } = await start({ routes, prefix: 'never' });
    const headers = { 'accept-language': 'de' };
    const home = await send('/', { headers });
    expect([await home.text(), home.headers.get('vary')]).toEqual([
      'Hallo',
      'Origin, Cookie, Accept-Language',
    ]);
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect((await send('/shop/a', { headers })).status).toBe(500);
  });
});
