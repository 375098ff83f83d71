import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser } from '@glossa/repo/browser';
import { serveFolder } from '@glossa/repo/file-server';
import { packPackages } from '@glossa/repo/pack';
import { mustRun } from '@glossa/repo/workspace';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { testCookieBehaviour } from './cookie-behaviour.ts';
import { byHand, withPlugin } from './docs-page.ts';
import { at, testFolderBehaviour, testFolderCaching } from './folder-behaviour.ts';
import { createApp, glossaConfig, mustBuild, nextConfig, writeFiles } from './sample-app.ts';
import { cookieApp, folderApp, useServer } from './served-app.ts';
import { testNavigation, testSiteBehaviour } from './site-behaviour.ts';

const home = mkdtempSync(join(tmpdir(), 'glossa-next-'));
let tarballs;
beforeAll(() => {
  tarballs = packPackages(['core', 'react', 'server', 'compiler', 'next-static'], home);
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

/** Installs a Next with the packed packages. npm refuses a peer that is out of range. */
function install(next, react, ...others) {
  const folder = join(home, next);
  writeFiles(folder, { 'package.json': '{ "private": true }' });
  const versions = [`next@${next}`, `react@${react}`, `react-dom@${react}`, ...others];
  const quiet = ['--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts'];
  mustRun('npm', ['install', ...quiet, ...versions, ...tarballs], { cwd: folder });
  return folder;
}

// On a busy machine its router now and then drops a navigation whose answer has arrived. The newest
// Next does not, and runs the same tests with no second try.
describe('the oldest Next', { retry: { count: 2, condition: /Timeout \d+ms exceeded/ } }, () => {
  let folder;
  beforeAll(() => {
    folder = install('16.0.0', '19.2.3');
  });

  describe('with locale URLs, under a layout above [locale]', () => {
    const outer = { 'src/app/layout.js': 'export default ({ children }) => children;' };
    // This Next sends every proxy's redirects to `localhost` when it is bound to 127.0.0.1.
    const site = useServer('start', () => folderApp(join(folder, 'folder'), outer), 'localhost');
    testNavigation(site, at);
    testFolderBehaviour(site);
    testFolderCaching(site);
  });

  describe('with no locale in the URL', () => {
    testCookieBehaviour(useServer('start', () => cookieApp(join(folder, 'cookie'))));
  });

  describe('exported', () => {
    const site = {};
    beforeAll(async () => {
      const app = createApp(join(folder, 'export'), ['site'], {
        'next.config.mjs': nextConfig({ basePath: '/docs' }),
        'glossa.config.mjs': glossaConfig({ prefix: 'as-needed' }),
      });
      mustBuild(app);
      const server = await serveFolder(join(app, 'out'), { base: '/docs' });
      Object.assign(site, { url: server.url, browser: await launchBrowser() });
      return () => Promise.all([server.close(), site.browser.close()]);
    });
    testSiteBehaviour(() => site, at);
  });
});

describe.each([
  ['14.2.35', '18.3.1', '18.3.12'],
  ['15.5.31', '19.2.3', '19.2.14'],
])('Next %s, by hand', (next, react, types) => {
  const site = useServer('start', () => {
    const folder = install(
      next,
      react,
      'typescript@5.9.3',
      `@types/react@${types}`,
      '@types/node@20.19.25',
    );
    writeFiles(folder, {
      ...byHand,
      'messages/en.json': withPlugin['messages/en.json'],
      'messages/es.json': withPlugin['messages/es.json'],
      'app/[lang]/cart/page.tsx': withPlugin['app/[locale]/cart/page.tsx'],
      'tsconfig.json':
        '{ "compilerOptions": { "moduleResolution": "bundler", "module": "esnext" } }',
    });
    return folder;
  });

  test('runs the app of the docs page', async () => {
    const page = await site().browser.newPage();
    await page.goto(`${site().url}/es/cart`, { waitUntil: 'networkidle' });
    expect(await page.textContent('p')).toBe('Abre tu carrito');
    await page.getByRole('button', { name: 'Añadir una lata' }).click();
    await page.getByText('2 latas').waitFor();
  });
});
