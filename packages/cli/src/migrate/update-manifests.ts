import { createRequire } from 'node:module';
import { join, relative, resolve, sep } from 'node:path';
import { editJson } from '../edit/edit-json.ts';
import { packagesOf } from '../init/find-app.ts';
import { DEPENDENCY_FIELDS, isInside, type Package, readPackage } from '../init/workspace.ts';
import { isBuildTime, neededPackages, sourceOf } from '../setup/install-command.ts';
import { nextObstacle } from '../setup/next-app.ts';
import type { Migration } from './migration.ts';

/** An import that is no mock, and not in a comment. */
const IMPORTED =
  /(?<!mock)(?:from|import|require)\s*\(?["'](?<!^[ \t]*(?:\/\/|\/?\*).{0,200})((?:@[\w.-]+\/)?[\w.-]+)[^"']*["']/gm;

const presentFiles = ({ files, changes }: Migration): string[] => [
  ...new Set([...files, ...changes.list().flatMap(({ to }) => to ?? [])]),
];

/** Adds the Glossa packages that each package now imports, and drops the library where none does. */
export function updateManifests(migration: Migration, library: RegExp): void {
  const { app, changes } = migration;
  const { version } = createRequire(import.meta.url)('../package.json');
  const importedIn = ({ folder }: Package): Set<string> =>
    new Set(
      presentFiles(migration)
        .filter((path) => isInside(folder, path))
        .flatMap((path) =>
          [...(changes.read(path) ?? '').matchAll(IMPORTED)].map(([, name]) => name as string),
        ),
    );

  for (const own of packagesOf(app)) {
    const path = join(own.folder, 'package.json');
    const imported = importedIn(own);
    // Other apps of a monorepo may rely on what its top has.
    const isTop = own !== app && own.folder === app.workspace?.top.folder;
    const isStillUsed = isTop || [...imported].some((name) => library.test(name));
    for (const list of isStillUsed ? [] : DEPENDENCY_FIELDS) {
      for (const name of Object.keys(own.manifest[list] ?? {})) {
        if (library.test(name)) editJson(changes, path, [list, name], undefined);
      }
    }
    const used = isTop ? [] : [...imported].filter((name) => name.startsWith('@glossa/'));
    // The packages take each other as peers.
    const peers = used.includes('@glossa/next-static')
      ? neededPackages(app).filter((name) => name !== '@glossa/cli')
      : used.length > 0
        ? ['@glossa/core']
        : [];
    for (const name of new Set([...(own === app ? neededPackages(app) : peers), ...used])) {
      if (own.dependencies.has(name)) continue;
      const source = sourceOf(app, name)?.replace(/(?<=^(?:file|link):)\..*/, (place) =>
        own === app ? place : relative(own.folder, resolve(app.folder, place)).split(sep).join('/'),
      );
      editJson(
        changes,
        path,
        [isBuildTime(name) ? 'devDependencies' : 'dependencies', name],
        source ?? `^${version}`,
      );
    }
  }
}

/** Lists each file that still imports the library, unless a rule has said what is left in it. */
export function listRemainingImports(migration: Migration, library: RegExp): void {
  const { changes } = migration;
  const listed = new Set(changes.leftovers('after').map(({ path }) => path));
  for (const path of presentFiles(migration).filter(
    (name) => !listed.has(name) && !name.endsWith('.mdx'),
  )) {
    for (const { 1: name = '', index } of (changes.read(path) ?? '').matchAll(IMPORTED)) {
      if (library.test(name))
        changes.leave(
          path,
          `This still uses ${name}. See docs/guides/migrating.md for what to write.`,
          index,
        );
    }
  }
}

/** Lists a Next or a Vite that is too old for the plugin. */
export function listOldHost({ app, changes, target }: Migration): void {
  const obstacle = target === 'next' ? nextObstacle(app) : target === 'vite' && viteObstacle(app);
  if (!obstacle) return;
  changes.leave(
    'package.json',
    `Upgrade ${target === 'next' ? 'Next' : 'Vite'} before you build: ${obstacle}.`,
    changes.read('package.json')?.search(new RegExp(`"${target}": *"[^a-z]`)),
  );
}

function viteObstacle({ folder, manifest }: Package): string | undefined {
  const version =
    readPackage(join(folder, 'node_modules/vite'))?.manifest.version ??
    manifest.devDependencies?.vite ??
    manifest.dependencies?.vite;
  const [, mark, major, minor = 0] = /^([\^~]?)(\d+)(?:\.(\d+))?/.exec(version ?? '') ?? [];
  const isOld = Number(major) < 6 || (major === '6' && mark !== '^' && Number(minor) < 3);
  if (manifest.type === 'module')
    return isOld ? `it is on Vite ${version}, and the plugin needs 6.3` : undefined;
  // Before 7, Vite cannot load a module from a CommonJS config.
  return Number(major) < 7
    ? `it is on Vite ${version}, and the plugin needs 7, or 6.3 with vite.config.mts`
    : undefined;
}
