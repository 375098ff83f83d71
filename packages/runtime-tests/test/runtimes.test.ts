import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from './start-server.ts';

const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
const SCRIPT = 'apps/serve-shop.js';

async function startWorker() {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'apps/shop.js')],
    bundle: true,
    format: 'esm',
    external: ['node:async_hooks'],
    write: false,
  });
  const worker = new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      host: '127.0.0.1',
      modules: true,
      script: outputFiles[0].text,
      compatibilityDate: '2025-01-01',
      compatibilityFlags: ['nodejs_als'],
    }),
  );
  onTestFinished(() => worker.dispose());
  return (await worker.ready).origin;
}

const runtimes = {
  Node: () => startServer(process.execPath, [SCRIPT]),
  Bun: () => startServer(join(folderOf('bun'), 'bin/bun.exe'), ['--no-install', SCRIPT]),
  Deno: () =>
    startServer(join(folderOf('deno'), process.platform === 'win32' ? 'deno.exe' : 'deno'), [
      ...['run', '--no-remote', '--no-lock', '--node-modules-dir=manual'],
      ...['--allow-net=127.0.0.1', SCRIPT],
    ]),
  workerd: startWorker,
};

test.each(Object.keys(runtimes))('the built packages serve a site on %s', async (runtime) => {
  const origin = await runtimes[runtime]();
  const send = (path, init) => fetch(origin + path, { redirect: 'manual', ...init });

  const counts = Array.from({ length: 50 }, (_, index) => index + 1);
  const pages = await Promise.all(
    counts.map(async (count) =>
      (await send(`${count % 2 ? '/ru/корзина' : '/en/cart'}/${count}`)).json(),
    ),
  );
  expect(pages.map(({ locale }) => locale)).toEqual(
    counts.map((count) => (count % 2 ? 'ru' : 'en')),
  );
  expect(pages.slice(0, 5).map(({ text }) => text)).toEqual([
    '1 товар',
    '2 items',
    '3 товара',
    '4 items',
    '5 товаров',
  ]);

  const redirect = await send('/cart/2?x', { headers: { 'accept-language': 'ru-BY' } });
  expect(redirect.status).toBe(307);
  expect(redirect.headers.get('location')).toBe(encodeURI('/ru/корзина/2?x'));
  expect(redirect.headers.get('vary')).toContain('X-Account-Language, Cookie, Accept-Language');

  const post = await send('/ru/корзина/2', {
    method: 'POST',
    body: 'чай',
    headers: { 'accept-encoding': 'identity' },
  });
  expect((await post.json()).request).toBe('POST /ru/cart/2 чай');
  expect(post.headers.get('content-language')).toBe('ru');
  expect(post.headers.get('link')).toContain(
    `<${origin}/en/cart/2>; rel="alternate"; hreflang="en"`,
  );

  // Where the runtime knows the length of a text body, the handler must not turn it into a stream.
  if (['Bun', 'workerd'].includes(runtime)) expect(post.headers.has('content-length')).toBe(true);
  expect(await (await send('/ru/stream')).text()).toBe('1 товар;2 товара;3 товара;');

  const emptied = await send('/ru/корзина/0');
  expect(emptied.status).toBe(303);
  expect(emptied.headers.get('set-cookie')).toMatch(/^locale=ru;/);
  expect((await send('/en/abc%')).status).toBe(400);
});
