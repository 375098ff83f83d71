import { execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { listen } from '@glossa/repo/file-server';
import { type Files, writeFiles } from '@glossa/repo/folder';
import { packPackages } from '@glossa/repo/pack';
import { mustRun } from '@glossa/repo/workspace';
import { afterAll, beforeAll, expect, vi } from 'vitest';

/** A folder in which Vite, the frameworks and Glossa can be imported, with apps below it. */
export interface Workshop {
  create(files: Files): string;
  /** Gives what the build printed, or throws it. */
  build(root: string): Promise<string>;
  /** Runs `vite dev` or `vite preview` until the suite ends, and gives its origin. */
  start(root: string, command: 'dev' | 'preview'): Promise<string>;
}

function install(folder: string, versions: Record<string, string>): void {
  const names = ['core', 'server', 'react', 'svelte', 'compiler'];
  const packed = packPackages(names, folder).map((file, at) => [
    `@glossa/${names[at]}`,
    `file:${file}`,
  ]);
  writeFiles(folder, {
    'package.json': { dependencies: { ...versions, ...Object.fromEntries(packed) } },
  });
  mustRun('pnpm', ['install', '--ignore-scripts', '--ignore-workspace'], { cwd: folder });
}

/** With `versions`, those are installed beside the packed packages. Otherwise this package's serve. */
export function openWorkshop(versions?: Record<string, string>): Workshop {
  const parent = versions ? tmpdir() : join(import.meta.dirname, '../.scratch');
  const stops = [];
  let folder;
  beforeAll(() => {
    mkdirSync(parent, { recursive: true });
    folder = realpathSync(mkdtempSync(join(parent, 'glossa-')));
    if (versions) install(folder, versions);
  });
  afterAll(async () => {
    await Promise.all(stops.map((stop) => stop()));
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });

  const vite = (root) =>
    join(createRequire(join(root, 'index.js')).resolve('vite/package.json'), '../bin/vite.js');
  const plugin = versions ? '@glossa/compiler/vite' : '../../../dist/vite.js';
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV|TEST$)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: '1' };

  return {
    create(files) {
      const root = mkdtempSync(join(folder, 'app-'));
      const config = `import glossa from '${plugin}';\n${files['vite.config.js']}`;
      writeFiles(root, { 'package.json': { type: 'module' }, ...files, 'vite.config.js': config });
      // Each app keeps its own pre-bundled dependencies.
      mkdirSync(join(root, 'node_modules'));
      return root;
    },
    async build(root) {
      const run = promisify(execFile)(process.execPath, [vite(root), 'build'], { cwd: root, env });
      const { stdout, stderr } = await run;
      return stdout + stderr;
    },
    async start(root, command) {
      const { url, close } = await listen(() => {});
      await close();
      const address = ['--host', '127.0.0.1', '--port', new URL(url).port, '--strictPort'];
      const server = spawn(process.execPath, [vite(root), command, ...address], { cwd: root, env });
      const ended = new Promise((resolve) => server.once('exit', resolve));
      stops.push(() => server.kill('SIGKILL') && ended);
      let output = '';
      for (const stream of [server.stdout, server.stderr])
        stream.on('data', (text) => (output += text));
      server.stderr.on('data', (text) => console.error(String(text)));
      await vi.waitFor(() => expect(output).toContain(url), { timeout: 100_000 });
      return url;
    },
  };
}

/** Catalogs in which each text is its own marker: `about.title` in German is `«de about.title»`. */
export function markedCatalogs(locales: string[], keys: string[]): Files {
  const catalog = (locale) => Object.fromEntries(keys.map((key) => [key, `«${locale} ${key}»`]));
  return Object.fromEntries(locales.map((locale) => [`messages/${locale}.json`, catalog(locale)]));
}
