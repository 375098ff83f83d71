import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from '../init/find-app.ts';
import { readPackage } from '../init/workspace.ts';

export const NEXT = '@glossa/next-static';
export const NEXT_SERVER = '@glossa/next-static/server';
export const NEXT_PROXY = '@glossa/next-static/proxy';

const OLDEST = { major: 16, minor: 1 };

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
  const [, mark, major, minor] = /^([\^~]?)(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  const isOldMinor = Number(major) === OLDEST.major && mark !== '^' && Number(minor) < OLDEST.minor;
  const isOld = Number(major) < OLDEST.major || isOldMinor;
  return isOld
    ? `it is on Next ${version}, and the plugin needs ${OLDEST.major}.${OLDEST.minor}`
    : undefined;
}
