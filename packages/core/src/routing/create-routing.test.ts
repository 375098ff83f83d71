import { describe, expect, test } from 'vitest';
import samples from '../../test/samples/routing.json' with { type: 'json' };
import { createRouting } from './create-routing.ts';

const create = (options = {}) => createRouting({ ...samples.routing, ...options });

describe('the sample cases', () => {
  test.each(samples.cases.filter((row) => row.path))('path $path in $to is $url', (row) => {
    expect(create(row.options).path(row.path, { locale: row.to, params: row.params })).toBe(
      row.url,
    );
  });
  test.each(samples.cases.filter((row) => row.switch))('$switch in $to is $url', (row) => {
    expect(create(row.options).switchLocalePath(row.switch, row.to)).toBe(row.url);
  });
});

describe('path', () => {
  const routing = create();

  test.each([
    ['/about', {}, '/es/sobre-nosotros'],
    ['/shop/42?x=1#top', {}, '/es/tienda/42?x=1#top'],
    ['/shop/new/', {}, '/es/tienda/novedades'],
    ['/contact', {}, '/es/contact'],
    ['/', { hash: 'faq' }, '/es#faq'],
    ['/', { params: {} }, '/es'],
    ['//other.invalid/x', {}, '/es/other.invalid/x'],
    ['/shop/[slug]', { params: { slug: 'a b' } }, '/es/tienda/a%20b'],
    ['/blog/[slug]?x=1', { params: { slug: { en: 'hello', es: 'hola' } } }, '/es/blog/hola?x=1'],
    ['item', { params: { id: 0 } }, '/es/tienda/0'],
    ['item', { params: { id: 'a%20b/c' }, encode: false }, '/es/tienda/a%20b/c'],
    ['item', { params: { id: '$&[id]' } }, '/es/tienda/%24%26%5Bid%5D'],
    ['doc', { params: { rest: 'a b/c' } }, '/es/guias/a%20b/c'],
    ['doc', { params: { rest: ['a/b', 2] } }, '/es/guias/a%2Fb/2'],
    ['doc', {}, '/es/guias'],
    ['/x?a=1&b=1', { query: { b: [2, 3], c: undefined }, hash: '#h' }, '/es/x?a=1&b=2&b=3#h'],
    ['home', { query: 'a=1&a=2' }, '/es?a=1&a=2'],
  ])('%s with %j', (target, options, expected) => {
    expect(routing.path(target, { locale: 'es', ...options })).toBe(expected);
  });

  test('takes the path of the nearest fallback', () => {
    expect(routing.path('about', { locale: 'de-AT' })).toBe('/de-AT/%C3%BCber-uns');
    const options = { locales: ['en', 'es', 'de', 'ca', 'fr'], fallbacks: { ca: 'es' } };
    expect(create(options).path('about', { locale: 'ca' })).toBe('/ca/sobre-nosotros');
    expect(create(options).path('about', { locale: 'fr' })).toBe('/fr/about');
    expect(create({ fallbacks: false }).path('about', { locale: 'de-AT' })).toBe('/de-AT/about');
  });

  test('says what is wrong with a call', () => {
    expect(() => routing.path('constructor')).toThrow('There is no route "constructor"');
    expect(() => routing.path('item')).toThrow('The param "id" of "item" is missing');
    expect(() => routing.path('item', { params: { id: '..' } })).toThrow('cannot be ".."');
    expect(() => routing.path('doc', { params: { rest: 'a/../..' } })).toThrow('cannot be ".."');
    expect(() => routing.path('home', { locale: 'fr' })).toThrow('not one of: en, es, de, de-AT');
  });

  test('stays on the site with unencoded params', () => {
    const open = create({ prefix: 'never', routes: { page: '/[slug]' } });
    for (const slug of ['/other.invalid', '\\other.invalid', '\t/other.invalid']) {
      expect(open.path('page', { params: { slug }, encode: false })).toBe('/other.invalid');
    }
  });

  test('keeps the prefix of a page that is named like a locale', () => {
    const bare = create({ prefix: 'as-needed' });
    expect(bare.path('/es/history')).toBe('/en/es/history');
    expect(bare.match('/en/es/history')).toMatchObject({ canonical: '/en/es/history' });
  });

  test('adds a trailing slash to pages but not to files', () => {
    const slashed = create({ trailingSlash: 'always', base: 'docs/' });
    expect(slashed.path('/about?x', { locale: 'es' })).toBe('/docs/es/sobre-nosotros/?x');
    expect(slashed.path('item', { params: { id: 'node.js' } })).toBe('/docs/en/shop/node.js/');
    expect(slashed.path('/feed.xml')).toBe('/docs/en/feed.xml');
    const kept = create({ trailingSlash: 'ignore' });
    expect([kept.path('/a/'), kept.path('/a')]).toEqual(['/en/a/', '/en/a']);
  });

  test('hides prefixes in the never mode, unless forced', () => {
    const never = create({ prefix: 'never' });
    expect(never.path('about', { locale: 'es' })).toBe('/sobre-nosotros');
    expect(never.switchLocalePath('/sobre-nosotros', 'en')).toBe('/about');
    expect(never.switchLocalePath('/contact', 'es', { forcePrefix: true })).toBe('/es/contact');
  });
});

describe('match', () => {
  test('reads a URL', () => {
    expect(create({ base: '/docs' }).match('https://a.test/docs/ES/shop/a%2Fb/?x')).toEqual({
      locale: 'es',
      source: 'prefix',
      name: 'item',
      params: { id: 'a/b' },
      path: '/shop/a%2Fb',
      internal: '/docs/es/shop/a%2Fb',
      canonical: '/docs/es/tienda/a%2Fb',
      locales: samples.routing.locales,
    });
  });

  test.each(['/documents/es', '/', '/es/docs'])('leaves %s, outside the base', (url) => {
    expect(create({ base: '/docs' }).match(url)).toBeUndefined();
  });

  test.each(['/de/über-uns', '/de/%c3%bcber-uns', '/de/u%CC%88ber-uns', '/de/sobre-nosotros'])(
    'knows %s',
    (url) => expect(create().match(url).canonical).toBe('/de/%C3%BCber-uns'),
  );

  test('takes the locale from a translated path when there is no prefix', () => {
    expect(create().match('/tienda/1')).toMatchObject({ locale: 'es', source: 'path' });
    expect(create().match('/shop/1')).toMatchObject({ locale: 'en', source: 'default' });
    expect(create().match('/shop/1', 'de').canonical).toBe('/de/laden/1');
  });

  test('does not let a route that starts with a param swallow other pages', () => {
    const routing = create({
      routes: { ...samples.routing.routes, post: { en: '/blog/[slug]', es: '/[slug]' } },
    });
    expect(routing.match('/en/contact').internal).toBe('/en/contact');
    const open = create({ routes: { ...samples.routing.routes, page: '/[slug]' } });
    expect(open.match('/es/about').canonical).toBe('/es/sobre-nosotros');
  });

  test('follows params that change places', () => {
    const routing = create({ routes: { day: { en: '/[month]/[day]', de: '/am-[day].[month]' } } });
    expect(routing.switchLocalePath('/en/12/31', 'de')).toBe('/de/am-31.12');
    expect(routing.match('/de/am-31.12').path).toBe('/12/31');
  });
});

describe('custom prefixes', () => {
  const routing = create({ prefixes: { es: '/eu/es', de: 'eu', 'de-AT': '/österreich' } });

  test('writes and reads them, the longest first', () => {
    expect(routing.path('about', { locale: 'es' })).toBe('/eu/es/sobre-nosotros');
    expect(routing.match('/EU/es/tienda/1').internal).toBe('/es/shop/1');
    expect(routing.match('/eu/estate').internal).toBe('/de/estate');
    expect(routing.localePrefix('de-AT')).toBe('/%C3%B6sterreich');
    expect(routing.match('/de_at').canonical).toBe('/%C3%B6sterreich');
  });
});

describe('slugs', () => {
  const routing = create({
    routes: { post: { en: '/blog/[slug]', es: '/diario/[slug]' } },
    slugs: {
      post: [
        { en: 'gift', es: 'regalo', de: 'geschenk' },
        { en: 'poison', es: 'veneno', de: 'gift' },
      ],
    },
  });

  test('translates those in the table, reading each in its own locale', () => {
    expect(routing.path('post', { locale: 'de-AT', params: { slug: 'gift' } })).toBe(
      '/de-AT/blog/geschenk',
    );
    expect(routing.path('/blog/gift', { locale: 'es' })).toBe('/es/diario/regalo');
    expect(routing.switchLocalePath('/de/blog/gift', 'es')).toBe('/es/diario/veneno');
    expect(routing.match('/es/diario/regalo').internal).toBe('/es/blog/gift');
    expect(routing.match('/es/diario/geschenk').canonical).toBe('/es/diario/regalo');
    const params = { slug: 'gift' };
    expect(routing.switchLocalePath('/en/blog/x', 'es', { params })).toBe('/es/diario/regalo');
    expect(routing.switchLocalePath('/es/diario/otro', 'en')).toBe('/en/blog/otro');
  });

  test('takes others with the call', () => {
    const params = { slug: { en: 'tea', es: 'té' } };
    expect(routing.switchLocalePath('/en/blog/tea', 'es', { params })).toBe('/es/diario/t%C3%A9');
    expect(routing.alternates('/en/blog/tea', { params, locales: ['es'] })).toEqual([
      { hreflang: 'es', href: '/es/diario/t%C3%A9' },
      { hreflang: 'x-default', href: '/es/diario/t%C3%A9' },
    ]);
  });
});

describe('domains', () => {
  test.each([
    [{ en: 'a.test', es: 'a.test', de: 'https://b.test/', 'de-AT': 'b.test' }],
    [{ 'a.test': ['en', 'es'], 'b.test': ['de', 'de-AT'] }],
    [
      [
        { domain: 'a.test', locales: ['es', 'en'] },
        { domain: 'b.test', defaultLocale: 'de', locales: ['de-AT', 'de'] },
      ],
    ],
  ])('links across %j', (domains) => {
    const routing = create({ domains, prefix: 'as-needed' });
    const switched = (url, locale) => routing.switchLocalePath(new URL(url), locale);
    expect(routing.path('fresh', { locale: 'de' })).toBe('https://b.test/laden/neu');
    expect(routing.path('fresh', { locale: 'de', from: 'https://b.test/' })).toBe('/laden/neu');
    expect(switched('https://b.test/laden/1?x', 'es')).toBe('https://a.test/es/tienda/1?x');
    expect(switched('https://b.test/laden/1', 'de-AT')).toBe('/de-AT/laden/1');
    expect(switched('http://localhost:3000/shop/1', 'de')).toBe('/de/laden/1');
    expect(routing.match('http://b.test:8080/')).toMatchObject({ locale: 'de', source: 'domain' });
    expect(routing.alternates('http://b.test/laden/1').map(({ href }) => href)).toEqual([
      'https://a.test/shop/1',
      'https://a.test/es/tienda/1',
      'https://b.test/laden/1',
      'https://b.test/de-AT/laden/1',
      'https://a.test/shop/1',
    ]);
  });

  test('keeps the other locales on the origin', () => {
    const routing = create({ domains: { de: 'b.test' }, origin: 'https://a.test' });
    expect(routing.switchLocalePath('https://b.test/de', 'es')).toBe('https://a.test/es');
    expect(routing.switchLocalePath('https://a.test/en', 'de')).toBe('https://b.test/de');
  });

  test('lets two domains use one prefix', () => {
    const routing = create({
      domains: { de: 'de.test', 'de-AT': 'at.test' },
      prefixes: { 'de-AT': '/de' },
    });
    expect(routing.match('https://at.test/de').locale).toBe('de-AT');
    expect(routing.match('https://de.test/de').locale).toBe('de');
    expect(routing.match('https://de.test/de-AT').canonical).toBe('/de-AT');
  });
});

describe('alternates', () => {
  test('lists every locale and x-default, without the query', () => {
    expect(create({ prefix: 'as-needed' }).alternates('https://a.test/es/tienda/1?x#y')).toEqual([
      { hreflang: 'en', href: 'https://a.test/shop/1' },
      { hreflang: 'es', href: 'https://a.test/es/tienda/1' },
      { hreflang: 'de', href: 'https://a.test/de/laden/1' },
      { hreflang: 'de-AT', href: 'https://a.test/de-AT/laden/1' },
      { hreflang: 'x-default', href: 'https://a.test/shop/1' },
    ]);
  });

  test('prefers the configured origin to the one a proxy used', () => {
    const [first] = create({ origin: 'a.test' }).alternates('http://127.0.0.1:3000/es');
    expect(first.href).toBe('https://a.test/en');
  });

  test('gives a shared URL to one locale only', () => {
    const never = create({ prefix: 'never' });
    expect(never.alternates('/contact')).toEqual([]);
    const names = never.alternates('/about').map(({ hreflang }) => hreflang);
    expect(names).toEqual(['en', 'es', 'de', 'x-default']);
  });
});

describe('patterns', () => {
  test.each([
    ['/', '/', '/de'],
    ['/about', '/about', '/de/über-uns'],
    ['/shop/[slug]', '/shop/[slug]', '/de/laden/[slug]'],
    ['/shop/cart', '/shop/cart', '/de/laden/cart'],
    ['/shop/[...all]', '/shop/[...all]', '/de/shop/[...all]'],
    ['/docs/[[...path]]', '/docs/[[...path]]', '/de/hilfe/[[...path]]'],
  ])('translates %s', (source, english, german) => {
    const [en, , de] = create({ prefix: 'as-needed', base: '/x' }).patterns(source);
    expect([en.pattern, de.pattern]).toEqual([english, german]);
  });
});

describe('at start-up', () => {
  test.each([
    [{ routes: { a: '/x/[id]', b: '/x/[slug]/' } }, 'The routes "a" and "b" clash'],
    [{ routes: { a: { en: '/a', de: '/b' }, b: '/b' } }, '"a" and "b" clash at "/b" in "de"'],
    [{ routes: { a: '/%C3%BC', b: '/ü' } }, '"a" and "b" clash'],
    [{ routes: { a: { es: '/a' } } }, 'needs a path for the default locale "en"'],
    [{ routes: { a: { en: '/a', fr: '/b' } } }, 'The locale "fr" in the route "a"'],
    [{ routes: { a: { en: '/[id]', es: '/[slug]' } } }, 'needs the same params'],
    [{ routes: { a: '/[id]/[id]' } }, 'uses a param name twice'],
    [{ routes: { a: '/[...a]/[...b]' } }, 'more than one rest'],
    [{ routes: { a: '/[id' } }, 'cannot have "[id"'],
    [{ routes: { a: '/[[id]]' } }, 'cannot have "[[id]]"'],
    [{ slugs: { post: [] } }, '"post", which is no route'],
    [{ slugs: { about: [] } }, 'has slugs but no param'],
    [{ slugs: { item: { id: [{ en: 'a', es: 'b' }, { en: 'b' }] } } }, 'clash in "es"'],
    [{ prefixes: { es: '/EN' } }, '"en" and "es" share a prefix'],
    [{ prefixes: { en: '/' } }, 'is empty'],
    [{ prefix: 'asNeeded' }, 'Use one of: always, as-needed, never'],
    [{ domains: { de: 'not a host' } }, 'is no domain'],
    [{ defaultLocale: 'fr' }, '"fr" in `defaultLocale`'],
    [{ locales: [] }, 'needs a list of `locales`'],
  ])('refuses %j', (options, message) => {
    expect(() => create(options)).toThrow(message);
  });

  test('accepts a route that is named by its path', () => {
    const routing = create({ routes: { '/news/[id]': { es: '/noticias/[id]' } } });
    expect(routing.path('/news/[id]', { locale: 'es', params: { id: 1 } })).toBe('/es/noticias/1');
  });
});

describe('untidy options', () => {
  const withSlug = (row) =>
    createRouting({
      locales: ['en', 'pt-BR'],
      routes: { post: '/blog/[slug]' },
      slugs: { post: [row] },
    });

  test('reads the locales of slugs in any spelling', () => {
    const routing = withSlug({ en: 'tea', pt_br: 'cha' });
    expect(routing.switchLocalePath('/en/blog/tea', 'pt-BR')).toBe('/pt-BR/blog/cha');
  });

  test.each(['NFC', 'NFD'])('finds a slug that a URL has in %s', (form) => {
    const routing = withSlug({ en: 'tea', 'pt-BR': 'chá' });
    expect(routing.match('/pt-BR/blog/chá'.normalize(form)).params).toEqual({ slug: 'tea' });
  });

  test('refuses a whole URL where a path is due', () => {
    expect(() => create({ base: 'https://example.com/docs' })).toThrow(/`origin`/);
    expect(() => create({ routes: { blog: 'https://example.com/blog' } })).toThrow(/whole URL/);
  });

  test('lists a repeated locale once', () => {
    expect(createRouting({ locales: ['en', 'es', 'es'] }).patterns('/a')).toHaveLength(2);
  });
});
