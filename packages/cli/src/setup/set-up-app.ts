import { posix } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import type { GlossaConfig } from '@glossa/core';
import type { Changes } from '../edit/changes.ts';
import { detectStyle } from '../edit/code-style.ts';
import { editJson, readJson } from '../edit/edit-json.ts';
import { inclusionHint } from '../inclusion-hint.ts';
import type { App } from '../init/find-app.ts';
import { listCode } from '../init/open-app.ts';
import { ASTRO_INTEGRATION, addPlugin } from './add-plugin.ts';
import { findAppFolder, nextObstacle } from './next-app.ts';
import { setUpNext } from './set-up-next.ts';
import { setUpSvelteKit } from './set-up-sveltekit.ts';
import { setUpVite } from './set-up-vite.ts';

/** Why Glossa cannot be set up in an app by a command, if it cannot. */
function setUpObstacle(app: App): string | undefined {
  if (!app.host) return 'it is no Astro, Next, Vite or SvelteKit app';
  if (app.host !== 'next') return undefined;
  return nextObstacle(app) ?? (findAppFolder(app) ? undefined : 'it has no app folder');
}

/** Makes the edits that an app's framework needs for Glossa. */
export async function setUpApp(changes: Changes, app: App, config: GlossaConfig): Promise<void> {
  const obstacle = setUpObstacle(app);
  if (obstacle) {
    throw new ProjectError(
      `This app cannot be set up, as ${obstacle}. Run "glossa init" for the steps by hand.`,
    );
  }
  if (app.host === 'astro') addPlugin(changes, app, ASTRO_INTEGRATION);
  else if (app.host === 'sveltekit') setUpSvelteKit(changes, app);
  else if (app.host === 'next') setUpNext(changes, app, await listCode([app.folder]), config);
  else setUpVite(changes, app, await listCode([app.folder]));
  includeTypes(changes, app, config);
}

/** Sees to it that TypeScript reads the generated types: without them, any key passes. */
export function includeTypes(
  changes: Changes,
  app: App,
  { types = 'glossa.d.ts' }: GlossaConfig,
): void {
  const path = changes.find('tsconfig.app.json', 'tsconfig.json');
  if (!types || !path) return;
  ignoreInGit(changes, `${posix.basename(types)}.map`);
  if (inclusionHint(app.folder, types)) editJson(changes, path, ['include', -1], types);
  else if (
    app.host === 'sveltekit' &&
    !types.includes('src/') &&
    !readJson<{ include?: string[] }>(changes, path)?.include
  ) {
    changes.leave(
      path,
      `SvelteKit's types leave out ${types}. Set types: 'src/glossa.d.ts' in Glossa's config.`,
    );
  }
}

/** Adds a line to the app's `.gitignore`, if it has one. */
export function ignoreInGit(changes: Changes, pattern: string): void {
  const text = changes.read('.gitignore');
  if (text === undefined || text.split(/\r?\n/).includes(pattern)) return;
  const { newline } = detectStyle(text);
  changes.write('.gitignore', text.replace(/[^\n]$/, `$&${newline}`) + pattern + newline);
}
