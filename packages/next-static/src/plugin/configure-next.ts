import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { loadProject, type Project } from '@glossa/compiler';
import { createBuild, routingOptions } from '@glossa/compiler/internal';
import { createRouting, type RoutingOptions } from '@glossa/core/routing';
import { findAppFolder } from '../app/find-app-folder.ts';
import { listRouteFiles } from '../app/route-files.ts';
import { writeNotFoundRoute } from '../app/write-not-found-route.ts';
import type { LoaderOptions } from '../loader/loader-options.ts';
import { shareLog } from '../loader/shared-log.ts';
import { assertExportable, assertSameUrls } from './assert-supported.ts';
import type { NextSettings } from './next-settings.ts';
import { browserAliases, withTurbopackRules } from './turbopack-rules.ts';
import { withDevRewrites } from './with-dev-rewrites.ts';

/** Checks the set-up, prepares the project, and gives the config that Next is to run with. */
export async function configureNext(
  given: NextSettings,
  root: string,
  isDevelopment: boolean,
): Promise<{ config: NextSettings; routing: RoutingOptions }> {
  assertExportable(given, isDevelopment);
  const app = findAppFolder(root, given);
  const defaults: LoaderOptions['defaults'] = {
    base: given.basePath,
    trailingSlash: given.trailingSlash ? 'always' : 'never',
    // Dates must hydrate as they were exported, wherever the visitor is.
    timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
  const build = await createBuild({
    load: () => loadProject({ root, defaults }),
    dev: isDevelopment,
    warn: console.warn,
  });
  const { project } = build;
  const options = routingOptions(project.config) as RoutingOptions;
  const routing = createRouting(options);
  assertSameUrls(routing, given);
  // In development the loader does this, so that a broken message is shown and can be mended.
  if (!isDevelopment) await build.valid();
  shareLog();
  await writeNotFoundRoute(app);

  const loaderOptions: LoaderOptions = {
    root,
    app,
    defaults,
    alias: browserAliases(given, root),
    configFiles: project.files.filter(
      (file) => !project.catalogFiles.some(({ path }) => path === file),
    ),
    isDevelopment,
    stamp: stampOf(
      project,
      listRouteFiles(app).map(({ path }) => path),
    ),
  };
  const config: NextSettings = {
    ...given,
    // It guesses a URL's route from the URL, which a translated path does not spell.
    experimental: { ...given.experimental, optimisticRouting: false },
    turbopack: withTurbopackRules(given.turbopack, loaderOptions, project),
  };
  const distFolder = resolve(root, given.distDir);
  return {
    config: isDevelopment ? withDevRewrites(config, routing, app, distFolder) : config,
    routing: options,
  };
}

function stampOf(project: Project, routeFiles: string[]): string {
  const hash = createHash('sha256');
  for (const code of ['./loader.js', import.meta.resolve('@glossa/compiler/package.json')]) {
    hash.update(readFileSync(new URL(code, import.meta.url)));
  }
  hash.update(JSON.stringify([project.config, project.files, routeFiles]));
  for (const catalog of project.catalogs.values()) hash.update(JSON.stringify([...catalog]));
  return hash.digest('hex');
}
