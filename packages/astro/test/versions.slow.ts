import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveFolder } from '@glossa/repo/file-server';
import { packPackages } from '@glossa/repo/pack';
import { mustRun } from '@glossa/repo/workspace';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { crawlLinks } from './crawl-links.ts';
import { GUARDED_PAGES, GUARDED_ROUTES, testGuards } from './guards-suite.ts';
import { shareBrowser, testIslands } from './islands-suite.ts';
import { ON_DEMAND_PAGES, testServerIslands } from './on-demand-suite.ts';
import {
  astroConfig,
  build,
  createSite,
  env,
  heading,
  ON_DEMAND,
  readFiles,
  startDev,
  startServer,
  write,
} from './site.ts';
import { THEME, THEME_OPTIONS, testTheme } from './theme-suite.ts';

/** Astro, with the integrations of its time. The other tests run on the latest. */
const VERSIONS = [
  { astro: '5.0.9', node: '9.0.0', react: '4.4.2', svelte: '7.0.2', mdx: '4.0.3', isMajor: false },
  { astro: '5.18.2', node: '9.5.5', react: '4.4.2', svelte: '7.2.5', mdx: '4.3.14', isMajor: true },
  { astro: '6.4.8', node: '10.1.4', react: '5.0.7', svelte: '8.1.2', mdx: '5.0.6', isMajor: true },
  ...['7.0.9', '7.1.6', '7.2.10', '7.3.8', '7.4.13'].map((astro) => ({
    astro,
    node: astro < '7.2' ? '11.0.0' : '11.1.13',
    react: '6.0.6',
    svelte: '9.0.1',
    mdx: '7.0.8',
    isMajor: false,
  })),
];
const ABOUT = readFileSync(join(import.meta.dirname, 'samples/site/src/pages/about.astro'), 'utf8');
const INTEGRATIONS = ['react', 'svelte', 'mdx', 'sitemap'];

const open = shareBrowser();
let root: string;
let packed: Record<string, string>;

beforeAll(() => {
  root = mkdtempSync(join(tmpdir(), 'glossa-astro-versions-'));
  const names = ['astro', 'compiler', 'core', 'react', 'server', 'svelte'];
  const tarballs = packPackages(names, root);
  packed = Object.fromEntries(names.map((name, at) => [`@glossa/${name}`, `file:${tarballs[at]}`]));
});
afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));

describe.each(VERSIONS)('Astro $astro', ({ astro, isMajor, ...integrations }) => {
  let parent: string;
  // Before version 7, Astro's compiler takes no markup in an attribute.
  const about =
    astro < '7' ? { 'src/pages/about.astro': ABOUT.replace(/.*id="functions".*/, '') } : {};
  const site = (name, files, sample = true) =>
    createSite(name, { ...(sample && about), ...files }, { sample, parent });

  beforeAll(() => {
    parent = join(root, astro);
    const own = Object.entries({ ...integrations, sitemap: '3.7.6' });
    const dependencies = {
      ...{
        astro,
        react: '19.3.0',
        'react-dom': '19.3.0',
        svelte: astro.startsWith('5.0') ? '5.16.0' : '5.61.1',
        ...packed,
      },
      ...Object.fromEntries(own.map(([name, version]) => [`@astrojs/${name}`, version])),
    };
    // The second file tells Vite that it may serve from here.
    write(parent, { 'package.json': { type: 'module', dependencies }, 'pnpm-workspace.yaml': '' });
    mustRun('pnpm', ['install', '--ignore-scripts', '--prefer-offline'], { cwd: parent, env });
  });

  describe('in a static build', () => {
    let server: Awaited<ReturnType<typeof serveFolder>>;
    beforeAll(async () => {
      const settings = `site: 'https://site.test'`;
      const folder = site('static', {
        'astro.config.js': astroConfig({ settings, integrations: INTEGRATIONS }),
      });
      build(folder);
      server = await serveFolder(join(folder, 'dist'));
    });
    afterAll(() => server?.close());

    test('every link and hreflang target exists', async () => {
      const entries = ['/', '/en/blog/hello', '/en/shop/hat', '/en/list', '/en/notes', '/en/guide'];
      const pages = await crawlLinks(
        entries.map((path) => server.url + path),
        'https://site.test',
      );
      expect(heading(pages.get('/es/tienda/sombrero/'))).toBe('hat');
      expect(pages.get('/en/about')).toContain(
        '<p id="slots">Read <a href="#">the <b>&lt;i&gt;&amp;</b> terms</a><br>now!</p>',
      );
    });
    testIslands(open, (path) => server.url + path);
  });

  const onDemand = (name) =>
    site(name, {
      ...ON_DEMAND_PAGES,
      ...GUARDED_PAGES,
      'astro.config.js': astroConfig({
        glossa: `{ prefix: 'as-needed', localizeLinks: true, routes: { ...config.routes, ...${GUARDED_ROUTES} } }`,
        settings: ON_DEMAND,
        integrations: INTEGRATIONS.slice(0, -1),
      }).replace(/^/, `import config from './glossa.config.js';\n`),
    });

  describe('on a server', () => {
    let server: Awaited<ReturnType<typeof startServer>>;
    const urlOf = (path) => server.url + path;
    beforeAll(async () => {
      const folder = onDemand('server');
      build(folder);
      server = await startServer(folder);
    });
    afterAll(() => server?.close());

    testIslands(open, urlOf);
    // Astro 5.0 has no server islands in MDX.
    testServerIslands(open, urlOf, { inMdx: !astro.startsWith('5.0') });
    testGuards(urlOf, '');
  });

  describe.runIf(isMajor)('in development', () => {
    let server: Awaited<ReturnType<typeof startDev>>;
    const urlOf = (path) => server.url + path;
    beforeAll(async () => {
      server = await startDev(onDemand('dev'));
    });
    afterAll(() => server?.close());

    testGuards(urlOf, '');
    testServerIslands(open, urlOf);
  });

  describe.runIf(isMajor)('with a theme', () => {
    let built: { log: string; files: Record<string, string> };
    beforeAll(() => {
      const config = astroConfig({
        glossa: THEME_OPTIONS,
        settings: `site: 'https://site.test'`,
        integrations: ['react', 'mdx', 'sitemap'],
      });
      const folder = site('theme', { ...THEME, 'astro.config.js': config }, false);
      built = { log: build(folder), files: readFiles(join(folder, 'dist')) };
    });
    testTheme(() => built);
  });
});
