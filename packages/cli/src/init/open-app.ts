import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import { findConfigFile, globProject } from '@glossa/compiler/internal';
import type { Command } from 'commander';
import { shownPath } from '../report.ts';
import { type App, findApp, frameworkName } from './find-app.ts';

/** The app that a command is about, where its config is or will be, and a line that names it. */
export function openApp(command: Command): { app: App; configPath: string; heading: string } {
  const globals = command.optsWithGlobals<{ root?: string; config?: string }>();
  const start = resolve(globals.root ?? '.');
  const own = globals.config ? resolve(start, globals.config) : findConfigFile(start);
  const app = findApp(start, !own);
  const place =
    app.folder === start ? '' : `, in ${shownPath(app.folder, start)}. Paths start there.`;
  return {
    app,
    configPath:
      own ?? findConfigFile(app.folder) ?? resolve(app.folder, `glossa.config.${app.extension}`),
    heading: `Framework  ${frameworkName(app)}${place}`,
  };
}

/** Throws at the top of a monorepo with several apps, and where there is no app at all. */
export function assertOneApp({ folder, choices }: App): void {
  if (choices.length > 0) {
    const names = choices.map((choice) => shownPath(choice, folder)).join(', ');
    throw new ProjectError(`This workspace has several apps: ${names}. Name one with --root.`);
  }
  if (!existsSync(resolve(folder, 'package.json'))) {
    throw new ProjectError(
      `There is no package.json in ${folder}. Run this in the app's folder, or name it with --root.`,
    );
  }
}

/** The code in some folders, tests and declarations included. */
export async function listCode(folders: string[]): Promise<string[]> {
  const patterns = [
    '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,svelte,astro,mdx}',
    '.storybook/**/*.{js,jsx,ts,tsx}',
    '!{public,static}/**',
  ];
  const found = await Promise.all(folders.map((folder) => globProject(folder, patterns)));
  return [...new Set(found.flat())];
}
