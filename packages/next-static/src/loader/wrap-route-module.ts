import { basename } from 'node:path';
import { type Build, jsonExpression } from '@glossa/compiler/internal';
import { isWrappable, replacesLayouts } from '../app/riders.ts';
import { listSlotRoutes, type RouteFile } from '../app/route-files.ts';
import type { RouteDescription } from '../server/wrap-route.ts';
import type { LoaderContext } from './loader-options.ts';
import { parseRouteModule } from './parse-route-module.ts';
import { releaseDefaultExport } from './release-default-export.ts';
import { routeSlices } from './route-slices.ts';

const INTERNAL = '@glossa/next-static/internal';
const ORIGINAL_QUERY = '?glossa-original';
// Next ignores these in a client file, but in a server module it would read them, as references.
const SEGMENT_CONFIG =
  /^(?:dynamic|dynamicParams|revalidate|fetchCache|runtime|preferredRegion|maxDuration|instant|prefetch|unstable_\w+)$/;

/** The code of a route file whose component brings its messages, or nothing if it stays as it is. */
export async function wrapRouteModule(
  context: LoaderContext,
  build: Build,
  file: RouteFile,
  code: string,
): Promise<string | undefined> {
  const { kind, segments } = file;
  const { app } = context.getOptions();
  const isLastResort = replacesLayouts(app, file);
  // The slices hold every locale, and must never reach the browser as code.
  const getsSlices =
    isWrappable(app, file) && context.target !== 'web' && context.resourceQuery !== ORIGINAL_QUERY;
  if (!isLastResort && !getsSlices) return;
  const { parsed, isClient, exports } = parseRouteModule(code, file.path);
  if (!exports.includes('default')) return;

  if (isLastResort) {
    const { code: released, local } = releaseDefaultExport(code, parsed.program);
    const locale = JSON.stringify(build.project.config.defaultLocale);
    return released + exportWrapped('wrapGlobalError', local, locale);
  }

  const slices = await routeSlices(context, build, file);
  if (!slices) return;
  const route: RouteDescription = { isPage: kind === 'page', segments, slices };
  const slotRoutes = kind === 'layout' ? listSlotRoutes(app) : [];
  if (slotRoutes.length > 0) route.slotRoutes = slotRoutes;
  if (!isClient) {
    const { code: released, local } = releaseDefaultExport(code, parsed.program);
    return released + exportWrapped('wrapRoute', local, jsonExpression(route));
  }
  // A client file becomes a server module that imports the original. Turbopack drops the query when
  // it renders that original, and so meets this module again, where `wrapRoute` does nothing.
  const original = JSON.stringify(`./${basename(file.path)}${ORIGINAL_QUERY}`);
  const others = exports
    .filter((name) => name !== 'default' && !SEGMENT_CONFIG.test(name))
    .map((name) => JSON.stringify(name));
  return [
    `import $glossa from ${original};`,
    `export { ${others.join(', ')} } from ${original};`,
    exportWrapped('wrapRoute', '$glossa', jsonExpression(route)),
  ].join('\n');
}

function exportWrapped(wrapper: string, local: string, argument: string): string {
  return `\n;import { ${wrapper} as $glossaWrap } from '${INTERNAL}';\nexport default $glossaWrap(${local}, ${argument});\n`;
}
