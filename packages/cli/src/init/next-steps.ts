import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { shownPath } from '../report.ts';
import { neededPackages } from '../setup/install-command.ts';
import { findAppFolder, nextObstacle } from '../setup/next-app.ts';
import { type App, movableLibrary } from './find-app.ts';

const BY_HAND = {
  astro: "import glossa from '@glossa/astro' in astro.config, and add glossa() to integrations",
  next: "wrap next.config in withGlossa, from '@glossa/next-static/plugin'",
  sveltekit: "add the Vite plugin, and the hooks of '@glossa/svelte/kit' (docs/guides/svelte.md)",
  vite: "import glossa from '@glossa/compiler/vite' in vite.config, and add glossa() to plugins",
};

function setUpSteps(app: App): string[] {
  if (app.choices.length > 0) {
    const names = app.choices.map((choice) => shownPath(choice, app.folder)).join(', ');
    return [
      `A build plugin reads the config in its own app. Run "glossa init --root" with one of ${names}.`,
    ];
  }
  const library = movableLibrary(app);
  const obstacle = app.host === 'next' && nextObstacle(app);
  const command = library
    ? `Run "glossa migrate" to move the code from ${library}.`
    : 'Run "glossa init --apply" to set the app up.';
  if (!app.host || obstacle) {
    const reason = obstacle
      ? `The plugin cannot serve this app, as ${obstacle}`
      : 'There is no build plugin for this app';
    return [
      library
        ? command
        : `${reason}. Load what "glossa compile" writes (docs/reference/loading.md).`,
    ];
  }
  const appFolder = app.host === 'next' && findAppFolder(app);
  const mustMove = appFolder && !library && !existsSync(join(appFolder, '[locale]'));
  const more = mustMove ? ', and for locale URLs move the pages into app/[locale]' : '';
  return [`${command} By hand: ${BY_HAND[app.host]}${more}.`];
}

/** What is left to do in an app that has only got a config. */
export function nextSteps(app: App): string[] {
  const lacking = neededPackages(app).filter((name) => !app.dependencies.has(name));
  const steps = [
    ...(lacking.length > 0 ? [`Add ${lacking.join(', ')} (see Install in Glossa's README).`] : []),
    ...setUpSteps(app),
    `Run "glossa check" to look over the catalogs${app.extension === 'ts' ? ', and "glossa types" to type their keys' : ''}.`,
  ];
  return ['Next:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)];
}
