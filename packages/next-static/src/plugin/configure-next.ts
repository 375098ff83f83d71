import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { loadProject, type Project, ProjectError } from '@glossa/compiler';
import { type Build, createBuild } from '@glossa/compiler/internal';
import type { GlossaConfig } from '@glossa/core';
import { createRouting, type Routing } from '@glossa/core/routing';
import { findAppFolder } from '../app/find-app-folder.ts';
import { hasPatterns } from '../app/has-patterns.ts';
import { listPages } from '../app/list-paths.ts';
import { type AppFolder, listRouteFiles } from '../app/route-files.ts';
import { routingOfApp } from '../app/routing-of-app.ts';
import { writeNotFoundRoute } from '../app/write-not-found-route.ts';
import { NOT_FOUND_SEGMENT, type Site } from '../href/site.ts';
import type { LoaderOptions } from '../loader/loader-options.ts';
import { shareLog } from '../loader/shared-log.ts';
import { assertPrivateParts } from '../next-private/assert-private-parts.ts';
import { assertProxy } from './assert-proxy.ts';
import {
  assertSamePaths,
  assertSameUrls,
  assertTurbopack,
  serverOnly,
} from './assert-supported.ts';
import { describeSite } from './describe-site.ts';
import { notFoundRewrites } from './dev-rewrites.ts';
import { findProxy } from './find-proxy.ts';
import type { NextSettings } from './next-settings.ts';
import { foreignSources, withRewrites } from './own-rewrites.ts';
import { browserAliases, withTurbopackRules } from './turbopack-rules.ts';
import { withDevRewrites } from './with-dev-rewrites.ts';

const REQUEST_FILES = ['', 'src'].flatMap((folder) =>
  ['ts', 'tsx', 'mts', 'js', 'jsx', 'mjs'].map((extension) =>
    join(folder, `glossa.request.${extension}`),
  ),
);

/** Checks the set-up, prepares the project, and gives the config that Next is to run with. */
export async function configureNext(
  given: NextSettings,
  root: string,
  isDevelopment: boolean,
): Promise<{ config: NextSettings; routing: Routing; settings: GlossaConfig }> {
  assertTurbopack();
  assertPrivateParts();
  const defaults: LoaderOptions['defaults'] = {
    base: given.basePath,
    trailingSlash: given.trailingSlash ? 'always' : 'never',
    // Dates must hydrate as they were rendered, wherever the visitor is.
    timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
  const build = await createBuild({
    load: () => loadProject({ root, defaults }),
    dev: isDevelopment,
    warn: console.warn,
  });
  const { project } = build;
  const settings = project.config as GlossaConfig;
  const alias = browserAliases(given, root);
  build.resolveWith({ alias });
  const app = findAppFolder(root, given, given.output === 'export' || settings.prefix !== 'never');
  const routing = createRouting(routingOfApp(project, app));
  assertSameUrls(routing, given);
  const mode = await chooseMode(given, build, app, routing);
  // In development the loader does this, so that a broken message is shown and can be mended.
  if (!isDevelopment) await build.valid();
  shareLog();
  const hasNotFoundRoute = mode !== 'cookie' && (await writeNotFoundRoute(app, mode === 'export'));

  const loaderOptions: LoaderOptions = {
    root,
    app,
    site: describeSite(mode, build, app, given),
    hasPatterns: isDevelopment || (await hasPatterns(project, app)),
    rewrites: mode === 'folder' ? await foreignSources(given, routing.locales) : [],
    requestFile: REQUEST_FILES.map((file) => join(root, file)).find(existsSync),
    defaults,
    alias,
    configFiles: project.files.filter(
      (file) => !project.catalogFiles.some(({ path }) => path === file),
    ),
    isDevelopment,
    stamp: stampOf(project, app),
  };
  let config: NextSettings = {
    ...given,
    turbopack: withTurbopackRules(given.turbopack, loaderOptions, project),
  };
  // It guesses a URL's route from the URL, which a translated path does not spell.
  if (mode !== 'cookie') config.experimental = { ...given.experimental, optimisticRouting: false };
  if (mode === 'export' && isDevelopment) {
    config = withDevRewrites(config, routing, settings, app, resolve(root, given.distDir));
  } else if (mode === 'folder' && hasNotFoundRoute) {
    const fallback = notFoundRewrites(routing.locales, NOT_FOUND_SEGMENT);
    config = withRewrites(config, async () => ({ fallback }));
  }
  return { config, routing, settings };
}

/** Tells how the app is served, and refuses what cannot be served that way. */
async function chooseMode(
  given: NextSettings,
  build: Build,
  app: AppFolder,
  routing: Routing,
): Promise<Site['mode']> {
  const obstacle = serverOnly(build.project.config as GlossaConfig);
  if (given.output === 'export') {
    if (obstacle) throw new ProjectError(obstacle);
    return 'export';
  }
  if (!app.hasLocaleFolder) {
    assertSamePaths(routing);
    return 'cookie';
  }
  const proxy = await findProxy(build, app);
  // Apps often set `output` for the build alone.
  if (build.dev && !given.output && !proxy?.isGlossas && !obstacle) return 'export';
  assertProxy(proxy, routing, listPages(app, ['page']), build.warn);
  return 'folder';
}

function stampOf(project: Project, app: AppFolder): string {
  const hash = createHash('sha256');
  // The names of this package's chunks are hashes of their code.
  hash.update(readdirSync(new URL('.', import.meta.url)).join());
  for (const code of ['./loader.js', import.meta.resolve('@glossa/compiler/package.json')]) {
    hash.update(readFileSync(new URL(code, import.meta.url)));
  }
  hash.update(JSON.stringify([project.config, project.files, listRouteFiles(app)]));
  for (const catalog of project.catalogs.values()) hash.update(JSON.stringify([...catalog]));
  return hash.digest('hex');
}
