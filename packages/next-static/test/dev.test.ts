import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '@glossa/repo/browser';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import {
  catalog,
  createApp,
  glossaConfig,
  marker,
  nextConfig,
  serve,
  writeFiles,
} from './sample-app.ts';
import { testOffer, testRootPage, testSiteBehaviour, visit } from './site-behaviour.ts';

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

function useDevServer(name, samples, files) {
  const site = {};
  beforeAll(async () => {
    const folder = createApp(name, samples, files);
    const { url, stop } = await serve(folder, 'dev');
    Object.assign(site, { browser, folder, url });
    return stop;
  });
  return () => site;
}

describe('next dev with an unprefixed default locale', () => {
  const site = useDevServer('dev-as-needed', ['site'], {
    'next.config.mjs': nextConfig({ basePath: '/docs' }),
    'glossa.config.mjs': glossaConfig({
      prefix: 'as-needed',
      detectOn: 'home',
      check: { 'invalid-message': 'error' },
    }),
  });
  testSiteBehaviour(site, (path) => `/docs${path.replace(/^\/en/, '')}`);

  testOffer(site);

  test('has no page at a URL that the export lacks', async () => {
    for (const path of ['/en/about', '/es/shop/hat', '/fr']) {
      expect([path, (await fetch(`${site().url}/docs${path}`)).status]).toEqual([path, 404]);
    }
  });

  test('follows an edit to a client page, and to its catalog, keeping its state', async () => {
    const { page, sees } = await visit(site().browser, `${site().url}/docs/de/tools`);
    await page.click('#lazy');
    const file = 'src/app/[locale]/tools/page.js';
    const source = readFileSync(join(site().folder, file), 'utf8');
    // Next sends no update for an edit that comes while the page subscribes to its chunks.
    let saves = 0;
    await vi.waitFor(
      async () => {
        const edited = source.replace("t('client')", `t('unused', { save: ${saves++} })`);
        writeFiles(site().folder, { [file]: edited });
        await page.getByText(marker('de', 'tools.unused')).first().waitFor({ timeout: 8000 });
      },
      { timeout: 60_000 },
    );
    writeFiles(site().folder, { 'messages/de.json': catalog('de', { 'tools.unused': 'Neu' }) });
    await page.getByRole('heading', { name: 'Neu' }).waitFor();
    await sees('de', 'tools.lazy');
  });

  test('shows a catalog edit, a newly used key, a broken message and its mending', async () => {
    const { page, stayed } = await visit(site().browser, `${site().url}/docs/es`);
    const edit = (changes) =>
      writeFiles(site().folder, { 'messages/es.json': catalog('es', changes) });
    edit({ 'home.server': 'Servidor nuevo', 'home.client': 'Cliente nuevo' });
    await page.getByRole('heading', { name: 'Servidor nuevo' }).waitFor();
    await page.getByText('Cliente nuevo').waitFor();

    writeFiles(site().folder, {
      'src/parts/home-part.js': `'use client';
      import { useTranslations } from '@glossa/next-static';
      export const HomePart = () => <p>{useTranslations()('unused')}</p>;`,
    });
    await page.getByText(marker('es', 'unused')).waitFor();
    expect(await stayed()).toBe(true);

    edit({ 'home.server': '{oops' });
    await page
      .getByText(/es\.json:1 home\.server/)
      .first()
      .waitFor();
    edit({ 'home.server': 'Arreglado' });
    await page.getByRole('heading', { name: 'Arreglado' }).waitFor();
  });
});

describe('next dev with all locales prefixed, trailing slashes and a layout above [locale]', () => {
  const site = useDevServer('dev-always', ['site', 'root-layout'], {
    'glossa.config.mjs': glossaConfig(),
  });
  testRootPage(site, (path) => `/docs${path}/`);

  test('serves translated paths, and no page without a prefix', async () => {
    const about = await fetch(`${site().url}/docs/de/über-uns/`);
    expect(await about.text()).toContain(`<h1>${marker('de', 'about.server')}</h1>`);
    expect((await fetch(`${site().url}/docs/about/`)).status).toBe(404);
  });
});
