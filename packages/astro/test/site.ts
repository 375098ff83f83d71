import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { listen } from '@glossa/repo/file-server';
import { run } from '@glossa/repo/workspace';
import { expect, vi } from 'vitest';

const PACKAGE = join(import.meta.dirname, '..');

/** Without what Vitest sets, which Astro and Vite would act on. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(VITEST|NODE_ENV$|NODE_PATH$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|TEST$)/.test(name),
    ),
  ),
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_COLOR: '1',
  // The browser's zone is another, so a date hydrates only if the server's travels with it.
  TZ: 'Asia/Kolkata',
};

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content, null, 2),
    );
  }
}

/** An astro.config with the integration's options, Astro's own settings and more integrations. */
export function astroConfig({ glossa = '', settings = '', integrations = [] } = {}) {
  return `import glossa from '@glossa/astro';
${[...integrations, ...(settings.includes('node(') ? ['node'] : [])].map((name) => `import ${name} from '@astrojs/${name}';`).join('\n')}
export default {
  devToolbar: { enabled: false },
  integrations: [glossa(${glossa}), ${integrations.map((name) => `${name}()`)}],
  ${settings}
};`;
}

export const ON_DEMAND = `output: 'server', adapter: node({ mode: 'standalone' }),`;

/** Makes a site that finds this package and its development dependencies, or those in `parent`. */
export function createSite(name, files, { sample = false, parent = '' } = {}) {
  const folder = join(parent || join(PACKAGE, '.scratch'), name);
  rmSync(folder, { recursive: true, force: true });
  if (sample) cpSync(join(import.meta.dirname, 'samples/site'), folder, { recursive: true });
  const dependencies = { astro: '*', '@glossa/astro': '*', '@glossa/svelte': '*' };
  write(folder, { 'package.json': { type: 'module', dependencies }, ...files });
  if (parent) {
    cpSync(join(parent, 'package.json'), join(folder, 'package.json'));
    symlinkSync(join(parent, 'node_modules'), join(folder, 'node_modules'), 'junction');
    return folder;
  }
  mkdirSync(join(folder, 'node_modules/@glossa'), { recursive: true });
  symlinkSync(PACKAGE, join(folder, 'node_modules/@glossa/astro'), 'junction');
  return folder;
}

/** The command of the Astro that a site finds. */
function astroCommand(folder) {
  const manifest = createRequire(join(folder, 'package.json')).resolve('astro/package.json');
  return join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.astro);
}

export function tryBuild(folder) {
  return run(process.execPath, [astroCommand(folder), 'build'], { cwd: folder, env });
}

export function build(folder) {
  const { ok, output } = tryBuild(folder);
  expect(ok, output).toBe(true);
  return output;
}

/** The files below a folder, by their path with forward slashes. */
export function readFiles(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return Object.fromEntries(
    files.map(({ parentPath, name }) => {
      const path = join(parentPath, name);
      return [path.slice(folder.length + 1).replaceAll('\\', '/'), readFileSync(path, 'utf8')];
    }),
  );
}

async function start(folder, argumentsFor, probe) {
  const spare = await listen(() => {});
  await spare.close();
  const { port } = new URL(spare.url);
  const child: ChildProcess = spawn(process.execPath, argumentsFor(port), {
    cwd: folder,
    env: { ...env, HOST: '127.0.0.1', PORT: port },
  });
  const server = {
    url: spare.url,
    output: '',
    get: (path, headers = {}) => fetch(spare.url + path, { headers, redirect: 'manual' }),
    text: async (path) => (await server.get(path)).text(),
    async close() {
      if (child.exitCode === null && child.kill()) await once(child, 'exit');
    },
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      server.output += chunk;
    });
  }
  await vi
    .waitFor(() => server.get(probe), { timeout: 90_000, interval: 100 })
    .catch(async () => {
      await server.close();
      throw new Error(`The server did not start:\n${server.output}`);
    });
  return server;
}

/** Starts the Node server of a built site. */
export function startServer(folder) {
  return start(folder, () => ['dist/server/entry.mjs'], '/favicon.ico');
}

export function startDev(folder) {
  const script = (port) =>
    `const { dev } = await import('astro'); await dev({ server: { host: '127.0.0.1', port: ${port} } });`;
  return start(folder, (port) => ['--input-type=module', '--eval', script(port)], '/');
}

/** The marker strings in a text, such as `ES_home`, each as often as it occurs. */
export function markers(text) {
  return text.match(/\b(?:EN|ES|AR)_[a-z]\w*/g)?.sort() ?? [];
}

/** What a page's message scripts hold. */
export function scripts(html) {
  return [...html.matchAll(/<script type="application\/json" data-glossa>(.*?)<\/script>/gs)]
    .map(([, json]) => json)
    .join('\n');
}

/** A page's hreflang links, decoded and without their origin. */
export function alternates(html) {
  const links = html.matchAll(/link rel="alternate" hreflang="([^"]+)" href="([^"]+)"/g);
  return Object.fromEntries(
    Array.from(links, ([, locale, href]) => [
      locale,
      decodeURI(new URL(href, 'http://site.test').pathname),
    ]),
  );
}

export function heading(html) {
  return /<h1[^>]*>(.*?)<\/h1>/s.exec(html)?.[1];
}
