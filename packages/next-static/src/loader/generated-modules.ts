import type { Project } from '@glossa/compiler';
import {
  type Build,
  catalogsModule,
  jsonExpression,
  routingOptions,
} from '@glossa/compiler/internal';
import { isLocalized, layoutsAround, listRouteFiles } from '../app/route-files.ts';
import type { LoaderContext } from './loader-options.ts';
import { watchCatalogs } from './open-build.ts';

/** The code that stands in for glossa-routing.ts. */
export function routingModule({ config }: Project): string {
  return [
    `export const routingOptions = ${jsonExpression(routingOptions(config))};`,
    `export const locales = ${JSON.stringify(config.locales)};`,
  ].join('\n');
}

/** The code that stands in for glossa-catalogs.ts. */
export async function serverModule(context: LoaderContext, build: Build): Promise<string> {
  const { app } = context.getOptions();
  watchCatalogs(context, build.project);
  // A build has been checked before it starts to compile.
  const project = build.dev ? await build.valid() : build.project;
  const isRootParam = listRouteFiles(app)
    .filter((file) => file.kind === 'page' && isLocalized(file))
    .every((page) => layoutsAround(app, page).every(isLocalized));
  return [
    catalogsModule(project, context.resourcePath),
    isRootParam
      ? "export { locale as readRootLocale } from 'next/root-params';"
      : 'export const readRootLocale = undefined;',
  ].join('\n');
}
