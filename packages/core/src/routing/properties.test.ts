import fc from 'fast-check';
import { expect, test } from 'vitest';
import samples from '../../test/samples/routing.json' with { type: 'json' };
import { createRouting } from './create-routing.ts';

const RUNS = { numRuns: 1000 };
const locale = fc.constantFrom(...samples.routing.locales);
const routingIn = (...modes) =>
  fc
    .record({
      prefix: fc.constantFrom(...modes),
      base: fc.constantFrom('', '/docs', '/es/ü'),
      trailingSlash: fc.constantFrom('never', 'always', 'ignore'),
      prefixes: fc.constantFrom({}, { es: '/eu/es', de: '/eu' }),
      domains: fc.constantFrom({}, { en: 'a.test', es: 'a.test', de: 'b.test', 'de-AT': 'b.test' }),
    })
    .map((options) => createRouting({ ...samples.routing, ...options }));
const anyRouting = routingIn('always', 'as-needed', 'never');

const value = fc
  .oneof(
    fc.string({ unit: 'grapheme', minLength: 1 }),
    fc.string({ unit: fc.constantFrom(...'/\\%?#.+ [a2F'), minLength: 1 }),
    fc.constantFrom('en', 'de', 'about', '__proto__'),
  )
  .filter((text) => !/^\.\.?$/.test(text));
const call = fc.oneof(
  value.map((id) => ({ name: 'item', params: { id } })),
  fc.array(value).map((rest) => ({ name: 'doc', params: { rest } })),
  fc.constantFrom('about', 'fresh', 'home').map((name) => ({ name, params: {} })),
);

test('gives the params back from a path', () => {
  fc.assert(
    fc.property(anyRouting, call, locale, (routing, { name, params }, locale) => {
      const url = new URL(routing.path(name, { locale, params }), 'https://a.test');
      const match = routing.match(url);
      expect(match.name).toBe(name);
      expect(match.params).toEqual(params.rest ? { rest: params.rest.join('/') } : params);
      if (routing.prefix !== 'never') expect(match.locale).toBe(locale);
      expect(routing.match(url, locale).canonical).toBe(url.pathname);
    }),
    RUNS,
  );
});

test('switches there and back without a change', () => {
  const unnamed = fc
    .array(fc.oneof(value.map(encodeURIComponent), fc.constantFrom('a@b', 'a+b', '%c3%a9', '5%')))
    .map((segments) => ({ name: `/${segments.join('/')}` }));
  const suffix = fc.constantFrom('', '?a=%20&b=/es/x', '#/de', '?a#b?c');
  fc.assert(
    fc.property(
      fc.tuple(anyRouting, fc.oneof(call, unnamed), suffix, locale, locale),
      ([routing, { name, params }, suffix, from, to]) => {
        const start = new URL(
          routing.path(name, { locale: from, params }) + suffix,
          'https://a.test',
        );
        const there = new URL(routing.switchLocalePath(start, to), start);
        expect(new URL(routing.switchLocalePath(there, from), there).href).toBe(start.href);
      },
    ),
    RUNS,
  );
});

test('never throws on a path, and never names another host', () => {
  const path = fc.string({ unit: fc.constantFrom(...'/\\%.:@\t', 'en', 'es', '%2f', 'x.test') });
  fc.assert(
    fc.property(anyRouting, path, locale, (routing, path, locale) => {
      const link = routing.switchLocalePath(`${routing.base}/${path}`, locale);
      expect(['a.test', 'b.test']).toContain(new URL(link, 'https://a.test').host);
    }),
    RUNS,
  );
});
