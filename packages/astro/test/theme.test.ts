import { join } from 'node:path';
import { serveFolder } from '@glossa/repo/file-server';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { shareBrowser } from './islands-suite.ts';
import { alternates, astroConfig, build, createSite, readFiles, write } from './site.ts';
import { page } from './small-site.ts';
import { THEME, THEME_OPTIONS, testTheme } from './theme-suite.ts';

const open = shareBrowser();
let folder: string;
let built: { log: string; files: Record<string, string> };

beforeAll(() => {
  const config = astroConfig({
    glossa: THEME_OPTIONS,
    settings: `site: 'https://site.test', experimental: { incrementalBuild: true, parallelPrerender: { workers: 2 } }`,
    integrations: ['react', 'mdx', 'sitemap'],
  });
  folder = createSite('theme', { ...THEME, 'astro.config.js': config });
  built = { log: build(folder), files: readFiles(join(folder, 'dist')) };
});

testTheme(() => built);

test('path() gives in a browser what it gave on the server', async () => {
  const server = await serveFolder(join(folder, 'dist'));
  onTestFinished(server.close);
  const { page, problems } = await open(`${server.url}/mx/info/sobre/`);
  await page.waitForSelector('astro-island:not([ssr]) i');
  expect(await page.textContent('#island i')).toBe(
    '/mx/info/sobre/ /mx/feed.xml /imprint /blog/guide.pdf #top /ar/about',
  );
  expect(problems.filter((problem) => !/favicon|status of 404/.test(problem))).toEqual([]);
  await page.close();
});

test('an incremental build links a new translation, and keeps the pairs of what it skips', () => {
  write(folder, { 'src/blog/ar/first.md': '---\ntitle: Awwal\n---' });
  expect(build(folder)).toMatch(/mx\/blog\/segundo\/index\.html \((restored|cached)\)/);
  const files = readFiles(join(folder, 'dist'));
  expect(alternates(files['en/blog/first/index.html']).ar).toBe('/ar/blog/first/');
  expect(files['sitemap-0.xml']).toContain(
    'hreflang="es" href="https://site.test/mx/blog/segundo/"',
  );
});

test("another integration's home page and later settings are respected", () => {
  const theme = `{ name: 'theme', hooks: { 'astro:config:setup': ({ injectRoute, updateConfig }) => {
    injectRoute({ pattern: '[...slug]', entrypoint: './src/Doc.astro' });
    updateConfig({ base: '/b' });
  } } }`;
  const config = astroConfig({ glossa: `{ locales: ['en', 'es'], messages: false }` });
  const site = createSite('foreign-root', {
    'astro.config.js': config.replace(', ],', `, ${theme}],`),
    'src/Doc.astro': `---\nexport const getStaticPaths = () => [{ params: { slug: undefined } }];\n---\n<h1>Docs</h1>`,
    'src/pages/about.astro': page().replace(`{getTranslations()('title')}`, ''),
  });
  build(site);
  const files = readFiles(join(site, 'dist'));
  expect(files['index.html']).toContain('<h1>Docs</h1>');
  expect(files['es/about/index.html']).toContain('id="about" href="/b/es/about"');
});
