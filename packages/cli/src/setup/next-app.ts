import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from '../init/find-app.ts';
import { readPackage } from '../init/workspace.ts';

export const NEXT = '@glossa/next-static';
export const NEXT_SERVER = '@glossa/next-static/server';
export const NEXT_PROXY = '@glossa/next-static/proxy';

const OLDEST_MAJOR = 16;

export function findAppFolder({ folder }: App): string | undefined {
  return ['app', 'src/app'].map((name) => join(folder, name)).find(existsSync);
}

function nextVersion({ folder, manifest, workspace }: App): string {
  const installed = [folder, workspace?.top.folder ?? folder]
    .map((place) => readPackage(join(place, 'node_modules/next'))?.manifest.version)
    .find(Boolean);
  return installed ?? manifest.dependencies?.next ?? manifest.devDependencies?.next ?? '';
}

/** Why the plugin cannot serve a Next app, if it cannot. */
export function nextObstacle(app: App): string | undefined {
  const hasPagesRouter = ['pages', 'src/pages'].some((name) => existsSync(join(app.folder, name)));
  if (!findAppFolder(app) && hasPagesRouter) return 'it uses the Pages Router';
  const version = nextVersion(app);
  const isOld = Number(/^[\^~]?(\d+)/.exec(version)?.[1]) < OLDEST_MAJOR;
  return isOld ? `it is on Next ${version}, and the plugin needs ${OLDEST_MAJOR}` : undefined;
}
