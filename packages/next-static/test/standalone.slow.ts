import { once } from 'node:events';
import { cpSync, globSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { launchBrowser } from '@glossa/repo/browser';
import { beforeAll, expect, test } from 'vitest';
import { createApp, glossaConfig, marker, mustBuild, runServer } from './sample-app.ts';
import { send, serverConfig } from './served-app.ts';
import { visit } from './site-behaviour.ts';

let url;
let browser;

// Domains, and a [locale] folder whose URLs have no prefix, behind the proxy on the edge runtime.
beforeAll(async () => {
  const folder = createApp('standalone', ['site'], {
    'next.config.mjs': serverConfig({ output: 'standalone' }),
    'src/middleware.js': "export { proxy as middleware } from '@glossa/next-static/proxy';",
    'src/app/[locale]/edge/page.js': `export { default } from '../page'; export const runtime = 'edge';`,
    'glossa.config.mjs': glossaConfig({
      prefix: 'never',
      origin: undefined,
      domains: { en: 'one.test', es: 'one.test', de: 'two.test' },
    }),
  });
  mustBuild(folder);
  const [script] = globSync(join(folder, '.next/standalone/{,packages/*/.scratch/*/}server.js'));
  cpSync(join(folder, '.next/static'), join(dirname(script), '.next/static'), { recursive: true });
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const env = { HOSTNAME: '127.0.0.1', PORT: `${probe.address().port}` };
  await once(probe.close(), 'close');
  const server = await runServer(dirname(script), [script], env);
  [url, browser] = [server.url, await launchBrowser()];
  return () => Promise.all([server.stop(), browser.close()]);
});

test.each([
  [{ host: 'two.test', cookie: 'locale=es' }, 'de', 's-maxage'],
  [{ host: 'one.test', 'accept-language': 'de, es;q=0.5' }, 'es', 'private'],
  [{ host: 'one.test', 'x-forwarded-host': 'two.test' }, 'en', 'private'],
  [{ host: 'inner.test', 'x-forwarded-host': 'two.test' }, 'de', 'private'],
])('%j gets the prerendered page in %s, as %s', async (headers, locale, caching) => {
  const page = await send(url, '/slow', headers);
  expect(page.body).toContain(`<h1>${marker(locale, 'slow.server')}`);
  expect(page['x-nextjs-cache']).toBe('HIT');
  expect(page['cache-control']).toContain(caching);
  expect((await send(url, '/feed.xml', headers)).body).toContain(marker(locale, 'feed.title'));
});

test('gives a page on the edge runtime its messages', async () => {
  const { body } = await send(url, '/edge', { host: 'two.test' });
  expect(body).toContain(
    `<h1>${marker('de', 'home.server')}</h1><p>${marker('de', 'home.client')}`,
  );
});

test('links within a domain by path, and to another by URL', async () => {
  const { body } = await send(url, '/slow', { host: 'one.test' });
  const target = (id) => new RegExp(`id="${id}"[^>]* href="(.*?)"`).exec(body)[1];
  expect(['to-about', 'in-es', 'in-de'].map(target)).toEqual([
    '/about',
    '/es/slow',
    'https://two.test/slow',
  ]);
});

test('gives each domain its own canonical URL and sitemap entries', async () => {
  for (const host of ['one.test', 'two.test']) {
    expect((await send(url, '/sitemap.xml')).body).toContain(`<loc>https://${host}/</loc>`);
    expect((await send(url, '/slow', { host })).body).toContain(
      `rel="canonical" href="https://${host}/slow"`,
    );
  }
});

test('switches language on a preview host with no prefix and no reload', async () => {
  const { page, sees, address, stayed, problems } = await visit(browser, `${url}/`);
  await page.click('#in-es');
  await sees('es', 'home.client');
  expect(address()).toBe('/');
  await page.click('#to-about');
  await sees('es', 'about.client');
  await page.click('#in-de');
  await sees('de', 'about.client');
  expect(address()).toBe('/über-uns');
  await page.click('#to-home');
  await sees('de', 'home.client');
  expect([await stayed(), problems]).toEqual([true, []]);
});
