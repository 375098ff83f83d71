import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { mustRun, root } from '@glossa/repo/workspace';
import { PACKAGE, write } from '../setup/scratch.ts';

/** The folder of the apps, which share one `node_modules`. */
export const APPS: string = join(PACKAGE, '.scratch/apps');

/** Installed when the section first runs, so that the workspace does not carry them. */
export const PINNED: Record<string, string> = {
  '@astrojs/react': '7.1.9',
  '@inlang/paraglide-js': '3.2.2',
  '@inlang/plugin-icu1': '1.1.1',
  '@sveltejs/adapter-node': '6.0.6',
  '@sveltejs/kit': '3.5.3',
  '@sveltejs/vite-plugin-svelte': '7.3.3',
  '@vitejs/plugin-react': '6.3.1',
  astro: '7.5.1',
  i18next: '27.2.15',
  'i18next-resources-to-backend': '1.3.0',
  intlayer: '8.12.4',
  next: '16.5.2',
  'next-intl': '4.16.2',
  react: '19.3.1',
  'react-dom': '19.3.1',
  'react-i18next': '18.0.3',
  'react-intlayer': '8.12.4',
  svelte: '5.61.1',
  'use-intl': '4.16.1',
  vite: '8.4.4',
  'vite-intlayer': '8.12.4',
};

const GLOSSA = ['core', 'server', 'react', 'svelte', 'compiler', 'astro', 'next-static'];

export const hash = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex');

/** Does some work, unless its file shows that it was last done for the same key. */
export async function once<Result>(
  file: string,
  key: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const last = existsSync(file) && JSON.parse(readFileSync(file, 'utf8'));
  if (last && last.key === key) return last.result;
  rmSync(file, { force: true });
  const result = await work();
  write(file, '', { key, result });
  return result;
}

const readAll = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !/\.(map|d\.c?ts)$/.test(entry.name))
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));

/** A copy, unlike a link, finds the apps' own React and Svelte. Gives a hash of its code. */
async function copyPackage(name: string): Promise<string> {
  const [from, to] = [join(root, 'packages', name), join(APPS, 'node_modules/@glossa', name)];
  const manifest = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
  const key = hash(manifest, readAll(join(from, 'dist')));
  await once(join(to, 'copied.json'), key, () => {
    rmSync(to, { recursive: true, force: true });
    for (const file of ['package.json', ...manifest.files]) {
      cpSync(join(from, file), join(to, file), { recursive: true });
    }
    for (const dependency of Object.keys(manifest.dependencies ?? {})) {
      const link = join(to, 'node_modules', dependency);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(join(from, 'node_modules', dependency)), link, 'junction');
    }
  });
  return key;
}

/** Installs the frameworks, the peers and the built Glossa packages. Gives a hash of the last. */
export async function install(): Promise<string> {
  await once(join(APPS, 'node_modules/installed.json'), hash(PINNED), () => {
    write(APPS, 'package.json', { private: true, type: 'module', dependencies: PINNED });
    // A workspace of its own keeps pnpm out of the repository's.
    write(APPS, 'pnpm-workspace.yaml', {});
    const flags = ['--ignore-scripts', '--prefer-offline', '--no-frozen-lockfile'];
    mustRun('pnpm', ['install', ...flags], { cwd: APPS });
  });
  return hash(await Promise.all(GLOSSA.map(copyPackage)));
}
