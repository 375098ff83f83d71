import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { serveFolder } from '@glossa/repo/file-server';
import { packPackages } from '@glossa/repo/pack';
import { mustRun } from '@glossa/repo/workspace';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { byHand, page, withPlugin } from './docs-page.ts';
import { build, writeFiles } from './sample-app.ts';

const folder = mkdtempSync(join(tmpdir(), 'glossa-next-'));

beforeAll(() => {
  const names = /^Install .*?\.$/ms.exec(page)[0].match(/(?<=@glossa\/)[\w-]+/g);
  // The versions that the workspace is tested with.
  const others = ['next', 'react', 'react-dom', '@types/react'].map((name) => [name, '..']);
  const versions = [...others, ['typescript', '../../..'], ['@types/node', '../../..']].map(
    ([name, from]) => {
      const manifest = join(import.meta.dirname, from, 'node_modules', name, 'package.json');
      return `${name}@${JSON.parse(readFileSync(manifest, 'utf8')).version}`;
    },
  );
  writeFiles(folder, { 'package.json': '{ "private": true }' });
  const quiet = ['--prefer-offline', '--no-audit', '--no-fund'];
  mustRun('npm', ['install', ...quiet, ...versions, ...packPackages(names, folder)], {
    cwd: folder,
  });
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function buildAndOpen(files) {
  writeFiles(folder, { ...files, 'public/favicon.ico': '' });
  const { ok, output } = build(folder);
  if (!ok) throw new Error(output);
  const [server, browser] = await Promise.all([serveFolder(join(folder, 'out')), launchBrowser()]);
  onTestFinished(() => Promise.all([server.close(), browser.close()]));
  const tab = await browser.newPage();
  const open = (path) => tab.goto(server.url + path, { waitUntil: 'networkidle' });
  return { tab, open, problems: watchProblems(tab) };
}

test('an app made from the docs page builds on the packed packages, with its types', async () => {
  const typeChecks = readFileSync(join(import.meta.dirname, 'samples/type-checks.tsx'), 'utf8');
  // In a folder of their own, the files for a server are type-checked and no more.
  const onServer = [...page.matchAll(/`([\w.]+\.ts)`:\n\n```ts\n(.*?)```/gs)].map(
    ([, name, body], index) => [`on-a-server/${index}-${name}`, body],
  );
  expect(onServer).toHaveLength(3);
  const { tab, open, problems } = await buildAndOpen({
    ...withPlugin,
    ...Object.fromEntries(onServer),
    'on-a-server/session.ts':
      'export declare function currentUser(): Promise<{ language: string | null } | undefined>;',
    'type-checks.tsx': typeChecks,
  });
  await open('/es');
  await tab.getByRole('link', { name: 'tu carrito' }).click();
  await tab.getByRole('button', { name: 'Añadir una lata' }).click();
  await tab.getByText('2 latas').waitFor();
  expect(tab.url()).toMatch(/\d\/es\/carrito$/);
  await tab.getByRole('link', { name: 'en', exact: true }).click();
  await tab.getByText('Add a tin').waitFor();
  expect(tab.url()).toMatch(/\d\/cart$/);
  expect(problems).toEqual([]);

  await open('/es/nada');
  expect(await tab.textContent('h1')).toBe('Esta página no existe');
  expect(readFileSync(join(folder, 'out/sitemap.xml'), 'utf8')).toContain(
    '<loc>https://example.com/es/carrito</loc>',
  );
  expect(existsSync(join(folder, 'glossa.d.ts'))).toBe(true);
});

test('the provider and a translator from imported catalogs work without the plugin', async () => {
  for (const name of ['app', '.next', 'glossa.config.ts', 'glossa.d.ts', 'type-checks.tsx']) {
    rmSync(join(folder, name), { recursive: true, force: true });
  }
  const { tab, open, problems } = await buildAndOpen({
    ...byHand,
    'messages/en.json': withPlugin['messages/en.json'],
    'messages/es.json': withPlugin['messages/es.json'],
    'app/[lang]/cart/page.tsx': withPlugin['app/[locale]/cart/page.tsx'],
    'next.config.ts': "export default { output: 'export' };",
  });
  await open('/es/cart');
  expect(await tab.innerHTML('p')).toMatch(/^Abre <a href="\/es\/cart">tu carrito<\/a>$/);
  await tab.getByRole('button').click();
  await tab.getByText('2 latas').waitFor();
  expect(problems).toEqual([]);
});
