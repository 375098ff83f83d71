import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSite, ORIGIN, samples } from '../../test/sample-site.ts';

const optional = (...values) => fc.constantFrom(undefined, ...values);

const routingOptions = fc.record({
  prefix: fc.constantFrom('always', 'as-needed', 'never'),
  base: optional('/docs'),
  trailingSlash: optional('always', 'ignore'),
  prefixes: optional({ es: '/eu/es', de: '/eu' }),
  domains: optional({ de: 'a.test', es: 'a.test', en: 'b.test', 'de-AT': 'b.test' }),
  slugs: optional({
    item: [
      { en: 'tea', es: 'new' },
      { en: 'novedades', es: 'tea' },
    ],
  }),
  routes: fc.constantFrom(samples.routing.routes, { ...samples.routing.routes, page: '/[slug]' }),
});
const handlerOptions = fc.record({
  detect: optional(['query', 'url', 'domain', 'header'], ['cookie', 'url', 'query', 'header']),
  detectOn: optional('all'),
  cookie: optional(false),
});
const segment = fc.constantFrom(
  ...['en', 'es', 'ES', 'de', 'de-at', 'eu', 'docs', 'about', 'sobre-nosotros', 'über-uns', 'shop'],
  ...[
    'tienda',
    'laden',
    'new',
    'novedades',
    'tea',
    'guias',
    'other.invalid',
    'a.png',
    '',
    '',
    '..',
  ],
  ...['%2e%2E', '%2F', '%5C', '\\', '%', '%25', '%09', '@', ':', '%0d%0a', '%65s', '[id]'],
);
const path = fc
  .tuple(
    fc.array(segment, { maxLength: 4 }),
    fc.constantFrom('', '?locale=de', '?to=//other.invalid'),
  )
  .map(([segments, query]) => `/${segments.join('/')}${query}`);
const headers = fc.record(
  {
    'accept-language': fc.constantFrom('es', 'de-AT', 'en', '*', ';;'),
    cookie: fc.constantFrom('locale=es', 'locale=de', 'locale=en', 'locale=x'),
    'sec-fetch-site': fc.constantFrom('same-origin', 'cross-site'),
    'sec-purpose': fc.constant('prefetch'),
  },
  { requiredKeys: [] },
);

test('settles any request within one redirect, on its own origin, with or without cookies', async () => {
  let redirects = 0;
  const inputs = fc.tuple(routingOptions, handlerOptions, path, headers);
  await fc.assert(
    fc.asyncProperty(inputs, async ([routing, handler, path, headers]) => {
      const { visit } = createSite(routing, handler);
      const first = await visit((routing.base ?? '') + path, headers);
      expect([200, 307, 400]).toContain(first.status);
      if (!first.redirect) return;
      redirects++;
      const target = new URL(first.redirect, ORIGIN);
      expect(target.origin).toBe(ORIGIN);
      expect((await visit(target.href, headers)).status).toBe(200);
      if (!first.cookie) return;
      const cookie = first.cookie.split(';')[0];
      expect((await visit(target.href, { ...headers, cookie })).status).toBe(200);
    }),
    { numRuns: 4000 },
  );
  expect(redirects).toBeGreaterThan(1000);
});
