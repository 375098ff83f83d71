import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveFolder } from '@glossa/repo/file-server';
import { packPackages } from '@glossa/repo/pack';
import { mustRun, root } from '@glossa/repo/workspace';
import { expect, onTestFinished, test } from 'vitest';
import { crawlLinks } from './crawl-links.ts';
import { shareBrowser } from './islands-suite.ts';
import { alternates, env, startDev, write } from './site.ts';

const open = shareBrowser();
const manual = ['guides', 'reference']
  .map((part) => readFileSync(join(root, 'docs', part, 'astro.md'), 'utf8'))
  .join('\n');

/** The version that the workspace is tested with. */
function pinned(name) {
  const manifest = join(import.meta.dirname, '../node_modules', name, 'package.json');
  return `${name}@${JSON.parse(readFileSync(manifest, 'utf8')).version}`;
}

test('a site outside the workspace works by following the manual', {
  timeout: 600_000,
}, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'glossa-astro-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const files = Array.from(
    manual.matchAll(/^`([^`\s]+)`\n\n```\w+\n(.*?)^```/gms),
    ([, name, text]) => [name, text],
  );
  write(folder, {
    'package.json': { type: 'module', scripts: { build: 'astro build' } },
    ...Object.fromEntries(files),
  });

  const names = /^Install .*?\.$/ms.exec(manual)[0].match(/@glossa\/[\w-]+/g);
  const forIslands = ['@glossa/react', '@astrojs/react', 'react', 'react-dom'];
  const packages = ['astro', ...names, ...forIslands].flatMap((name) =>
    name.startsWith('@glossa/')
      ? packPackages([name.slice('@glossa/'.length)], folder)
      : pinned(name),
  );
  mustRun('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], {
    cwd: folder,
    env,
  });
  mustRun('npm', ['run', 'build'], { cwd: folder, env });

  for (const start of [() => serveFolder(join(folder, 'dist')), () => startDev(folder)]) {
    const server = await start();
    onTestFinished(server.close);
    const pages = await crawlLinks(
      [`${server.url}/`, `${server.url}/blog/hello`],
      'https://example.com',
    );
    expect(pages.get('/es')).toContain('Lee <a href="/es/sobre-nosotros">sobre nosotros</a>.');
    expect(alternates(pages.get('/blog/hello')).es).toBe('/es/blog/hola');

    const { page, problems } = await open(`${server.url}/es/sobre-nosotros`);
    await page.waitForSelector('astro-island:not([ssr]) button');
    await page.click('astro-island button');
    expect(await page.textContent('astro-island button')).toBe('2 votos');
    // The manual's layout names no icon.
    expect(problems.filter((problem) => !/favicon|status of 404/.test(problem))).toEqual([]);
    await page.close();
  }
});
