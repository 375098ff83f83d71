import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sliceMessages, type Usage } from '@glossa/compiler';
import { type Build, mergeUsage, translatorOptions } from '@glossa/compiler/internal';
import type { TranslatorOptions } from '@glossa/core';
import { isWrappable, ridersAbove, ridersBelow } from '../app/riders.ts';
import { isLocalized, layoutsAround, type RouteFile } from '../app/route-files.ts';
import { usesGlossa } from '../app/uses-glossa.ts';
import type { LoaderContext } from './loader-options.ts';
import { watchCatalogs } from './open-build.ts';

const MDX_COMPONENTS = ['', 'src'].flatMap((folder) =>
  ['tsx', 'ts', 'jsx', 'js'].map((extension) => join(folder, `mdx-components.${extension}`)),
);

/**
 * The messages that a route file's client components can use and no layout around it carries, for
 * each locale. A file outside `[locale]` that has nothing to do with Glossa gets none at all.
 */
export async function routeSlices(
  context: LoaderContext,
  build: Build,
  file: RouteFile,
): Promise<{ slices: TranslatorOptions[]; isOutermost: boolean } | undefined> {
  const { project } = build;
  const { app, site, isDevelopment } = context.getOptions();
  const usageOf = (carrier: RouteFile): Promise<Usage> =>
    scan(context, build, [carrier, ...ridersBelow(app, carrier), ...ridersAbove(app, carrier)]);
  watchCatalogs(context, project);
  // A new `error` file changes a layout's slice.
  if (isDevelopment && file.kind === 'layout') context.addContextDependency(app.folder);

  const around = layoutsAround(app, file).filter((layout) => isWrappable(app, layout));
  const usages = await Promise.all(
    around.filter((layout) => !app.hasLocaleFolder || isLocalized(layout)).map(usageOf),
  );
  // With no `[locale]`, messages start at the outermost layout that translates.
  const outer = app.hasLocaleFolder
    ? usages
    : usages.slice(0, usages.findLastIndex(usesGlossa) + 1);
  const usage = await usageOf(file);
  if (
    !isLocalized(file) &&
    outer.length === 0 &&
    (file.kind === 'layout' || site.mode !== 'export')
  ) {
    const own = app.hasLocaleFolder
      ? await scan(context, build, [file, ...ridersBelow(app, file)])
      : usage;
    if (!usesGlossa(own)) return undefined;
  }
  // `useMessages` gives the nearest provider's own messages, so that one must have them all.
  const readsCatalog = usage.references.some(({ kind, key }) => kind === 'raw' && key === '');
  const isOutermost = outer.length === 0;
  const except = isOutermost || readsCatalog ? undefined : mergeUsage(...outer);
  const slices = project.config.locales.map((locale) => ({
    // The inner providers inherit the settings.
    ...(isOutermost && translatorOptions(project.config, locale)),
    ...sliceMessages(project, locale, usage, { except }),
  }));
  return { slices, isOutermost };
}

async function scan(context: LoaderContext, build: Build, files: RouteFile[]): Promise<Usage> {
  const entries = files.map(({ path }) => path);
  let usage = await build.scan(entries, { clientOnly: true });
  // Next gives these components to every MDX file, with no import to follow.
  if (usage.files.some((path) => /\.mdx?$/.test(path))) {
    const implied = MDX_COMPONENTS.map((path) => join(build.project.root, path)).filter(existsSync);
    usage = await build.scan([...entries, ...implied], { clientOnly: true });
  }
  for (const path of usage.files) context.addDependency(path);
  return usage;
}
