import { expectTypeOf, test } from 'vitest';
import { defineConfig } from './config.ts';
import { createRouting } from './routing.ts';

test('a config keeps its literals, and serves createRouting', () => {
  const config = defineConfig({
    locales: ['en', 'es'],
    defaultLocale: 'en',
    messages: 'messages/{locale}.json',
    prefix: 'as-needed',
    routes: { shop: { en: '/shop/[id]', es: '/tienda/[id]' } },
  });
  expectTypeOf(config.locales).toEqualTypeOf<readonly ['en', 'es']>();
  const routing = createRouting(config);
  routing.path('shop', { locale: 'es', params: { id: '1' } });
  // @ts-expect-error: the route has no such param
  routing.path('shop', { locale: 'es', params: { slug: '1' } });
});

test('a wrong setting is an error', () => {
  // @ts-expect-error: no such setting
  defineConfig({ locales: ['en'], mesages: '' });
  // @ts-expect-error: no such severity
  defineConfig({ locales: ['en'], check: { 'unused-key': 'fatal' } });
});
