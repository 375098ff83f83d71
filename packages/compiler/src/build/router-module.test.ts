import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as parts from '@glossa/core/internal/router';
import { createRouting } from '@glossa/core/routing';
import { createFolder } from '@glossa/repo/folder';
import fc from 'fast-check';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { routerModule } from './router-module.ts';

/** Runs the module's code with only the names that it imports. */
function load(options, use) {
  const code = routerModule(options, use)
    .replace(/^import (.*) from .*/, 'const $1 = parts;')
    .replaceAll('export const ', 'router.');
  const router = {};
  Function('parts', 'router', code)(parts, router);
  return router;
}

/** What a call gives or throws. */
function outcome(call) {
  try {
    return call();
  } catch ({ code, message }) {
    return { code, message };
  }
}

const LOCALES = ['en', 'de', 'de-AT', 'pt_BR'];
const locale = fc.constantFrom(...LOCALES);
const word = fc.constantFrom('a', 'b', 'über', 'de', 'x.html');
const someOf = (values) => fc.record(values, { requiredKeys: [], noNullPrototype: true });

/** A path for each of some locales, with the same params. */
const pathsEnding = (...kinds) =>
  fc.constantFrom(...kinds).chain((ends) => {
    const start = fc.array(fc.oneof(word, fc.constant('5%25%2F')), { maxLength: 2 });
    const path = fc
      .tuple(start, fc.constantFrom(...ends))
      .map(([words, end]) => words.map((text) => `/${text}`).join('') + end || '/');
    return fc.tuple(path, path, someOf({ de: path, 'de-AT': path, pt_BR: path }));
  });

const siteWith = (paths) =>
  fc
    .tuple(
      fc.array(fc.tuple(paths, fc.boolean(), fc.boolean()), { maxLength: 4 }),
      someOf({
        prefix: fc.constantFrom('always', 'as-needed', 'never'),
        base: fc.constantFrom('/docs', '/de/ü'),
        origin: fc.constant('https://c.test'),
        trailingSlash: fc.constantFrom('always', 'ignore'),
        fallbacks: fc.constantFrom(false, { pt_BR: 'de' }),
        prefixes: fc.constantFrom({ de: '/eu', 'de-AT': '/eu/at' }, { pt_BR: '/a' }),
        domains: fc.constantFrom({ de: 'b.test' }, [
          { domain: 'a.test', locales: ['en', 'pt_BR'], prefix: 'always' },
          { domain: 'b.test', locales: ['de', 'de-AT'] },
        ]),
      }),
    )
    .map(([entries, settings]) => {
      const options = { locales: LOCALES, ...settings, routes: {}, pathnames: {}, slugs: {} };
      for (const [index, [[page, en, others], isByFolder, hasSlugs]] of entries.entries()) {
        const name = isByFolder ? page : `route${index}`;
        options[isByFolder ? 'pathnames' : 'routes'][name] = { en, ...others };
        if (hasSlugs && en.includes('id')) options.slugs[name] = { id: [{ en: 'a', de: 'über' }] };
      }
      return options;
    });

const site = siteWith(
  pathsEnding(
    [''],
    ['/[id]', '/:id'],
    ['/[id]', '/v[id].html'],
    ['/[...rest]', '/*rest'],
    ['/[id]/[...rest]', '/[...rest]/[id]'],
    ['/[...rest]', '/[...rest]/b', '/[...rest].html'],
    ['/*'],
  ),
);
const fixedSite = siteWith(pathsEnding([''])).map(({ domains, ...options }) => options);

const segment = fc.oneof(
  word,
  fc.constantFrom('va.html', 'u\u0308ber', '%C3%BCber', '5%25%2f', '5%', '..', ''),
);
const path = fc.array(segment, { maxLength: 4 }).map((parts) => `/${parts.join('/')}`);
const suffix = fc.constantFrom('', '?q=1#top');
const url = fc
  .tuple(
    fc.constantFrom('', 'https://a.test', 'https://b.test', 'http://preview.test'),
    fc.constantFrom('', '/docs', '/de/ü'),
    fc.constantFrom('', '/en', '/DE', '/pt-br', '/eu', '/eu/at'),
    path,
    suffix,
  )
  .map((parts) => parts.join(''));
const value = fc.oneof(word, fc.constantFrom(7, 'a/b c', ['a', 'b/c'], { en: 'tea', de: 'tee' }));
const params = someOf({ id: value, rest: value });
const settings = someOf({ params, forcePrefix: fc.boolean() });
const linkCall = fc.oneof(
  fc.tuple(
    fc.constant('path'),
    fc.oneof(path, fc.constantFrom('route0', 'route1', '/a/[id]?q', '/[...rest]')),
    someOf({
      locale,
      params,
      from: url,
      query: fc.constant({ q: 2 }),
      encode: fc.boolean(),
      forcePrefix: fc.boolean(),
    }),
  ),
  fc.tuple(fc.constant('pagePath'), url, locale),
);
const call = fc.oneof(
  { arbitrary: linkCall, weight: 2 },
  fc.tuple(fc.constant('switchLocalePath'), url, locale, settings),
  fc.tuple(fc.constant('match'), url, fc.option(locale, { nil: undefined })),
  fc.tuple(fc.constantFrom('alternates', 'prefixAt'), url),
  fc.tuple(fc.constant('patterns'), fc.constantFrom('/a/[key]', '/[...all]', '/b')),
  fc.tuple(fc.constant('localePrefix'), fc.constantFrom(...LOCALES, 'DE', 'fr')),
);

/** The server's router, with the one method that only a browser's has. */
function createServerRouter(options) {
  const routing = createRouting(options);
  return { ...routing, pagePath: (url, locale) => routing.match(url, locale)?.path };
}

test("answers as the server's router does, and refuses the same options", () => {
  let routed = 0;
  fc.assert(
    fc.property(site, fc.array(call, { minLength: 40, maxLength: 40 }), (options, calls) => {
      const server = outcome(() => createServerRouter(options));
      if (server.code) {
        expect(outcome(() => load(options))).toEqual(server);
        return;
      }
      const browser = load(options);
      for (const name of ['locales', 'defaultLocale', 'prefix', 'base']) {
        expect(browser[name]).toEqual(server[name]);
      }
      for (const [method, ...input] of calls) {
        const expected = outcome(() => server[method](...input));
        expect(outcome(() => browser[method](...input))).toEqual(expected);
        if (expected?.name) routed++;
      }
    }),
    { numRuns: 500 },
  );
  expect(routed).toBeGreaterThan(200);
});

test("the look-up for routes without params answers as the server's router does", () => {
  const methods = ['path', 'pagePath'];
  let translated = 0;
  fc.assert(
    fc.property(
      fixedSite,
      fc.array(linkCall, { minLength: 40, maxLength: 40 }),
      (options, calls) => {
        const server = outcome(() => createServerRouter(options));
        if (server.code) return;
        expect(routerModule(options, { methods })).not.toContain('createRouteList');
        const browser = {
          ...load(options, { methods }),
          path: load(options, { methods: ['path'] }).path,
        };
        const untranslated = createServerRouter({ ...options, routes: {}, pathnames: {} });
        for (const [method, ...input] of calls) {
          const expected = outcome(() => server[method](...input));
          expect(outcome(() => browser[method](...input))).toEqual(expected);
          if (!expected?.code && expected !== outcome(() => untranslated[method](...input)))
            translated++;
        }
      },
    ),
    { numRuns: 400 },
  );
  expect(translated).toBeGreaterThan(300);
});

test('a router for an app with no patterns refuses one, and passes over needless params', () => {
  const options = { locales: ['en', 'de'], routes: { '/about': { de: '/über' } } };
  const { path } = load(options, { methods: ['path'], hasPatterns: false });
  const given = { locale: 'de', params: { id: 1 } };
  expect(path('/about?a[]=1', given)).toBe('/de/%C3%BCber?a[]=1');
  expect(() => path('/shop/[id]', given)).toThrow('No page fits "/shop/[id]"');
});

test('tells the names of routes from paths', () => {
  const { isRoute } = load({ locales: ['en'], routes: { shop: '/shop' } });
  expect(['shop', '/shop', 'constructor'].map(isRoute)).toEqual([true, false, false]);
  expect(load({ locales: ['en'] }).isRoute('shop')).toBe(false);
});

/** The minified code of an app that imports some of the module's exports. */
async function bundle(options, names) {
  const files = {
    'router.js': routerModule(options),
    'app.js': `export { ${names} } from './router.js';`,
  };
  const root = createFolder(files, join(import.meta.dirname, '../../node_modules/.cache'));
  const rolldownOptions = { input: join(root, 'app.js'), preserveEntrySignatures: 'strict' };
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions },
  });
  return output[0].code;
}

test('a page gets only the features that the options and its imports call for', async () => {
  const locales = ['en', 'de', 'es'];
  const routes = {
    about: { en: '/about', de: '/über' },
    item: { en: '/shop/[id]', es: '/tienda/[id]' },
  };
  const links = await bundle({ locales, routes }, 'path');
  const everything = await bundle(
    { locales, routes, domains: { de: 'b.test' }, slugs: { item: [{ en: 'a', es: 'b' }] } },
    'path, match',
  );
  for (const feature of ['.hostname', 'canonical']) {
    expect(everything).toContain(feature);
    expect(links).not.toContain(feature);
  }
  expect(everything).not.toMatch(/clash|Intl|dynamic/);
  expect(gzipSync(links).length).toBeLessThan(2600);
  expect((await bundle({ locales, routes }, 'locales')).length).toBeLessThan(100);
});
