import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen } from '@glossa/repo/file-server';
import connect from 'connect';
import express from 'express';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createSite } from '../../test/sample-site.ts';
import { getLocale, getTranslations } from '../index.ts';
import { getScope } from '../internal.ts';
import { toMiddleware } from '../node.ts';

/** Serves an app, and gives a client that sends the path and the host exactly as they are written. */
async function serve(app) {
  const server = await listen(app);
  onTestFinished(server.close);
  const { hostname, port } = new URL(server.url);
  return (path, { body, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const onResponse = async (response) =>
        resolve({ status: response.statusCode, ...response.headers, body: await text(response) });
      httpRequest({ hostname, port, path, ...options }, onResponse)
        .on('error', reject)
        .end(body);
    });
}

const echo = (request, response) => response.end(`${getLocale()} ${request.url}`);

describe.each([
  ['Express', express],
  ['Connect', connect],
])('in %s', (_name, createApp) => {
  test('redirects, rewrites and adds headers', async () => {
    const send = await serve(createApp().use(toMiddleware(createSite().handle)).use(echo));
    expect(await send('/?x', { headers: { 'accept-language': 'es' } })).toMatchObject({
      status: 307,
      location: '/es?x',
      vary: 'Cookie, Accept-Language',
    });
    expect(await send('/es/tienda/1?x=1')).toMatchObject({
      body: 'es /es/shop/1?x=1',
      'content-language': 'es',
      link: expect.stringContaining('/de/laden/1>; rel="alternate"; hreflang="de"'),
    });
    expect((await send('/es//other.invalid')).location).toBe('/es/other.invalid');
  });

  test('works when mounted at the base', async () => {
    const { routing, i18n } = createSite({ base: '/docs', prefix: 'as-needed' });
    const send = await serve(createApp().use('/docs', toMiddleware({ routing, i18n })).use(echo));
    expect((await send('/docs')).body).toBe('en /docs/en');
    expect((await send('/docs?x')).body).toBe('en /docs/en?x');
    expect((await send('/docs/es/tienda/1')).body).toBe('es /docs/es/shop/1');
    expect((await send('/docs/es/about')).location).toBe('/docs/es/sobre-nosotros');
  });

  test('keeps the scope in the events of the body', async () => {
    const app = createApp().use(toMiddleware(createSite().handle));
    app.use((request, response) =>
      request.resume().on('end', () => response.end(getScope()?.t.locale)),
    );
    const send = await serve(app);
    expect((await send('/es', { method: 'POST', body: 'x'.repeat(500_000) })).body).toBe('es');
  });
});

test('leaves the body to a later parser, and offers t to routes and views', async () => {
  const app = express().use(toMiddleware(createSite().handle), express.json());
  app.post('/:locale/shop/:id', ({ body, params, locale, t }, response) => {
    response.json([body, params.id, locale, t('hello'), response.locals.t === getTranslations()]);
  });
  const send = await serve(app);
  const post = { method: 'POST', body: '{"n":1}', headers: { 'content-type': 'application/json' } };
  expect((await send('/es/tienda/7', post)).body).toBe('[{"n":1},"7","es","Hola",true]');
});

test.each([
  [{ Vary: 'Origin', 'Set-Cookie': ['a=1', 'b=2'] }],
  [['Vary', 'Origin', 'Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']],
])('adds to the headers that the app writes as %j', async (headers) => {
  const app = connect().use(toMiddleware(createSite({ prefix: 'never' }).handle));
  const send = await serve(
    app.use((_request, response) => response.writeHead(404, 'No', headers).end()),
  );
  const response = await send('/tienda/1');
  expect(response.vary).toBe('Origin, Cookie, Accept-Language');
  expect(response['set-cookie']).toEqual(['a=1', 'b=2', expect.stringMatching(/^locale=es;/)]);
  expect(response.link).toBeUndefined();
});

test('refuses a malformed path or host', async () => {
  const send = await serve(express().use(toMiddleware(createSite().handle), echo));
  expect((await send('/es/abc%')).status).toBe(400);
  for (const host of ['a.test/es?', 'user@a.test', 'a.test:99999']) {
    expect((await send('/en', { headers: { host } })).status).toBe(400);
  }
});

test('believes forwarded headers only when told to', async () => {
  const { handle } = createSite({ prefix: 'never', domains: { en: 'a.test', de: 'b.test' } });
  const headers = { host: 'a.test', 'x-forwarded-host': 'b.test' };
  for (const [trustProxy, body] of [
    [false, 'en /en'],
    [true, 'de /de'],
  ]) {
    const send = await serve(connect().use(toMiddleware(handle, { trustProxy })).use(echo));
    expect((await send('/', { headers })).body).toBe(body);
  }
});

test('hands a failure to the error handler', async () => {
  const { handle } = createSite({}, { detect: [() => Promise.reject(Error('no database'))] });
  const app = express().use(toMiddleware(handle));
  app.use((error, _request, response, _next) => response.status(503).end(error.message));
  expect(await (await serve(app))('/')).toMatchObject({ status: 503, body: 'no database' });
});

describe('with a function that answers by itself', () => {
  const { handle } = createSite();
  const reply = toMiddleware((request) =>
    handle(request, async (inner) => new Response(`${getLocale()} ${await inner.text()}`)),
  );

  test.each([
    ['node:http', () => reply, 'application/json', '{"a":1}'],
    ['a JSON parser', () => express().use(express.json(), reply), 'application/json', '{"a":1}'],
    [
      'a form parser',
      () => express().use(express.urlencoded(), reply),
      'application/x-www-form-urlencoded',
      'a=1&a=2',
    ],
  ])('reads the body after %s', async (_name, createApp, type, body) => {
    const send = await serve(createApp());
    const post = { method: 'POST', body, headers: { 'content-type': type } };
    expect((await send('/es/tienda/1', post)).body).toBe(`es ${body}`);
  });

  test('can refuse a body halfway', async () => {
    const refuse = async ({ body }) => {
      const reader = body.getReader();
      await reader.read();
      await reader.cancel();
      return new Response('too large', { status: 413 });
    };
    const send = await serve(toMiddleware(refuse));
    expect((await send('/', { method: 'POST', body: 'x'.repeat(500_000) })).status).toBe(413);
  });
});
