import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cachedApp, testCachedNavigation, testCachedPages } from './cached-behaviour.ts';
import { glossaConfig } from './sample-app.ts';
import { useServer } from './served-app.ts';

const PATHS = { 'es/shop/7': '/es/tienda/7', 'de/shop/7': '/de/laden/7' };

describe('cacheComponents under a layout above [locale]', () => {
  const site = useServer('start', () => cachedApp('cached'));
  const at = (locale, path) =>
    PATHS[locale + path] ?? ((locale === 'en' ? '' : `/${locale}`) + path || '/');
  testCachedPages((locale, path) => site().get(at(locale, path)));
  testCachedNavigation(site);

  test('prerenders a page with its canonical URL, and a shell where params are unknown', async () => {
    const html = (file) => readFileSync(join(site().folder, '.next/server/app', file), 'utf8');
    expect(html('de.html')).toContain('rel="canonical" href="https://example.com/de"');
    expect(html('de/shop/[id].html')).toContain('MARK_de_about.server_END');
    expect((await site().get('/de/laden/7')).body).toContain('https://example.com/de/laden/7');
  });
});

describe('cacheComponents with no locale in the URL', () => {
  const site = useServer('start', () => {
    const folder = cachedApp('cached-cookie', {
      'glossa.config.mjs': glossaConfig({ prefix: 'never', routes: {}, slugs: {} }),
    });
    // A group keeps the pages as deep as their imports expect.
    rmSync(join(folder, 'app/[locale]/layout.js'));
    cpSync(join(folder, 'app/[locale]'), join(folder, 'app/(pages)'), { recursive: true });
    for (const path of ['app/[locale]', 'proxy.js'])
      rmSync(join(folder, path), { recursive: true });
    return folder;
  });
  testCachedPages((locale, path) => site().get(path || '/', { cookie: `locale=${locale}` }));
});
