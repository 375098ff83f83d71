import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun } from '@glossa/repo/workspace';
import { beforeEach, expect, test, vi } from 'vitest';
import adapter from '../dist/adapter.js';
import { createApp, glossaConfig, writeFiles } from './sample-app.ts';

const PAGE = 'export default () => null;';
const HOME = { 'app/[locale]/page.js': PAGE };
const GENERATED = 'app/[locale]/(glossa)/404/page.tsx';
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
  ['no export', HOME, {}, { output: undefined }, "add output: 'export'"],
  ['the Pages Router', { 'pages/index.js': PAGE }, {}, {}, 'needs the App Router'],
  ['no [locale]', { 'src/app/page.js': PAGE }, {}, {}, 'src/app/[locale] has no pages'],
  ['[lang]', { 'app/[lang]/page.js': PAGE }, {}, {}, 'app/[lang]: the locale must be'],
  ['a nested [locale]', { 'app/a/[locale]/page.js': PAGE }, {}, {}, 'first segment'],
  ['no prefixes', HOME, { prefix: 'never' }, {}, "prefix: 'never' needs a server"],
  ['domains', HOME, { domains: { de: 'example.de' } }, {}, 'domains needs a server'],
  ['two bases', HOME, { base: '/a' }, { basePath: '/b' }, "base: '/a', but next.config"],
  ['two slash rules', HOME, { trailingSlash: 'always' }, {}, 'trailingSlash: false'],
  ['clashing routes', HOME, { routes: { a: '/x', b: '/x' }, slugs: {} }, {}, '"a" and "b" clash'],
  ['a broken message', { ...HOME, 'messages/es.json': '{"a":"{b"}' }, {}, {}, 'es.json:1 a: '],
])('refuses %s, with the cause', async (_name, files, settings, config, cause) => {
  await expect(configure(create(files, settings), config)).rejects.toThrow(cause);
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
