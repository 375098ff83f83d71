import { existsSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { sliceMessages, type Usage } from '@glossa/compiler';
import { type Build, mergeUsage, translatorOptions } from '@glossa/compiler/internal';
import type { TranslatorOptions } from '@glossa/core';
import { isWrappable, ridersAbove, ridersBelow } from '../app/riders.ts';
import { isLocalized, layoutsAround, type RouteFile } from '../app/route-files.ts';
import type { LoaderContext } from './loader-options.ts';
import { watchCatalogs } from './open-build.ts';

const MDX_COMPONENTS = ['', 'src'].flatMap((folder) =>
  ['tsx', 'ts', 'jsx', 'js'].map((extension) => join(folder, `mdx-components.${extension}`)),
);

/**
 * The messages that a route file's client components can use and no layout around it carries, for
 * each locale. A layout above `[locale]` that has nothing to do with Glossa gets none at all.
 */
export async function routeSlices(
  context: LoaderContext,
  build: Build,
  file: RouteFile,
): Promise<TranslatorOptions[] | undefined> {
  const { project } = build;
  const { app, isDevelopment } = context.getOptions();
  const usageOf = (carrier: RouteFile): Promise<Usage> =>
    scan(context, build, [carrier, ...ridersBelow(app, carrier), ...ridersAbove(app, carrier)]);
  watchCatalogs(context, project);
  // A new `error` file changes a layout's slice.
  if (isDevelopment && file.kind === 'layout') context.addContextDependency(app.folder);

  if (file.kind === 'layout' && !isLocalized(file)) {
    const { files } = await scan(context, build, [file, ...ridersBelow(app, file)]);
    if (!files.some(mentionsGlossa)) return undefined;
  }
  const usage = await usageOf(file);
  const layouts = layoutsAround(app, file).filter(
    (layout) => isLocalized(layout) && isWrappable(app, layout),
  );
  const except =
    layouts.length > 0 ? mergeUsage(...(await Promise.all(layouts.map(usageOf)))) : undefined;
  return project.config.locales.map((locale) => ({
    // The inner providers inherit the settings.
    ...(!except && translatorOptions(project.config, locale)),
    ...sliceMessages(project, locale, usage, { except }),
  }));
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

function mentionsGlossa(path: string): boolean {
  return (
    !path.includes(`${sep}node_modules${sep}`) && readFileSync(path, 'utf8').includes('@glossa/')
  );
}
