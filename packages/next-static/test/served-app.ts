import { cpSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { launchBrowser } from '@glossa/repo/browser';
import { beforeAll } from 'vitest';
import { createApp, glossaConfig, mustBuild, serve } from './sample-app.ts';

export const serverConfig = (settings = {}) =>
  `import { withGlossa } from '@glossa/next-static/plugin';
   export default withGlossa({
     experimental: { turbopackFileSystemCacheForBuild: false, turbopackFileSystemCacheForDev: false },
     ...${JSON.stringify(settings)},
     rewrites: () => [{ source: '/ingest/:name', destination: '/api/:name' }],
   });`;

/** The sample site on a server, with its pages under `[locale]`. */
export const folderApp = (name, files = {}, samples = []) =>
  createApp(name, ['site', 'server', ...samples], {
    'next.config.mjs': serverConfig({ basePath: '/docs' }),
    'glossa.config.mjs': glossaConfig({
      prefix: 'as-needed',
      pathnames: { '/account': { de: '/konto' }, '/sign-in': { de: '/anmelden' } },
      perLocale: { de: { timeZone: 'Asia/Tokyo' } },
    }),
    ...files,
  });

/** The same pages with no `[locale]` and no proxy. */
export function cookieApp(name, files = {}) {
  const folder = createApp(name, ['site', 'server'], {
    'next.config.mjs': serverConfig(),
    'glossa.config.mjs': glossaConfig({
      prefix: 'never',
      cookie: 'lang',
      localeAliases: { castellano: 'es' },
      routes: { item: '/shop/[id]' },
      slugs: {},
    }),
    ...files,
  });
  const app = join(folder, 'src/app');
  cpSync(join(app, '[locale]'), app, { recursive: true });
  for (const path of ['[locale]', 'feed.xml', 'sitemap.js', '../proxy.js']) {
    rmSync(join(app, path), { recursive: true });
  }
  cpSync(join(import.meta.dirname, 'samples/cookie'), folder, { recursive: true });
  return folder;
}

/** Serves an app to a suite, by `next dev`, or by `next start` after a build. */
export function useServer(command, create, host) {
  const site = { isDevelopment: command === 'dev' };
  beforeAll(async () => {
    const folder = await create();
    const output = command === 'dev' ? '' : mustBuild(folder);
    const [server, browser] = await Promise.all([serve(folder, command, host), launchBrowser()]);
    Object.assign(site, server, { folder, output, browser });
    site.get = (path, headers, method) => send(server.url, path, headers, method);
    return () => Promise.all([server.stop(), browser.close()]);
  });
  return () => site;
}

/** One request, with no redirect followed and no header or spelling changed, as `fetch` would. */
export function send(origin, path, headers = {}, method = 'GET') {
  return new Promise((resolve, reject) => {
    request(origin, { path, headers, method }, async (response) => {
      resolve({ status: response.statusCode, ...response.headers, body: await text(response) });
    })
      .on('error', reject)
      .end();
  });
}
