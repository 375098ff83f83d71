import { join } from 'node:path';
import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { writeFiles } from '@glossa/repo/folder';
import { mustRun, root } from '@glossa/repo/workspace';
import { expect, onTestFinished, test } from 'vitest';
import { readPages } from '../src/pages.ts';
import { installApp } from './install.ts';
import { startServer } from './start-server.ts';

const installed = installApp(
  ['core', 'server', 'react', 'compiler'],
  [
    ...['react@19.3.1', 'react-dom@19.3.1', 'vite@8.4.4', '@vitejs/plugin-react@6.3.1'],
    ...['react-router', '@react-router/dev', '@react-router/node', '@react-router/express'].map(
      (name) => `${name}@8.5.5`,
    ),
    ...['@tanstack/react-start@1.170.1', '@tanstack/react-router@1.171.0', 'isbot@5.2.5'],
    ...[
      'hono@5.0.3',
      '@hono/node-server@2.1.13',
      'fastify@5.12.10',
      'express@5.3.0',
      '@types/node@24.19.5',
    ],
  ],
);

/** The blocks of the manual's page, by the file that their first line names. */
const recipes = Object.fromEntries(
  readPages()
    .find(({ path }) => path.endsWith('servers.md'))
    .blocks.map(({ code }) => [/^\/\/ (\S+)/.exec(code)[1], code]),
);

function createApp(name, files) {
  const folder = join(installed, name);
  writeFiles(folder, {
    ...recipes,
    'package.json': { type: 'module', dependencies: { '@react-router/node': '*', isbot: '*' } },
    'messages/en.json': { item: 'Item {id}', home: 'Home' },
    'messages/es.json': { item: 'Artículo {id}', home: 'Inicio' },
    ...files,
  });
  return folder;
}

const runBin = (cwd, name, ...input) =>
  mustRun(join(installed, 'node_modules/.bin', name), input, { cwd });
const start = (folder, ...input) => startServer(process.execPath, ['main.js', ...input], folder);
const LISTEN = `const server = app.listen(0, '127.0.0.1', () => console.log(String(server.address().port)));`;

async function expectServed(origin) {
  expect(await (await fetch(`${origin}/es/tienda/42`)).text()).toContain('Artículo 42');
  const bare = await fetch(`${origin}/shop/42`, { headers: { 'accept-language': 'es' } });
  expect(bare.url).toBe(`${origin}/es/tienda/42`);
  expect((await fetch(`${origin}/`)).url).toBe(`${origin}/en`);
  expect((await fetch(`${origin}/es/nothing`)).status).toBe(404);
  expect((await fetch(`${origin}/missing.png`)).status).toBe(404);
}

/** Opens the Spanish home page, and waits for it to hydrate. `loads` counts the documents. */
async function open(origin) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.route('**/favicon.ico', (route) => route.fulfill({ body: '' }));
  const visit = { page, problems: watchProblems(page), loads: 0 };
  page.on('request', (request) => (visit.loads += Number(request.isNavigationRequest())));
  await page.goto(`${origin}/es`);
  await page.waitForSelector('body[data-ready]');
  return visit;
}

async function expectPage(page, path, heading, locale) {
  await page.getByRole('heading', { name: heading }).waitFor();
  expect([new URL(page.url()).pathname, await page.getAttribute('html', 'lang')]).toEqual([
    path,
    locale,
  ]);
}

/** Under Vite's development server the app is served too, and hydrates. */
async function expectDevelopment(folder) {
  writeFiles(folder, {
    'main.js': `import { createServer } from 'vite';
      const vite = await createServer({ logLevel: 'error', server: { host: '127.0.0.1', port: 0, fs: { allow: ['..'] } } });
      await vite.listen();
      console.log(String(vite.httpServer.address().port));`,
  });
  const origin = await start(folder);
  await expectServed(origin);
  const { page } = await open(origin);
  await expectPage(page, '/es', 'Inicio', 'es');
}

const READY = `useEffect(() => { document.body.dataset.ready = 'yes'; }, []);`;

test('the recipe for Express', async () => {
  const main = `import { app } from './express.ts'; ${LISTEN}`;
  await expectServed(await start(createApp('express', { 'main.js': main })));
});

test.each([
  [
    'Hono',
    `import { serve } from '@hono/node-server'; import { app } from './hono.ts';
    serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log(String(port)));`,
  ],
  [
    'Fastify',
    `import { app } from './fastify.ts';
    console.log(new URL(await app.listen({ host: '127.0.0.1', port: 0 })).port);`,
  ],
])('the recipe for %s', async (name, main) => {
  const folder = createApp(name, { 'main.js': main });
  await expectServed(await start(folder));
  const options = '--noEmit --strict --skipLibCheck --module nodenext --allowImportingTsExtensions';
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  mustRun(
    process.execPath,
    [tsc, ...options.split(' '), '--types', 'node', `${name.toLowerCase()}.ts`],
    { cwd: folder },
  );
});

test('the recipe for React Router', async () => {
  const folder = createApp('react-router', {
    'vite.config.js': `import glossa from '@glossa/compiler/vite';
      import { reactRouter } from '@react-router/dev/vite';
      export default { plugins: [reactRouter(), glossa()] };`,
    'app/home.tsx': `import { useTranslations } from '@glossa/react';
      import { useEffect } from 'react';
      import { Link } from 'react-router';
      export default function Home() {
        ${READY}
        return <><h1>{useTranslations()('home')}</h1><Link to="/es/tienda/42">item</Link></>;
      }`,
    'app/not-found.tsx': `export const loader = () => new Response(null, { status: 404 });
      export default () => 'Not found';`,
    'app/item.tsx': `import { useTranslations } from '@glossa/react';
      import { getTranslations } from '@glossa/server';
      import { Form, Link } from 'react-router';
      export const loader = () => getTranslations()('home');
      export const action = async ({ request }) =>
        getTranslations()('item', { id: (await request.formData()).get('id') });
      export default function Item({ params, loaderData, actionData }) {
        return <>
          <h1>{useTranslations()('item', params)}</h1><h2>{actionData}</h2>
          <Link to="/es">{loaderData}</Link><Link to="/en/shop/42">English</Link>
          <Form method="post"><button name="id" value="7">send</button></Form>
        </>;
      }`,
    'main.js': `import { createRequestHandler } from '@react-router/express';
      import { toMiddleware } from '@glossa/server/node';
      import express from 'express';
      import * as build from './build/server/index.js';
      import { i18n, routing } from './i18n.ts';
      const app = express().use(express.static('build/client'));
      if (process.argv[2]) app.use(toMiddleware({ routing, i18n }));
      app.use(createRequestHandler({ build }));
      ${LISTEN}`,
  });
  runBin(folder, 'react-router', 'build');

  for (const origin of [await start(folder), await start(folder, 'with the handler in front')]) {
    await expectServed(origin);
    expect((await fetch(`${origin}/es.data`, { redirect: 'manual' })).status).toBe(200);
    const visit = await open(origin);
    const { page } = visit;
    await page.getByText('item').click();
    await expectPage(page, '/es/tienda/42', 'Artículo 42', 'es');
    await page.getByText('send').click();
    await expectPage(page, '/es/tienda/42', 'Artículo 7', 'es');
    await page.getByText('English').click();
    await expectPage(page, '/en/shop/42', 'Item 42', 'en');
    await page.getByRole('link', { name: 'Home' }).click();
    await expectPage(page, '/es', 'Inicio', 'es');
    expect(visit).toMatchObject({ problems: [], loads: 1 });
  }
  await expectDevelopment(folder);
});

test('the recipe for TanStack Start', async () => {
  const folder = createApp('tanstack', {
    'vite.config.js': `import glossa from '@glossa/compiler/vite';
      import { tanstackStart } from '@tanstack/react-start/plugin/vite';
      import react from '@vitejs/plugin-react';
      export default { plugins: [tanstackStart(), react(), glossa()] };`,
    'src/routes/index.tsx': `import { useTranslations } from '@glossa/react';
      import { createFileRoute, Link } from '@tanstack/react-router';
      import { useEffect } from 'react';
      export const Route = createFileRoute('/')({ component: Home });
      function Home() {
        ${READY}
        return <><h1>{useTranslations()('home')}</h1><Link to="/shop/$id" params={{ id: '42' }}>item</Link></>;
      }`,
    'src/routes/shop.$id.tsx': `import { useTranslations } from '@glossa/react';
      import { getTranslations } from '@glossa/server';
      import { createFileRoute, Link } from '@tanstack/react-router';
      import { createServerFn } from '@tanstack/react-start';
      const getLabel = createServerFn().handler(() => getTranslations()('home'));
      export const Route = createFileRoute('/shop/$id')({ component: Item, loader: () => getLabel() });
      function Item() {
        return <>
          <h1>{useTranslations()('item', Route.useParams())}</h1>
          <Link to="/">{Route.useLoaderData()}</Link><a href="/en/shop/42">English</a>
        </>;
      }`,
    'main.js': `import { toMiddleware } from '@glossa/server/node';
      import express from 'express';
      import site from './dist/server/server.js';
      const app = express().use(express.static('dist/client'), toMiddleware(site.fetch));
      ${LISTEN}`,
  });
  runBin(folder, 'vite', 'build');

  const origin = await start(folder);
  await expectServed(origin);
  const visit = await open(origin);
  const { page } = visit;
  // As if another tab had switched to English.
  await page.context().addCookies([{ name: 'locale', value: 'en', url: origin }]);
  await page.getByText('item').click();
  await expectPage(page, '/es/tienda/42', 'Artículo 42', 'es');
  expect(await page.getByRole('link', { name: 'Inicio' }).getAttribute('href')).toBe('/es');
  expect(visit.loads).toBe(1);
  await page.getByText('English').click();
  await expectPage(page, '/en/shop/42', 'Item 42', 'en');
  expect(visit.problems).toEqual([]);
  await expectDevelopment(folder);
});
