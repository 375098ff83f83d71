import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun, run } from '@glossa/repo/workspace';
import { beforeEach, expect, test, vi } from 'vitest';
import adapter from '../dist/adapter.js';
import {
  createApp,
  glossaConfig,
  nextBinary,
  nextConfig,
  nextEnvironment,
  writeFiles,
} from './sample-app.ts';

const PAGE = 'export default () => null;';
const HOME = { 'app/[locale]/page.js': PAGE };
const GENERATED = 'app/[locale]/(glossa)/404/page.tsx';
const SERVER = { output: undefined };
let count = 0;

beforeEach(() => {
  vi.stubEnv('TURBOPACK', '1');
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});

const create = (files, settings) =>
  createApp(`set-up/${count++}`, [], { 'glossa.config.mjs': glossaConfig(settings), ...files });

/** Calls the adapter as Next does before it compiles anything. */
function configure(projectDir, config = {}) {
  const defaults = { output: 'export', distDir: '.next', basePath: '', env: {} };
  return adapter.modifyConfig(
    { ...defaults, pageExtensions: ['tsx', 'js'], ...config },
    { phase: 'phase-production-build', projectDir },
  );
}

test.each([
  [
    'a server with no proxy',
    HOME,
    { prefix: 'as-needed' },
    SERVER,
    'only a proxy can lead from / ',
  ],
  ['a server with no [locale]', { 'app/page.js': PAGE }, {}, SERVER, "set prefix: 'never'"],
  [
    'translated paths with no [locale]',
    { 'app/page.js': PAGE },
    { prefix: 'never' },
    SERVER,
    'the route "about"',
  ],
  ['detection on every exported page', HOME, { detectOn: 'all' }, {}, "'all' needs a server"],
  ['the Pages Router', { 'pages/index.js': PAGE }, {}, {}, 'needs the App Router'],
  ['no [locale]', { 'src/app/page.js': PAGE }, {}, {}, 'src/app/[locale] has no pages'],
  ['[lang]', { 'app/[lang]/page.js': PAGE }, {}, {}, 'app/[lang]: the locale must be'],
  ['a nested [locale]', { 'app/a/[locale]/page.js': PAGE }, {}, {}, 'first segment'],
  ['no prefixes', HOME, { prefix: 'never' }, {}, "prefix: 'never' needs a server"],
  ['domains', HOME, { domains: { de: 'example.de' } }, {}, 'domains needs a server'],
  ['two bases', HOME, { base: '/a' }, { basePath: '/b' }, "base: '/a', but next.config"],
  ['two slash rules', HOME, { trailingSlash: 'always' }, {}, 'trailingSlash: false'],
  ['clashing routes', HOME, { routes: { a: '/x', b: '/x' }, slugs: {} }, {}, '"a" and "b" clash'],
  ['a broken message', { ...HOME, 'messages/en.json': '{"a":"{b"}' }, {}, {}, 'en.json:1 a: '],
])('refuses %s, with the cause', async (_name, files, settings, config, cause) => {
  await expect(configure(create(files, settings), config)).rejects.toThrow(cause);
});

const proxyApp = (matcher, settings) =>
  create(
    {
      ...HOME,
      'app/[locale]/admin/[id]/page.js': PAGE,
      'guard.js': "export { proxy } from '@glossa/next-static/proxy';",
      'proxy.js': `export { proxy } from './guard.js'; export const config = { matcher: ${JSON.stringify(matcher)} };`,
    },
    settings,
  );

test.each([
  ['/admin/:path*', {}, '/en/admin/x'],
  [['/', '/(en|es)/:path*'], {}, '/de/admin/x'],
  [[{ source: '/((?!ad|_next).*)' }], { prefix: 'as-needed' }, '/admin/x'],
])(
  'refuses the matcher %j, by which a locale would miss the proxy',
  async (matcher, settings, path) => {
    await expect(configure(proxyApp(matcher, settings), SERVER)).rejects.toThrow(
      `proxy.js: config.matcher leaves out ${path},`,
    );
  },
);

test.each([['/((?!api|_next|.*\\..*).*)'], [['/', '/(en|es|de)/:path*']], ['/']])(
  "takes the matcher %j, and leaves a server's build to the app's own adapter",
  async (matcher) => {
    const config = await configure(proxyApp(matcher), { ...SERVER, adapterPath: 'ours' });
    expect(config.adapterPath).toBeUndefined();
    expect(console.warn).not.toHaveBeenCalledWith(expect.stringContaining('proxy'));
  },
);

test('leaves the config and the export alone when Storybook reads them', () => {
  const folder = create({ ...HOME, 'next.config.mjs': nextConfig(), 'out/_next/a.js': '' });
  writeFiles(folder, {
    'storybook.cjs': `require('next/dist/server/config').default('phase-production-build', __dirname)
      .then((config) => { console.log('output:', config.output); process.exit(1); });`,
  });
  const env = { ...nextEnvironment, TURBOPACK: undefined };
  const { output } = run('node', ['storybook.cjs', 'build'], { cwd: folder, env });
  expect(output).toContain('output: export');
  expect(existsSync(join(folder, 'out/_next/a.js'))).toBe(true);
  const webpack = run('node', [nextBinary(folder), 'build', '--webpack'], { cwd: folder, env });
  expect(webpack.output).toContain('without --webpack');
  expect(existsSync(join(folder, 'out/_next/a.js'))).toBe(true);
});

test('refuses webpack', async () => {
  vi.stubEnv('TURBOPACK', undefined);
  await expect(configure(create(HOME))).rejects.toThrow('without --webpack');
});

test("keeps the user's settings, and takes the parser out of the browser unless told not to", async () => {
  const turbopack = { rules: { '*.tsx': { loaders: ['own'] } }, resolveAlias: { a: 'b' } };
  const config = await configure(create(HOME), { turbopack, experimental: { cpus: 1 } });
  expect(config).toMatchObject({ turbopack, experimental: { cpus: 1, optimisticRouting: false } });
  expect(config.turbopack.resolveAlias['@glossa/core']).toEqual({
    browser: '@glossa/core/runtime',
  });
  const parsing = await configure(create(HOME, { precompile: false }));
  expect(parsing.turbopack.resolveAlias).toEqual({});
});

test.each([
  ['plain paths', { 'link.js': `const to = ['/a', 'https://b.test/c']; /* a */` }, false],
  ['a page with a param', { 'app/[locale]/shop/[id]/page.js': PAGE }, true],
  ['a page of the Pages Router', { 'pages/post/[id].js': PAGE }, true],
  ['a pattern of another app', { 'link.js': `const to = '/blog/:slug';` }, true],
])(
  'gives the browser code for patterns, or none, by what the app has: %s',
  async (_, files, expected) => {
    const { turbopack } = await configure(create({ ...HOME, ...files }));
    const [[{ loaders }]] = Object.values(turbopack.rules);
    expect(loaders[0].options.hasPatterns).toBe(expected);
  },
);

test('keeps a 404 route beside not-found, until the app has one of its own', async () => {
  const notFound = `${PAGE} export const metadata = {};`;
  const folder = create({
    ...HOME,
    'app/[locale]/layout.js': PAGE,
    'app/[locale]/not-found.tsx': notFound,
  });
  await configure(folder);
  expect(readFileSync(join(folder, GENERATED), 'utf8')).toContain(
    "export { metadata } from '../../not-found';",
  );
  expect(readFileSync(join(folder, GENERATED), 'utf8')).toContain('as generateStaticParams');
  writeFiles(folder, { 'app/[locale]/404/page.js': PAGE });
  await configure(folder);
  expect(existsSync(join(folder, GENERATED))).toBe(false);
  expect(existsSync(join(folder, 'app/[locale]/404/page.js'))).toBe(true);
});

test('makes the 404 route from app/not-found, unless that is a whole document', async () => {
  const folder = create({ ...HOME, 'app/layout.js': PAGE, 'app/not-found.tsx': PAGE });
  await configure(folder);
  expect(readFileSync(join(folder, GENERATED), 'utf8')).toContain("from '../../../not-found';");
  writeFiles(folder, { 'app/not-found.tsx': 'export default () => <html lang="en" />;' });
  await configure(folder);
  expect(existsSync(join(folder, GENERATED))).toBe(false);
});

test('loads in plain Node, as the Pages Router and test runners load it', () => {
  const code = "console.log(typeof (await import('@glossa/next-static')).TranslationProvider)";
  const output = mustRun('node', ['--input-type=module', '-e', code], { cwd: create(HOME) });
  expect(output).toContain('function');
});
