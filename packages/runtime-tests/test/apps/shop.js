import { createI18n } from '@glossa/core';
import { createRouting } from '@glossa/core/routing';
import { createLocaleHandler, getLocale, getTranslations } from '@glossa/server';

const catalogs = {
  en: { items: '{count, plural, one {# item} other {# items}}' },
  ru: { items: '{count, plural, one {# товар} few {# товара} other {# товаров}}' },
};

const routing = createRouting({
  locales: ['en', 'ru'],
  routes: { cart: { en: '/cart/[count]', ru: '/корзина/[count]' } },
});
const i18n = createI18n({ locales: routing.locales, load: async (locale) => catalogs[locale] });
const fromAccount = (request) => request.headers.get('x-account-language');
const handle = createLocaleHandler({
  routing,
  i18n,
  detect: ['url', fromAccount, 'cookie', 'header'],
});

function streamItems() {
  let count = 0;
  return new ReadableStream(
    {
      async pull(controller) {
        if (++count > 3) return controller.close();
        controller.enqueue(new TextEncoder().encode(`${getTranslations()('items', { count })};`));
      },
    },
    { highWaterMark: 0 },
  );
}

async function render(request, { match }) {
  if (match.path === '/stream') return new Response(streamItems());
  const count = Number(match.params.count);
  if (count === 0) return Response.redirect(new URL('/', request.url).href, 303);
  await new Promise((resolve) => setTimeout(resolve, count % 7));
  const body = await request.text();
  return Response.json({
    request: `${request.method} ${new URL(request.url).pathname} ${body}`.trim(),
    locale: getLocale(),
    text: getTranslations()('items', { count }),
  });
}

export default { fetch: (request) => handle(request, render) };
