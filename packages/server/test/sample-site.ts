import { createI18n } from '@glossa/core';
import { createRouting } from '@glossa/core/routing';
import samples from '../../core/test/samples/routing.json' with { type: 'json' };
import { createLocaleHandler, getLocale, getTranslations } from '../src/index.ts';

export { samples };
export const ORIGIN = 'https://a.test';

export const messages = {
  en: { hello: 'Hello', cart: { title: 'Cart' } },
  es: { hello: 'Hola', cart: { title: 'Cesta' } },
  de: { hello: 'Hallo' },
  'de-AT': { hello: 'Servus' },
};

/** A handler for the sample routes. */
export function createSite(routingOptions = {}, handlerOptions = {}) {
  const routing = createRouting({ ...samples.routing, ...routingOptions });
  const i18n = createI18n({ locales: routing.locales, messages });
  const handle = createLocaleHandler({ routing, i18n, ...handlerOptions });

  /** Sends a request, and tells what the handler did with it. */
  async function visit(path, headers = {}) {
    const request = new Request(/^https?:/.test(path) ? path : ORIGIN + path, { headers });
    let seen = {};
    const response = await handle(request, (inner, context) => {
      const { pathname, search } = new URL(inner.url);
      seen = context
        ? { locale: getLocale(), text: getTranslations()('hello'), internal: pathname + search }
        : { isUntouched: inner === request };
      return new Response('page');
    });
    const header = (name) => response.headers.get(name) ?? undefined;
    return {
      ...seen,
      status: response.status,
      redirect: header('location'),
      cookie: header('set-cookie'),
      vary: header('vary'),
      link: header('link'),
      language: header('content-language'),
    };
  }
  return { routing, i18n, handle, visit };
}
