import { join } from 'node:path';
import { expect, test } from 'vitest';
import { namespacesFor } from './name-keys.ts';

test.each([
  ['src/pages/index.astro', 'home'],
  ['app/[locale]/page.tsx', 'home'],
  ['app/[locale]/(shop)/cart/layout.tsx', 'cartLayout'],
  ['src/pages/blog/[...slug].astro', 'blogSlug'],
  ['src/routes/how-to-play/+page.svelte', 'howToPlay'],
  ['src/components/nav/MainMenu.jsx', 'mainMenu'],
])('%s gets the namespace %s', (path, namespace) => {
  expect(namespacesFor(join('/site', path), '/site')[0]).toBe(namespace);
});
