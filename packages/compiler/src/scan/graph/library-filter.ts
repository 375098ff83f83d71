import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GLOSSA_MODULE } from '../link/value.ts';

/** The folder of the installed package that a path is in. */
const INSTALLED = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

type Manifest = { name?: string } & Record<string, Record<string, string> | undefined>;

export interface LibraryFilter {
  packageNameOf(manifestPath: string | undefined): string;
  /** Whether to read a file. Of installed packages, only those that can reach Glossa are read. */
  mayUseGlossa(path: string, importer: string): boolean;
}

export function createLibraryFilter(): LibraryFilter {
  const manifests = new Map<string, Manifest>();
  const answers = new Map<string, boolean>();

  function manifestAt(path: string): Manifest {
    if (!manifests.has(path)) manifests.set(path, parseManifest(readOrEmpty(path)));
    return manifests.get(path) ?? {};
  }

  function dependsOnGlossa(start: string): boolean {
    const folders = new Set([start]);
    for (const folder of folders) {
      const manifest = manifestAt(join(folder, 'package.json'));
      const { dependencies, peerDependencies, optionalDependencies } = manifest;
      const names = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
      const own = folder === start ? Object.keys(manifest.devDependencies ?? {}) : [];
      if ([...names, ...own].some((name) => GLOSSA_MODULE.test(name))) return true;
      for (const name of names) {
        const found = findPackage(name, folder);
        if (found && answers.get(found) !== false) folders.add(found);
      }
    }
    for (const folder of folders) answers.set(folder, answers.get(folder) ?? false);
    return false;
  }

  return {
    packageNameOf: (path) => (path && manifestAt(path).name) || '',
    mayUseGlossa(path, importer) {
      const folder = INSTALLED.exec(path)?.[0];
      if (!folder || importer.startsWith(folder)) return true;
      if (!answers.has(folder)) answers.set(folder, dependsOnGlossa(folder));
      // A package may use Glossa without saying so.
      if (!answers.has(path)) {
        answers.set(path, answers.get(folder) || readOrEmpty(path).includes('@glossa/'));
      }
      return answers.get(path) === true;
    },
  };
}

/** The folder of an installed package, as Node would find it. */
export function findPackage(name: string, from: string): string | undefined {
  const candidate = join(from, 'node_modules', name);
  if (existsSync(candidate)) return realpathSync(candidate);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

function readOrEmpty(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

function parseManifest(text: string): Manifest {
  try {
    return JSON.parse(text.trim()) ?? {};
  } catch {
    return {};
  }
}
