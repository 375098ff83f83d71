import { readFileSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { mergeUsage, sliceMessages, translatorOptions, type Usage } from '@glossa/compiler';
import type { TranslatorOptions } from '@glossa/core';
import {
  type AppFolder,
  isLocalized,
  layoutsAround,
  listRouteFiles,
  type RouteFile,
} from '../app/route-files.ts';
import type { LoaderContext } from './loader-options.ts';
import { type Session, watchCatalogs } from './open-session.ts';

const SCRIPT = /(?:^|\.)[cm]?[jt]sx?$/;

/**
 * The messages that a route file's client components can use and no layout around it carries, for
 * each locale. A layout above `[locale]` that has nothing to do with Glossa gets none at all.
 */
export async function routeSlices(
  context: LoaderContext,
  { project, scanner }: Session,
  file: RouteFile,
): Promise<TranslatorOptions[] | undefined> {
  const { app, isDevelopment } = context.getOptions();
  const scan = async (files: RouteFile[]): Promise<Usage> => {
    const entries = files.map(({ path }) => path);
    const usage = await scanner.scan(entries, { clientOnly: true });
    for (const path of usage.files) context.addDependency(path);
    return usage;
  };
  const usageOf = (carrier: RouteFile): Promise<Usage> =>
    scan([carrier, ...ridersOf(app, carrier), ...globalErrorOf(app, carrier)]);
  watchCatalogs(context, project);
  // A new `error` file changes a layout's slice.
  if (isDevelopment && file.kind === 'layout') context.addContextDependency(app.folder);

  if (file.kind === 'layout' && !isLocalized(file)) {
    const { files } = await scan([file, ...ridersOf(app, file)]);
    if (!files.some(mentionsGlossa)) return undefined;
  }
  const usage = await usageOf(file);
  const layouts = layoutsAround(app, file).filter(
    (layout) => isLocalized(layout) && isScript(layout),
  );
  const except =
    layouts.length > 0 ? mergeUsage(...(await Promise.all(layouts.map(usageOf)))) : undefined;
  // The inner providers inherit the settings.
  const settings = except ? {} : translatorOptions(project.config);
  return project.config.locales.map((locale) => ({
    ...settings,
    ...sliceMessages(project, locale, usage, { except }),
  }));
}

/** The files whose keys ride with this one, because no server component can be put around them. */
function ridersOf(app: AppFolder, file: RouteFile): RouteFile[] {
  if (file.kind !== 'layout') return [];
  return listRouteFiles(app, dirname(file.path)).filter(
    (other) =>
      (other.kind === 'error' || !isScript(other)) &&
      layoutsAround(app, other).find(isScript)?.path === file.path,
  );
}

/** `global-error` replaces the outermost layout that has messages, and takes them over. */
function globalErrorOf(app: AppFolder, file: RouteFile): RouteFile[] {
  const isInner = layoutsAround(app, file).some(
    (outer) => isLocalized(outer) === isLocalized(file),
  );
  if (file.kind !== 'layout' || isInner) return [];
  return listRouteFiles(app, app.folder, false).filter(({ kind }) => kind === 'global-error');
}

function isScript({ extension }: RouteFile): boolean {
  return SCRIPT.test(extension);
}

function mentionsGlossa(path: string): boolean {
  return (
    !path.includes(`${sep}node_modules${sep}`) && readFileSync(path, 'utf8').includes('@glossa/')
  );
}
