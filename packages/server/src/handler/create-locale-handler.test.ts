import { createI18n } from '@glossa/core';
import { describe, expect, test, vi } from 'vitest';
import { createSite, messages, ORIGIN, samples } from '../../test/sample-site.ts';
import { createLocaleHandler, getLocale, getTranslations } from '../index.ts';
import { getScope } from '../internal.ts';

const SPANISH = { 'accept-language': 'es' };

test.each(samples.cases.filter((row) => row.request))(
  'answers the sample $request',
  async (row) => {
    const result = await createSite(row.options).visit(row.request, row.headers);
    if (row.redirect) expect(result).toMatchObject({ status: 307, redirect: row.redirect });
    else if (row.staysOnSite) expect(new URL(result.redirect ?? '', ORIGIN).origin).toBe(ORIGIN);
    else expect(result).toMatchObject({ locale: row.locale, internal: row.internal });
  },
);

describe('spellings', () => {
  test.each([
    [{}, '/ES/tienda/1', '/es/tienda/1'],
    [{}, '/de_at', '/de-AT'],
    [{}, '/es/laden/1/?x=%20', '/es/tienda/1?x=%20'],
    [{}, '/es//contact', '/es/contact'],
    [{}, '/tienda/1', '/es/tienda/1'],
    [{ trailingSlash: 'always' }, '/es/about', '/es/sobre-nosotros/'],
    [{ base: '/docs' }, '/docs', '/docs/en'],
    [{ base: '/docs', prefix: 'as-needed' }, '/docs/en/', '/docs'],
    [{ prefixes: { es: '/eu/es' } }, '/es/about', '/eu/es/sobre-nosotros'],
    [{ prefix: 'never' }, '/es/contact', '/contact'],
    [{ slugs: { item: [{ en: 'tea', es: 'te' }] } }, '/es/shop/tea', '/es/tienda/te'],
  ])('%j sends %s to %s', async (options, path, redirect) => {
    expect(await createSite(options).visit(path)).toMatchObject({ status: 307, redirect });
  });

  test.each([
    [{}, '/de/%c3%bcber-uns', '/de/about'],
    [{}, '/es/tienda/a%2Fb@c', '/es/shop/a%2Fb@c'],
    [{ base: '/docs', prefixes: { es: '/mx' } }, '/docs/mx/tienda/42', '/docs/es/shop/42'],
    [{ trailingSlash: 'always' }, '/es/tienda/1/', '/es/shop/1/'],
    [{ trailingSlash: 'always' }, '/es/feed.xml', '/es/feed.xml'],
    [{ prefix: 'as-needed' }, '/en/feed.xml', '/en/feed.xml'],
    [{ prefix: 'as-needed' }, '/en/es/history', '/en/es/history'],
  ])('%j serves %s as %s', async (options, path, internal) => {
    expect(await createSite(options).visit(path)).toMatchObject({ status: 200, internal });
  });

  test.each(['/en/abc%', '/%E0%A4%A', '/es/tienda/%ff', '/es/%00'])('refuses %s', async (path) => {
    expect((await createSite().visit(path)).status).toBe(400);
  });
});

describe('what passes untouched', () => {
  const { visit } = createSite(
    { prefix: 'as-needed', base: '/b', routes: { doc: '/docs/[...rest]', page: '/[slug]' } },
    { exclude: ['/api', '/b/hooks/*', /^\/health/g, (url) => url.searchParams.has('raw')] },
  );

  test.each([
    ...['/b/favicon.ico', '/b/img/a.PNG', '/b/es/logo.svg', '/b/_astro/x', '/b/@vite/client'],
    ...[
      '/b/.well-known/security',
      '/b/api',
      '/b/api/abc%',
      '/b/hooks/x',
      '/b/health',
      '/b/healthz',
    ],
    ...['/b/x?raw', '/other'],
  ])('%s does', async (path) => {
    expect(await visit(path, SPANISH)).toEqual({ isUntouched: true, status: 200 });
  });

  test.each(['/b/apiary', '/b/users/jane.doe', '/b/v1.2', '/b/@jane', '/b/docs/node.js'])(
    '%s is a page',
    async (path) => expect((await visit(path)).locale).toBe('en'),
  );

  test('believes a browser that asks for an image', async () => {
    expect((await visit('/b/docs/a.png', { 'sec-fetch-dest': 'image' })).isUntouched).toBe(true);
  });

  test('gives a locale, and no new URL, where only detection is wanted', async () => {
    expect(await createSite({}, { detectOnly: '/api' }).visit('/api/cart/', SPANISH)).toEqual({
      status: 200,
      locale: 'es',
      text: 'Hola',
      internal: '/api/cart/',
      language: 'es',
      vary: 'Cookie, Accept-Language',
    });
  });
});

describe('the call of next', () => {
  test('keeps method, headers, body and signal', async () => {
    const controller = new AbortController();
    const init = { method: 'PUT', body: 'ü', headers: { 'x-a': '1' }, signal: controller.signal };
    const request = new Request(`${ORIGIN}/es/tienda/1`, init);
    const response = await createSite().handle(request, async (inner, { match }) => {
      controller.abort();
      const { method, headers, signal } = inner;
      return Response.json([
        method,
        headers.get('x-a'),
        signal.aborted,
        await inner.text(),
        match.params,
      ]);
    });
    expect(await response.json()).toEqual(['PUT', '1', true, 'ü', { id: '1' }]);
  });

  test('leaves the original body readable, for frameworks that keep their own request', async () => {
    const request = new Request(`${ORIGIN}/es/tienda/1`, { method: 'POST', body: 'kept' });
    const response = await createSite().handle(
      request,
      async () => new Response(await request.text()),
    );
    expect(await response.text()).toBe('kept');
  });

  test('keeps the scope while a streamed body is read or cancelled', async () => {
    const seen = [];
    const source = {
      pull: (controller) => controller.enqueue(getLocale()),
      cancel: (reason) => void seen.push(`${getLocale()} ${reason}`),
    };
    const stream = () => new Response(new ReadableStream(source, { highWaterMark: 0 }));
    const reader = (
      await createSite().handle(new Request(`${ORIGIN}/de`), stream)
    ).body.getReader();
    seen.push((await reader.read()).value, (await reader.read()).value);
    await reader.cancel('left');
    expect(seen).toEqual(['de', 'de', 'de left']);
  });

  test('loads the namespaces of a route first, and only configured locales', async () => {
    const load = vi.fn(async (locale, namespace) => ({ title: `${locale} ${namespace}` }));
    const i18n = createI18n({ locales: samples.routing.locales, load, namespaces: ['common'] });
    const namespaces = (_request, match) => (match.name === 'item' ? ['shop'] : []);
    const { handle } = createSite({}, { i18n, namespaces });
    const request = new Request(`${ORIGIN}/es/tienda/1`, { headers: { cookie: 'locale=../x' } });
    const response = await handle(request, () => new Response(getTranslations('shop')('title')));
    expect(await response.text()).toBe('es shop');
    expect(new Set(load.mock.calls.map(([locale]) => locale))).toEqual(new Set(['es', 'en']));
  });

  test('works with only messages, or only routing', async () => {
    const answer = async (options, path) => {
      const request = new Request(ORIGIN + path, { headers: SPANISH });
      return (await createLocaleHandler(options)(request, () => new Response(getLocale()))).text();
    };
    expect(await answer({ i18n: createI18n({ messages }) }, '/x')).toBe('es');
    expect(await answer({ routing: createSite().routing }, '/de')).toBe('de');
  });

  test('tells a tracer, inside its run', async () => {
    const events = [];
    const tracer = {
      run: (_request, work) => work().finally(() => events.push('end')),
      watch: () => events.push('watch'),
      recordLocale: (choice) => events.push(choice),
    };
    const { handle, visit } = createSite({}, { tracer });
    await visit('/', SPANISH);
    await handle(new Request(`${ORIGIN}/de`), () => new Response(events.push(getScope().strategy)));
    expect(events).toEqual([
      ...['watch', { locale: 'es', strategy: 'header', redirect: '/es' }, 'end'],
      ...[{ locale: 'de', strategy: 'url' }, 'url', 'end'],
    ]);
  });
});

test.each([
  [{ routing: undefined, i18n: undefined }, 'needs `routing`'],
  [{ i18n: createI18n({ locales: ['fr'] }) }, 'Give both the same locales'],
  [{ detect: ['cookies'] }, '"cookies" is not a detection strategy'],
  [{ cookie: 'a b' }, 'is no cookie name'],
])('refuses a wrong set-up at start (%#)', (options, message) => {
  expect(() => createSite({}, options)).toThrow(message);
});

test('lets static files pass untouched when it has no routing', async () => {
  const { visit } = createSite({}, { routing: undefined, detectOnly: '/charts' });
  expect(await visit('/app.js', SPANISH)).toMatchObject({ isUntouched: true, vary: undefined });
  expect((await visit('/report.csv', SPANISH)).locale).toBe('es');
  expect((await visit('/charts/sales.png', SPANISH)).locale).toBe('es');
});

test.each(['*.md', '/api*', '/**/*.png'])(
  'refuses the glob %s, which would fit nothing',
  (exclude) => {
    expect(() => createSite({}, { exclude })).toThrow(/regular expression/);
  },
);
