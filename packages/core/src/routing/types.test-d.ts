import { expectTypeOf, test } from 'vitest';
import { createRouting, type PatternParams, type Routing } from '../routing.ts';

const routing = createRouting({
  locales: ['en', 'es'],
  defaultLocale: 'en',
  routes: {
    about: '/about',
    item: { en: '/shop/[id]', es: '/tienda/[id]' },
    doc: { en: '/docs/[...rest]' },
  },
});

test('checks names, params and locales', () => {
  routing.path('about');
  routing.path('doc', { locale: 'es', params: { rest: ['a', 'b'] } });
  routing.path('item', { params: { id: { en: 'tea', es: 'te' } } });
  routing.path(`/shop/${Math.random()}`, { locale: 'es' });
  routing.path('/blog/[slug]', { params: { slug: 'a' } });
  // @ts-expect-error: no such route
  routing.path('abuot');
  // @ts-expect-error: `id` is required
  routing.path('item', { locale: 'es' });
  // @ts-expect-error: the options are required
  routing.path('item');
  // @ts-expect-error: no such param
  routing.path('item', { params: { id: 1, slug: 'a' } });
  // @ts-expect-error: no such locale
  routing.switchLocalePath('/', 'fr');
  // @ts-expect-error: not among the locales
  createRouting({ locales: ['en'], defaultLocale: 'fr' });
  expectTypeOf(routing.match('/')?.locale).toEqualTypeOf<'en' | 'es' | undefined>();
});

test('accepts strings when it has no literals', () => {
  const loose: Routing = routing;
  loose.path('anything' as string, { locale: 'fr', params: { id: 1 } });
  loose.path('anything');
  createRouting({ locales: ['en', 'es'], defaultLocale: 'en' as string });
  createRouting({ locales: ['en'] as string[] }).path('/about', { locale: 'en' as string });
});

test('reads every spelling of a param', () => {
  type Params = PatternParams<'/:user/v[major]-[minor=int]/:file.json/[[...rest]]', string>;
  expectTypeOf<keyof Params>().toEqualTypeOf<'user' | 'major' | 'minor' | 'file' | 'rest'>();
  expectTypeOf<keyof PatternParams<'/files/*'>>().toEqualTypeOf<'*'>();
});
