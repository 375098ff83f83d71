import { runInNewContext } from 'node:vm';
import { matchLocale } from '@glossa/core';
import { createRouting } from '@glossa/core/routing';
import { expect, test } from 'vitest';
import { languageRedirectPage } from './language-redirect-page.ts';

const locales = ['en', 'en-GB', 'es', 'es-419', 'pt-BR', 'pt-PT', 'zh-TW', 'he', 'nb'];
const page = languageRedirectPage(createRouting({ locales, base: '/docs' }), {
  origin: 'https://site.test',
});

function visit(
  { languages = [], cookie = '', referrer = '', search = '', hash = '' },
  html = page,
) {
  let target = '';
  runInNewContext(/<script>(.*?)<\/script>/.exec(html)[1], {
    navigator: { languages },
    document: { cookie, referrer },
    location: {
      origin: 'https://site.test',
      search,
      hash,
      replace: (url) => {
        target = url;
      },
    },
  });
  return target;
}

test.each('en-US en-AU en-IN es-MX es-ES es pt pt-AO zh-HK zh-CN zh iw no nn-NO fr *'.split(' '))(
  'chooses as matchLocale does for %s',
  (tag) => expect(visit({ languages: [tag] })).toBe(`/docs/${matchLocale(tag, locales) ?? 'en'}`),
);

test('prefers the cookie, then the page that linked here, then the first language that fits', () => {
  const visitor = { languages: ['fr', 'he', 'es'], referrer: 'https://site.test/docs/es-419/a' };
  expect(visit({ ...visitor, cookie: 'a=1; locale=nb' })).toBe('/docs/nb');
  expect(visit({ ...visitor, cookie: 'locale=//elsewhere' })).toBe('/docs/es-419');
  expect(visit({ ...visitor, referrer: 'https://other.test/docs/es' })).toBe('/docs/he');
});

test('leads to another page in the locales that have it, when the default one has no prefix', () => {
  const targets = new Map([
    ['en', '/about'],
    ['es', '/es/sobre'],
  ]);
  const html = languageRedirectPage(createRouting({ locales, prefix: 'as-needed' }), { targets });
  expect(visit({ referrer: 'https://site.test/es/blog' }, html)).toBe('/es/sobre');
  expect(visit({ referrer: 'https://site.test/blog', languages: ['es'] }, html)).toBe('/about');
  expect(visit({ cookie: 'locale=he', languages: ['nb'] }, html)).toBe('/about');
});

test('keeps the query and the hash', () => {
  expect(visit({ search: '?a=1', hash: '#b' })).toBe('/docs/en?a=1#b');
});

test('works without JavaScript', () => {
  expect(page).toContain(
    '<noscript><meta http-equiv="refresh" content="0;url=/docs/en"></noscript>',
  );
  expect(page).toContain('<a href="/docs/he" hreflang="he" lang="he" dir="rtl">עברית</a>');
  expect(page).toContain('hreflang="x-default" href="https://site.test/docs/en"');
});
