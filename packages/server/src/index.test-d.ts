import { createI18n } from '@glossa/core';
import { createRouting, type RegisteredRouting } from '@glossa/core/routing';
import { expectTypeOf, test } from 'vitest';
import { createLocaleHandler, getLocale, getTranslations, runWithTranslator } from './index.ts';
import { toMiddleware } from './node.ts';

const en = { cart: { items: '{count, plural, other {# items}}' } } as const;
const routes = { item: { en: '/shop/[id]', es: '/tienda/[id]' } } as const;

declare module '@glossa/core' {
  interface Register {
    locale: 'en' | 'es';
    messages: typeof en;
    routes: typeof routes;
  }
}

test('takes typed routing and catalogs', async () => {
  const routing = createRouting({ locales: ['en', 'es'], routes });
  const i18n = createI18n({ messages: { en, es: {} } });
  const own = createI18n({ messages: { fr: { only: 'Ici {name}' } } });
  toMiddleware(
    createLocaleHandler({ routing, i18n, detect: [(request) => request.headers.get('x')] }),
  );
  toMiddleware({ i18n: own });
  expectTypeOf(runWithTranslator(await own.load('fr'), () => 1)).toEqualTypeOf<number>();
});

test('checks keys, values and namespaces', () => {
  expectTypeOf(getLocale()).toEqualTypeOf<'en' | 'es'>();
  getTranslations('cart')('items', { count: 1 });
  // @ts-expect-error: `count` is required
  getTranslations()('cart.items');
  // @ts-expect-error: no such namespace
  getTranslations('kart');
});

test('types routes through Register', () => {
  const path = (() => '') as RegisteredRouting['path'];
  path('item', { locale: 'es', params: { id: 1 } });
  // @ts-expect-error: no such route
  path('itme');
  // @ts-expect-error: no such locale
  path('/about', { locale: 'fr' });
});
