import { expect, test } from 'vitest';
import { createSite, ORIGIN } from '../../test/sample-site.ts';

const { handle, visit } = createSite({ prefix: 'never' });
const answer = async (path, response) =>
  (await handle(new Request(ORIGIN + path), () => response)).headers;

test('names the language and its alternates', async () => {
  const { language, link } = await createSite().visit('/es/tienda/1?x');
  expect(language).toBe('es');
  expect(link.split(', ')).toEqual([
    '<https://a.test/en/shop/1>; rel="alternate"; hreflang="en"',
    '<https://a.test/es/tienda/1>; rel="alternate"; hreflang="es"',
    '<https://a.test/de/laden/1>; rel="alternate"; hreflang="de"',
    '<https://a.test/de-AT/laden/1>; rel="alternate"; hreflang="de-AT"',
    '<https://a.test/en/shop/1>; rel="alternate"; hreflang="x-default"',
  ]);
});

test('does not mistake a slug for the same word in another language', async () => {
  const item = [
    { en: 'gift', de: 'geschenk' },
    { en: 'poison', de: 'gift' },
  ];
  const { link } = await createSite({ slugs: { item } }).visit('/de/laden/geschenk');
  expect(link).toContain('<https://a.test/en/shop/gift>; rel="alternate"; hreflang="en"');
});

test('sends no alternates for a missing page, past a safe size, or when told not to', async () => {
  expect((await answer('/about', new Response('', { status: 404 }))).has('link')).toBe(false);
  expect((await visit(`/shop/${'x'.repeat(3000)}`)).link).toBeUndefined();
  expect((await createSite({}, { alternateLinks: false }).visit('/es')).link).toBeUndefined();
});

test("keeps the app's own headers", async () => {
  const own = {
    vary: 'Origin, cookie',
    link: '</a.css>; rel=preload',
    'set-cookie': 'id=1',
    'content-language': 'ca',
  };
  const headers = await answer('/tienda/1', new Response('', { headers: own }));
  expect(headers.get('vary')).toBe('Origin, cookie, Accept-Language');
  expect(headers.get('link')).toMatch(/^<\/a.css>; rel=preload, <https/);
  expect(headers.getSetCookie().map((cookie) => cookie.split(';')[0])).toEqual([
    'id=1',
    'locale=es',
  ]);
  expect(headers.get('content-language')).toBe('ca');
});

test('yields to a locale cookie or a `Vary: *` that the app set', async () => {
  const own = { vary: '*', 'set-cookie': 'locale=de' };
  const headers = await answer('/tienda/1', new Response('', { headers: own }));
  expect([headers.get('vary'), headers.get('set-cookie')]).toEqual(['*', 'locale=de']);
});

test('copes with immutable and reused responses', async () => {
  for (const response of [
    Response.redirect(ORIGIN),
    await fetch('data:,text'),
    new Response(null),
  ]) {
    expect((await answer('/tienda/1', response)).get('content-language')).toBe('es');
    expect(response.headers.has('set-cookie')).toBe(false);
  }
});

test('stays on the site when a path only looks like a host', async () => {
  for (const path of ['//other.invalid', '/es//other.invalid', '/es/\\other.invalid']) {
    expect((await visit(path)).redirect).toBe('/other.invalid');
  }
});
