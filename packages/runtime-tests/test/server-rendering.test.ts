import { setTimeout as sleep } from 'node:timers/promises';
import { createI18n } from '@glossa/core';
import { createRouting } from '@glossa/core/routing';
import { useTranslations } from '@glossa/react';
import { createLocaleHandler } from '@glossa/server';
import { createElement, Suspense, use } from 'react';
import { renderToReadableStream, renderToString } from 'react-dom/server';
import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import SvelteGreeting from './apps/Greeting.svelte';

const i18n = createI18n({
  messages: {
    en: { home: { hello: 'Hello <b>{name}</b>' } },
    es: { home: { hello: 'Hola <b>{name}</b>' } },
  },
});
const handle = createLocaleHandler({ i18n, routing: createRouting({ locales: i18n.locales }) });

function ReactGreeting({ ready }) {
  if (ready) use(ready);
  const t = useTranslations('home');
  const b = (chunks) => createElement('b', null, chunks);
  return createElement('p', { lang: t.locale }, t.rich('hello', { name: 'Ada', b }));
}

const renderers = {
  React: () => renderToString(createElement(ReactGreeting)),
  'React, streaming past a Suspense boundary': () =>
    renderToReadableStream(
      createElement(
        'main',
        null,
        createElement(Suspense, null, createElement(ReactGreeting, { ready: sleep(10) })),
      ),
    ),
  Svelte: () => render(SvelteGreeting).body,
};

test.each(Object.keys(renderers))('%s finds the scope with no provider', async (name) => {
  const locales = ['en', 'es', 'es', 'en', 'es', 'en'];
  const pages = locales.map(async (locale, index) => {
    const response = await handle(new Request(`https://a.test/${locale}`), async () => {
      await sleep(locales.length - index);
      return new Response(await renderers[name]());
    });
    return (await response.text()).replace(/<!--.*?-->/g, '');
  });
  expect(await Promise.all(pages)).toEqual(
    locales.map((locale) =>
      expect.stringContaining(
        `<p lang="${locale}">${locale === 'es' ? 'Hola' : 'Hello'} <b>Ada</b></p>`,
      ),
    ),
  );
});
