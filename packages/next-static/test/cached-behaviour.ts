import { expect, test } from 'vitest';
import { createApp, glossaConfig, LOCALES, marker, markersIn } from './sample-app.ts';
import { serverConfig } from './served-app.ts';
import { visit } from './site-behaviour.ts';

/** An app with `cacheComponents`, whose root layout is above `[locale]`. */
export const cachedApp = (name, files = {}) =>
  createApp(name, ['cached', 'cached-server'], {
    'next.config.mjs': serverConfig({ cacheComponents: true }),
    'glossa.config.mjs': glossaConfig({ prefix: 'as-needed' }),
    ...files,
  });

export const CACHED_PAGES = {
  '': ['about.client', 'about.server'],
  '/body': ['home.server', 'shell.title'],
  '/file': ['shell.title', 'slow.server'],
  '/shop/7': ['about.client', 'about.server', 'shop.item'],
};

/** `get(locale, path)` asks for a page in a locale. */
export function testCachedPages(get) {
  test.each(Object.entries(CACHED_PAGES))(
    "keeps 'use cache' apart by locale at '%s'",
    async (path, keys) => {
      await Promise.all(
        [...LOCALES, ...LOCALES].map(async (locale) => {
          const { body } = await get(locale, path);
          expect(body).toContain(`<html lang="${locale}"`);
          expect(markersIn(body)).toEqual(
            [...keys, 'shell.client'].map((key) => marker(locale, key)).sort(),
          );
        }),
      );
    },
  );
}

export function testCachedNavigation(site) {
  test('switches language on a page whose params no build knew, with the outer layout', async () => {
    const { page, sees, address, stayed, problems } = await visit(
      site().browser,
      `${site().url}/es`,
    );
    await page.click('#to-item');
    await sees('es', 'shop.item');
    await page.click('#in-de');
    await sees('de', 'shop.item');
    await sees('de', 'shell.client');
    expect(await page.getAttribute('html', 'lang')).toBe('de');
    expect([address(), await stayed(), problems]).toEqual(['/de/laden/7', true, []]);
  });
}
