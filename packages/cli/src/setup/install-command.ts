import { resolveCommand } from 'package-manager-detector/commands';
import { detect } from 'package-manager-detector/detect';
import type { App } from '../init/find-app.ts';
import { nextObstacle } from './next-app.ts';

const BUILD_TIME = new Set(['@glossa/compiler', '@glossa/cli']);

/** The Glossa packages that an app needs. */
export function neededPackages(app: App): string[] {
  const byHost = {
    astro: ['astro', 'server', ...app.views],
    next: nextObstacle(app) ? ['react'] : ['next-static', 'react', 'server'],
    sveltekit: ['svelte', 'server'],
    vite: app.views,
  };
  return ['core', ...byHost[app.host ?? 'vite'], 'compiler', 'cli'].map(
    (name) => `@glossa/${name}`,
  );
}

export const isBuildTime = (name: string): boolean => BUILD_TIME.has(name);

/** Where a Glossa package comes from, going by a tarball, folder or git URL that the app has for another. */
export function sourceOf({ manifest, workspace }: App, name: string): string | undefined {
  const present = [manifest, workspace?.top.manifest].flatMap((own) =>
    Object.entries({ ...own?.dependencies, ...own?.devDependencies }),
  );
  for (const [other, source] of present.filter(([other]) => other.startsWith('@glossa/'))) {
    const [short, otherShort] = [name, other].map((full) => full.replace('@glossa/', ''));
    const place = new RegExp(`(?<=glossa-|packages/)${otherShort}(?=(-[\\d.]+)?\\.tgz$|/?$)`);
    if (place.test(source)) return source.replace(place, short as string);
  }
  return undefined;
}

/** A command of the app's package manager. */
export async function managerCommand(
  app: App,
  kind: 'add' | 'install',
  words: string[] = [],
): Promise<string> {
  const agent = (await detect({ cwd: app.folder }))?.agent ?? 'npm';
  const { command, args } = resolveCommand(agent, kind, words) ?? {
    command: 'npm',
    args: ['i', ...words],
  };
  return [command, ...args.map((word) => (/[\s#&]/.test(word) ? `"${word}"` : word))].join(' ');
}

export const NOT_ON_REGISTRY = "They are not on the npm registry: see Install in Glossa's README.";

/** The lines that tell how to install what an app lacks. */
export async function installLines(app: App): Promise<string[]> {
  const lacking = neededPackages(app).filter((name) => !app.dependencies.has(name));
  if (lacking.length === 0) return [];
  const words = (names: string[]): string[] => names.map((name) => sourceOf(app, name) ?? name);
  const [runTime, buildTime] = [
    lacking.filter((name) => !isBuildTime(name)),
    lacking.filter(isBuildTime),
  ];
  return [
    'Install the packages:',
    ...(runTime.length > 0 ? [`  ${await managerCommand(app, 'add', words(runTime))}`] : []),
    ...(buildTime.length > 0
      ? [`  ${await managerCommand(app, 'add', ['-D', ...words(buildTime)])}`]
      : []),
    ...(sourceOf(app, '@glossa/core') ? [] : [NOT_ON_REGISTRY]),
  ];
}
