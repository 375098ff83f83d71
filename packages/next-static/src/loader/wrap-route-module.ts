import { basename, relative } from 'node:path';
import { type Build, jsonExpression } from '@glossa/compiler/internal';
import { isWrappable, replacesLayouts } from '../app/riders.ts';
import { isLocalized, type RouteFile } from '../app/route-files.ts';
import { usesGlossa } from '../app/uses-glossa.ts';
import { describeRoute } from './describe-route.ts';
import { isForBrowser, type LoaderContext } from './loader-options.ts';
import { hasOwnDefault, parseRouteModule } from './parse-route-module.ts';
import { releaseDefaultExport } from './release-default-export.ts';
import { releaseNamedExports } from './release-named-exports.ts';

const INTERNAL = '@glossa/next-static/internal';
const ORIGINAL_QUERY = '?glossa-original';
const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const METADATA = ['generateMetadata', 'generateViewport'];
// Next ignores these in a client file, but in a server module it would read them, as references.
const SEGMENT_CONFIG =
  /^(?:dynamic|dynamicParams|revalidate|fetchCache|runtime|preferredRegion|maxDuration|instant|prefetch|unstable_\w+)$/;

/** The code of a route file whose exports know their locale, or nothing if it stays as it is. */
export async function wrapRouteModule(
  context: LoaderContext,
  build: Build,
  file: RouteFile,
  code: string,
): Promise<string | undefined> {
  if (file.kind === 'route') return wrapHandlers(context, build, file, code);
  const { app } = context.getOptions();
  const isLastResort = replacesLayouts(app, file);
  // The slices hold every locale, and must never reach the browser as code.
  const getsSlices =
    isWrappable(app, file) && !isForBrowser(context) && context.resourceQuery !== ORIGINAL_QUERY;
  if (!isLastResort && !getsSlices) return;
  const { parsed, isClient, isCached, exports } = parseRouteModule(code, file.path);
  if (!exports.includes('default')) return;

  if (isLastResort) {
    const { code: released, local } = releaseDefaultExport(code, parsed.program);
    const locale = JSON.stringify(build.project.config.defaultLocale);
    return released + exportWrapped('default', 'wrapGlobalError', `${local}, ${locale}`);
  }

  const route = await describeRoute(context, build, file);
  if (!route) return;
  const generators = isClient ? [] : METADATA.filter((name) => exports.includes(name));
  const extras = [
    ...(isClient || !hasOwnDefault(parsed.program) ? ['clientRoot'] : []),
    ...(route.offer ? ['HeadScript'] : []),
  ];
  const members = [
    `...${jsonExpression(route)}`,
    ...extras.map((name) => `${name}: $glossa_${name}`),
  ];
  const wrappers = (page: string, localOf: (name: string) => string | undefined): string =>
    extras.map((name) => `\n;import { ${name} as $glossa_${name} } from '${INTERNAL}';`).join('') +
    exportWrapped('default', 'wrapRoute', `${page}, { ${members} }`) +
    generators
      .map((name) => exportWrapped(name, 'wrapMetadata', `${localOf(name)}, '${route.place}'`))
      .join('');
  if (!isClient && !isCached) {
    const named = releaseNamedExports(code, parsed, generators);
    const { program } = generators[0] ? parseRouteModule(named.code, file.path).parsed : parsed;
    const { code: released, local } = releaseDefaultExport(named.code, program);
    const settings = perVisitor(context, build, file, code, exports);
    return released + wrappers(local, (name) => named.locals.get(name)) + settings;
  }
  // A file's directive would hold for the wrapper too, which therefore imports the original. Turbopack
  // drops the query when it renders a client file, and so meets this module again, where `wrapRoute`
  // does nothing.
  const original = JSON.stringify(`./${basename(file.path)}${ORIGINAL_QUERY}`);
  const others = exports
    .filter((name) => !['default', ...generators].includes(name) && !SEGMENT_CONFIG.test(name))
    .map((name) => JSON.stringify(name));
  return [
    `import $glossa, { ${generators} } from ${original};`,
    `export { ${others.join(', ')} } from ${original};`,
    wrappers('$glossa', String),
  ].join('\n');
}

/** With no locale in the URL, a page cannot be kept for the next visitor. */
function perVisitor(
  context: LoaderContext,
  { project, warn }: Build,
  file: RouteFile,
  code: string,
  exports: string[],
): string {
  const { site } = context.getOptions();
  if (site.mode !== 'cookie' || site.cacheComponents || project.config.locales.length < 2)
    return '';
  if (exports.includes('dynamic') && /['"]force-static['"]/.test(code)) {
    warn(
      `Glossa: ${relative(project.root, file.path)} is force-static, so every visitor gets it in the default locale.`,
    );
  }
  // Next takes a route with no params to prerender for static, and fails each request that shows otherwise.
  const isOpen = !exports.includes('dynamic') && !exports.includes('dynamicParams');
  return isOpen && exports.includes('generateStaticParams')
    ? "export const dynamic = 'force-dynamic';\n"
    : '';
}

async function wrapHandlers(
  context: LoaderContext,
  build: Build,
  file: RouteFile,
  code: string,
): Promise<string | undefined> {
  // Any first segment fits `[locale]`, so there every handler must refuse what a guard has not seen.
  if (!isLocalized(file)) {
    const usage = await build.scanner.scan([file.path]);
    for (const path of usage.files) context.addDependency(path);
    if (!usesGlossa(usage)) return;
  }
  const { parsed, exports } = parseRouteModule(code, file.path);
  if (parsed.errors.length > 0) return;
  const own = METHODS.filter((name) => exports.includes(name));
  const { code: released, locals } = releaseNamedExports(code, parsed, own);
  const sources = parsed.program.body.flatMap((node) =>
    node.type === 'ExportAllDeclaration' && !node.exported && node.exportKind !== 'type'
      ? node.source.raw
      : [],
  );
  const modules = sources.map((_, index) => `$glossaAll${index}`);
  const from = `${INTERNAL}/handler`;
  return [
    released,
    `;import { handlerAmong as $glossaAmong } from '${from}';`,
    ...sources.map((source, index) => `import * as ${modules[index]} from ${source};`),
    ...(sources.length > 0 ? METHODS : own).map((name) =>
      exportWrapped(
        name,
        'wrapHandler',
        locals.get(name) ?? `$glossaAmong([${modules}], '${name}')`,
        from,
      ),
    ),
  ].join('\n');
}

function exportWrapped(name: string, wrapper: string, given: string, from = INTERNAL): string {
  const [wrap, wrapped] = [`$glossaWrap_${name}`, `$glossaWrapped_${name}`];
  return `\n;import { ${wrapper} as ${wrap} } from '${from}';\nconst ${wrapped} = ${wrap}(${given});\nexport { ${wrapped} as ${name} };\n`;
}
