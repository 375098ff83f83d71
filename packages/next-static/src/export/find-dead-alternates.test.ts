import { createRouting } from '@glossa/core/routing';
import { expect, test } from 'vitest';
import { findDeadAlternates } from './find-dead-alternates.ts';

test('names the language links of this site that lead nowhere', () => {
  const routing = createRouting({ locales: ['en'], base: '/docs', origin: 'https://example.com' });
  const pages = {
    'index.html': `
      <link rel="alternate" hrefLang="es" href="https://example.com/docs/es/a%C3%B1o/"/>
      <link rel="alternate" hrefLang="de" href="https://example.com/docs/de/gone"/>
      <a hrefLang="de" href="/docs/de/gone?a=1">de</a> <a href="/docs/fr/100%" hrefLang="fr">fr</a>
      <a hrefLang="en" href="/docs">en</a> <a hrefLang="it" href="https://example.org/docs/it">it</a>
      <a hrefLang="ja" href="/elsewhere">ja</a> <a href="/docs/plain">plain</a>`,
    'es/año/index.html': '',
  };
  expect(findDeadAlternates(Object.keys(pages), (file) => pages[file], routing)).toEqual([
    'index.html → /de/gone',
    'index.html → /fr/100%',
  ]);
});
