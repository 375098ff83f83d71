import { existsSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { formatProblem, sliceMessages, type Usage } from '@glossa/compiler';
import { mergeUsage, translatorOptions } from '@glossa/compiler/internal';
import type { TranslatorOptions } from '@glossa/core';
import { isWrappable, ridersAbove, ridersBelow } from '../app/riders.ts';
import { isLocalized, layoutsAround, type RouteFile } from '../app/route-files.ts';
import type { LoaderContext } from './loader-options.ts';
import { type Session, watchCatalogs } from './open-session.ts';

const MDX_COMPONENTS = ['', 'src'].flatMap((folder) =>
  ['tsx', 'ts', 'jsx', 'js'].map((extension) => join(folder, `mdx-components.${extension}`)),
);

const warned = new Set<string>();

/**
 * The messages that a route file's client components can use and no layout around it carries, for
 * each locale. A layout above `[locale]` that has nothing to do with Glossa gets none at all.
 */
export async function routeSlices(
  context: LoaderContext,
  session: Session,
  file: RouteFile,
): Promise<TranslatorOptions[] | undefined> {
  const { project } = session;
  const { app, isDevelopment } = context.getOptions();
  const usageOf = (carrier: RouteFile): Promise<Usage> =>
    scan(context, session, [carrier, ...ridersBelow(app, carrier), ...ridersAbove(app, carrier)]);
  watchCatalogs(context, project);
  // A new `error` file changes a layout's slice.
  if (isDevelopment && file.kind === 'layout') context.addContextDependency(app.folder);

  if (file.kind === 'layout' && !isLocalized(file)) {
    const { files } = await scan(context, session, [file, ...ridersBelow(app, file)]);
    if (!files.some(mentionsGlossa)) return undefined;
  }
  const usage = await usageOf(file);
  const layouts = layoutsAround(app, file).filter(
    (layout) => isLocalized(layout) && isWrappable(app, layout),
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

async function scan(
  context: LoaderContext,
  { project, scanner }: Session,
  files: RouteFile[],
): Promise<Usage> {
  const entries = files.map(({ path }) => path);
  let usage = await scanner.scan(entries, { clientOnly: true });
  // Next gives these components to every MDX file, with no import to follow.
  if (usage.files.some((path) => /\.mdx?$/.test(path))) {
    const implied = MDX_COMPONENTS.map((path) => join(project.root, path)).filter(existsSync);
    usage = await scanner.scan([...entries, ...implied], { clientOnly: true });
  }
  for (const path of usage.files) context.addDependency(path);
  for (const problem of usage.problems) warnOnce(formatProblem(problem, project.root));
  return usage;
}

function mentionsGlossa(path: string): boolean {
  return (
    !path.includes(`${sep}node_modules${sep}`) && readFileSync(path, 'utf8').includes('@glossa/')
  );
}

/** Code that cannot be scanned makes slices larger; many route files may reach the same code. */
function warnOnce(text: string): void {
  if (!warned.has(text)) console.warn(text);
  warned.add(text);
}
