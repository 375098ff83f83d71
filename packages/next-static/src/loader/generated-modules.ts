import { dirname, relative, sep } from 'node:path';
import { type Project, ProjectError } from '@glossa/compiler';
import {
  type Build,
  catalogsModule,
  detectionOptions,
  formattersCode,
  jsonExpression,
} from '@glossa/compiler/internal';
import { listPaths, pathFolders } from '../app/list-paths.ts';
import { isFolder } from '../app/route-files.ts';
import type { Detection, ProxySetup } from '../proxy/proxy-setup.ts';
import { clientImporters } from './client-importers.ts';
import { isForBrowser, type LoaderContext } from './loader-options.ts';
import { watchCatalogs } from './open-build.ts';
import { routingModule } from './routing-module.ts';

/** The code that stands in for one of this package's files, if it is one that the loader fills in. */
export async function generatedModule(
  name: string,
  context: LoaderContext,
  build: Build,
): Promise<string | undefined> {
  const { project } = build;
  if (name === 'glossa-routing.js') return routingModule(context, project);
  if (name === 'glossa-catalogs.js') return serverModule(context, build);
  if (name === 'glossa-proxy.js') return proxyModule(context, project);
  if (name !== 'glossa-formatters.js') return undefined;
  watchCatalogs(context, project);
  return `${formattersCode(project, context.resourcePath)}export { formatters };`;
}

/** The code that stands in for glossa-catalogs.ts. */
async function serverModule(context: LoaderContext, build: Build): Promise<string> {
  const { requestFile } = context.getOptions();
  if (isForBrowser(context)) {
    const files = await clientImporters(context, build);
    throw new ProjectError(
      `Glossa: ${files.join(', ') || 'client code'} brings @glossa/next-static/server into the browser, and with it every message of every locale. ` +
        "Client code takes useTranslations, getPathname and redirect from '@glossa/next-static'.",
    );
  }
  watchCatalogs(context, build.project);
  // A build has been checked before it starts to compile.
  const project = build.dev ? await build.valid() : build.project;
  const from = (file: string): string =>
    JSON.stringify(`./${relative(dirname(context.resourcePath), file).replaceAll(sep, '/')}`);
  return [
    catalogsModule(project, context.resourcePath),
    `export const detection = ${jsonExpression(detectionOf(project))};`,
    "export * as nextRequest from './next-request.js';",
    `export const loadRequestConfig = ${requestFile && `() => import(${from(requestFile)})`};`,
  ].join('\n');
}

/** The code that stands in for glossa-proxy.ts. */
function proxyModule(context: LoaderContext, project: Project): string {
  const { root, app, rewrites } = context.getOptions();
  for (const folder of pathFolders(root, app).filter(isFolder))
    context.addContextDependency(folder);
  const setup: ProxySetup = { ...listPaths(root, app), rewrites, detection: detectionOf(project) };
  return `export const proxySetup = ${jsonExpression(setup)};`;
}

function detectionOf({ config }: Project): Detection {
  return { ...detectionOptions(config), localeAliases: config.localeAliases };
}
