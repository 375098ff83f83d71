import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { run } from '@glossa/repo/workspace';

const packageFolder = join(import.meta.dirname, '..');

export const LOCALES = ['en', 'es', 'de'];
const KEYS = [
  ...['fatal', 'unused', 'feed.title', 'missing.client', 'shell.title', 'shell.client'],
  ...['home.server', 'home.client', 'about.server', 'about.client', 'slow.server', 'slow.loading'],
  ...['tools.client', 'tools.layout', 'tools.lazy', 'tools.dialog', 'tools.error', 'tools.unused'],
  ...['written.server', 'written.title', 'written.client', 'written.inline'],
  ...['status.open', 'status.closed', 'shop.template'],
  ...['live.title', 'live.server', 'form.reply', 'form.later', 'news.server', 'search.client'],
  ...['photo.modal', 'photo.page'],
  ...['tabs.first', 'tabs.second', 'tabs.default'],
];

/** The text of a key in the sample's catalogs. It tells where it came from wherever it is found. */
export const marker = (locale, key) => `MARK_${locale}_${key}_END`;

export const markersIn = (text) => [...new Set(text.match(/MARK_[\w.]+?_END/g))].sort();

export function catalog(locale, changes = {}) {
  return JSON.stringify({
    ...Object.fromEntries(KEYS.map((key) => [key, marker(locale, key)])),
    ...(locale === 'en' && { 'about.untranslated': marker('en', 'about.untranslated') }),
    'shared.text': `<b>${marker(locale, 'shared.text')}</b> '</script>'`,
    'shop.item': `${marker(locale, 'shop.item')} {id}`,
    'shell.date': '{date, date, long} {date, time, short}',
    ...changes,
  });
}

export const glossaConfig = (settings) =>
  `export default ${JSON.stringify({
    locales: LOCALES,
    origin: 'https://example.com',
    routes: {
      about: { en: '/about', es: '/sobre/nosotros', de: '/über-uns' },
      item: { en: '/shop/[id]', es: '/tienda/[id]', de: '/laden/[id]' },
      guide: { en: '/guide/[...rest]', es: '/guía/[...rest]' },
    },
    slugs: { item: [{ en: 'hat', es: 'sombrero', de: 'mütze' }] },
    ...settings,
  })};`;

export const nextConfig = (settings) =>
  `import { withGlossa } from '@glossa/next-static/plugin';
   export default withGlossa(${JSON.stringify({ output: 'export', ...settings })});`;

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Lays out an app from samples and files, where it resolves this package and its dependencies. */
export function createApp(name, samples, files) {
  const folder = resolve(packageFolder, '.scratch', name);
  rmSync(folder, { recursive: true, force: true });
  // An app elsewhere is inside an installation of the packed packages.
  if (!isAbsolute(name)) {
    mkdirSync(join(folder, 'node_modules/@glossa'), { recursive: true });
    symlinkSync(packageFolder, join(folder, 'node_modules/@glossa/next-static'), 'junction');
  }
  for (const sample of samples) {
    cpSync(join(import.meta.dirname, 'samples', sample), folder, { recursive: true });
  }
  writeFiles(folder, {
    'package.json': '{ "private": true }',
    ...Object.fromEntries(LOCALES.map((locale) => [`messages/${locale}.json`, catalog(locale)])),
    ...files,
  });
  return folder;
}

/** The command line of the Next that an app resolves. */
export const nextBinary = (folder) =>
  createRequire(join(folder, 'package.json')).resolve('next/dist/bin/next');

/** Vitest's NODE_ENV would change how Next behaves. The zone is one that no browser test is in. */
export const nextEnvironment = {
  ...process.env,
  NODE_ENV: undefined,
  NEXT_TELEMETRY_DISABLED: '1',
  TZ: 'America/Lima',
};

export const build = (folder) =>
  run('node', [nextBinary(folder), 'build'], { cwd: folder, env: nextEnvironment });

export function mustBuild(folder) {
  const { ok, output } = build(folder);
  if (!ok) throw new Error(output);
  return output;
}

/** Runs `next dev` or `next start` on a free port. */
export const serve = (folder, command, host = '127.0.0.1') =>
  runServer(folder, [nextBinary(folder), command, '-H', host, '-p', '0']);

export async function runServer(folder, args, env = {}) {
  const server = spawn('node', args, { cwd: folder, env: { ...nextEnvironment, ...env } });
  let output = '';
  const url = await new Promise((ready, reject) => {
    const read = (chunk) => {
      output += chunk;
      if (output.includes('Ready')) ready(/http:\/\/[\w.]+:\d+/.exec(output)?.[0]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('exit', () => reject(new Error(output)));
  });
  return { url, log: () => output, stop: () => server.kill() && once(server, 'exit') };
}
