import { dirname, relative, sep } from 'node:path';
import { compileCatalog, type Project } from '@glossa/compiler';
import {
  type CatalogFile,
  prepareProject,
  routingOptions,
  translatorOptions,
} from '@glossa/compiler/internal';
import { isLocalized, layoutsAround, listRouteFiles } from '../app/route-files.ts';
import { jsonExpression } from './json-expression.ts';
import type { LoaderContext } from './loader-options.ts';
import { watchCatalogs } from './open-session.ts';

/** The code that stands in for glossa-routing.ts. */
export function routingModule({ config }: Project): string {
  return [
    `export const routingOptions = ${jsonExpression(routingOptions(config))};`,
    `export const locales = ${JSON.stringify(config.locales)};`,
  ].join('\n');
}

/** The code that stands in for glossa-catalogs.ts. */
export async function catalogsModule(context: LoaderContext, project: Project): Promise<string> {
  const { app, isDevelopment } = context.getOptions();
  watchCatalogs(context, project);
  // A build has done this before it starts to compile.
  if (isDevelopment) await prepareProject(project, { warn: console.warn, dev: true });
  const { locales, defaultLocale } = project.config;
  const modules = filesWithFunctions(project);
  const imports = modules.map(({ path }, index) => {
    const specifier = `./${relative(dirname(context.resourcePath), path).replaceAll(sep, '/')}`;
    return `import * as module${index} from ${JSON.stringify(specifier)};`;
  });
  // JSON holds no functions, so a catalog module that has some is looked up after its JSON.
  const functionsOf = (locale: string): string[] =>
    modules.flatMap((file, index) => {
      const catalog = `messagesOf(module${index})`;
      const messages = file.namespace
        ? `{ [${JSON.stringify(file.namespace)}]: ${catalog} }`
        : catalog;
      return file.locale === locale
        ? `{ locale: ${JSON.stringify(locale)}, messages: ${messages} }`
        : [];
    });
  const entries = locales.map((locale) => {
    const { messages, fallbacks } = compileCatalog(project, locale, { keepSource: () => true });
    const own = { ...translatorOptions(project.config), defaultLocale, locale, messages };
    const layers = fallbacks.flatMap((layer) => [
      jsonExpression(layer),
      ...functionsOf(layer.locale),
    ]);
    const options = `...${jsonExpression(own)}, fallbacks: [${[...functionsOf(locale), ...layers]}]`;
    return `[${JSON.stringify(locale)}, () => ({ ${options} })]`;
  });
  const isRootParam = listRouteFiles(app)
    .filter((file) => file.kind === 'page' && isLocalized(file))
    .every((page) => layoutsAround(app, page).every(isLocalized));
  return [
    ...imports,
    'const messagesOf = (exports) => exports.default ?? exports.messages ?? exports;',
    `export const catalogs = new Map([${entries.join(',\n')}]);`,
    isRootParam
      ? "export { locale as readRootLocale } from 'next/root-params';"
      : 'export const readRootLocale = undefined;',
  ].join('\n');
}

function filesWithFunctions({ catalogs, catalogFiles }: Project): CatalogFile[] {
  const entries = [...catalogs.values()].flatMap((catalog) => [...catalog.values()]);
  const paths = new Set(
    entries.flatMap(({ message, file }) => (typeof message === 'function' ? file : [])),
  );
  return catalogFiles.filter(({ path }) => paths.has(path));
}
