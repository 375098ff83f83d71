import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listen, serveFolder } from '@glossa/repo/file-server';
import { expect, onTestFinished, test } from 'vitest';
import { component, kitApp } from './kit-app.ts';
import { enter } from './kit-server-suite.ts';
import type { Workshop } from './run-vite.ts';

const listPages = (root) =>
  readdirSync(join(root, 'build'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(html|xml)$/.test(name))
    .map((name) => name.replaceAll('\\', '/'))
    .sort();

/** Serves a build as a static host does that sends `200.html` for every other path. */
async function serve(root, base = '') {
  const files = await serveFolder(join(root, 'build'), { base });
  const fallback = join(root, 'build/200.html');
  const server = await listen(async (request, response) => {
    const found = await fetch(files.url + request.url);
    const usesFallback = !found.ok && existsSync(fallback);
    response.writeHead(usesFallback ? 200 : found.status, {
      'content-type': found.headers.get('content-type'),
    });
    response.end(usesFallback ? readFileSync(fallback) : await found.bytes());
  });
  onTestFinished(() => Promise.all([files.close(), server.close()]));
  return server.url;
}

/** `@glossa/svelte/kit` with adapter-static, on whichever SvelteKit the workshop has. */
export function kitStaticSuite(workshop: Workshop): void {
  test('a static site with a base, trailing slashes and a fallback page', async () => {
    const root = workshop.create({
      ...kitApp({
        kit: `adapter: adapter({ fallback: '200.html' }), csp: { directives: { 'script-src': ['self'], 'connect-src': ['none'] } }`,
        base: '/docs',
        config: { origin: 'https://example.com' },
      }),
      'src/routes/+layout.js': `export const prerender = true;\nexport const trailingSlash = 'always';`,
      'src/routes/plain/+page.js': 'export const csr = false;',
      'src/routes/plain/+page.svelte': component(`{t('login.title')}`),
      'src/routes/teas/[slug]/+page.js': 'export const prerender = false;',
      'src/routes/teas/[slug]/+page.svelte': component(`{t('tea.title')}`),
    });
    await workshop.build(root);
    const pages = ['', 'about/', 'plain/'].flatMap((page) =>
      ['', 'ar/', 'de/', 'en/'].map((prefix) => `${prefix}${page}index.html`),
    );
    expect(listPages(root)).toEqual([...pages, '200.html', 'sitemap.xml'].sort());
    const read = (name) => readFileSync(join(root, 'build', name), 'utf8');
    expect(listPages(root).map(read).join()).not.toContain('sveltekit-prerender');
    expect(read('de/index.html')).toContain('hreflang="ar" href="https://example.com/docs/ar/"');
    expect(read('de/plain/index.html')).not.toContain('<script');
    expect(read('200.html')).not.toContain('«');

    const origin = await serve(root, '/docs');
    const first = await enter(`${origin}/docs/`, 'de-CH');
    await first.isAt('/docs/de/');
    await first.page.click('#about');
    await first.isAt('/docs/de/about/');
    await first.page.click('nav a[lang=ar]');
    await first.shows('«ar about.title»');
    await first.isAt('/docs/ar/about/');
    await first.page.click('#home');
    await first.isAt('/docs/ar/');
    await first.expectCleanFrames();
    expect([first.problems, await first.page.evaluate('isSamePage')]).toEqual([[], true]);

    for (const [path, locale] of [
      ['/docs/ar/teas/green/', 'ar'],
      ['/docs/teas/green/', 'de'],
    ]) {
      const { shows, isAt, received, problems, expectCleanFrames } = await enter(
        origin + path,
        'de-CH',
      );
      await shows(`«${locale} tea.title»`);
      await isAt(`/docs/${locale}/teas/green/`);
      const keys = ['error.title', 'nav.about', 'nav.home', 'tea.title'];
      expect(await received()).toEqual(keys.map((key) => `${locale} ${key}`));
      await expectCleanFrames();
      expect(problems).toEqual([]);
    }
  });

  test('pages in a [locale] folder, whose default locale has no prefix', async () => {
    const routes = { about: { en: '/about', de: '/über-uns' } };
    const files = kitApp({
      kit: 'adapter: adapter()',
      folder: '/[locale]',
      config: { prefix: 'as-needed', routes },
    });
    const root = workshop.create({
      ...files,
      'src/routes/+layout.svelte': files['src/routes/+layout.svelte'].replace(
        `{resolve('/')}`,
        '"/"',
      ),
      'src/routes/+layout.js': 'export const prerender = true;',
      'src/routes/[locale]/about/+page.js':
        'export const load = ({ params, url }) => ({ seen: params.locale + url.pathname });',
      'src/routes/[locale]/about/+page.svelte': component(
        `{t('about.title')}{data.seen}`,
        'const { data } = $props();',
      ),
      'src/routes/imprint/+page.svelte': component(`{t('login.title')}`),
    });
    expect(await workshop.build(root)).toContain('Set `origin`');
    expect(listPages(root)).toEqual(
      ['about', 'ar', 'ar/about', 'de', 'de/über-uns', 'imprint', 'index']
        .map((name) => `${name}.html`)
        .concat('sitemap.xml')
        .sort(),
    );
    expect(readFileSync(join(root, 'build/about.html'), 'utf8')).toContain(
      'hreflang="ar" href="/ar/about"',
    );

    const { page, shows, isAt, problems, expectCleanFrames } = await enter(
      `${await serve(root)}/de`,
    );
    await page.click('#about');
    await shows('«de about.title»de/de/about');
    await page.click('nav a[lang=en]');
    await shows('«en about.title»en/en/about');
    await isAt('/about');
    await page.evaluate(`goto('/imprint')`);
    await shows('«en login.title»');
    await expectCleanFrames();
    expect([problems, await page.evaluate('isSamePage')]).toEqual([[], true]);
  });
}
