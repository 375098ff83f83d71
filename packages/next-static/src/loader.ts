import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { importedCatalog } from '@glossa/compiler/internal';
import { describeRouteFile } from './app/route-files.ts';
import { generatedModule } from './loader/generated-modules.ts';
import { isForBrowser, type LoaderContext } from './loader/loader-options.ts';
import { openBuild } from './loader/open-build.ts';
import { inlineSite, READS_SITE } from './loader/routing-module.ts';
import { wrapRouteModule } from './loader/wrap-route-module.ts';

/** The Turbopack loader: fills in this package's generated modules, and prepares the app's. */
export default function glossaLoader(this: LoaderContext, source: string): void {
  const done = this.async();
  transform(this, source).then(
    ({ code, map }) => done(null, code, map),
    (error) => done(withoutStack(error)),
  );
}

async function transform(
  context: LoaderContext,
  source: string,
): Promise<{ code: string; map?: unknown }> {
  // A user's rule with `as` adds an extension, and the file then meets our rule under that name:
  // a script for the second time, and compiled MDX for the first.
  const { resourcePath } = context;
  const isRenamed = !existsSync(resourcePath);
  const file = isRenamed ? resourcePath.replace(/\.\w+$/, '') : resourcePath;
  if (isRenamed && !/\.mdx?$/.test(file)) return { code: source };
  if (READS_SITE.test(source)) {
    return { code: isForBrowser(context) ? inlineSite(source, context.getOptions().site) : source };
  }
  const build = await openBuild(context);
  const { project } = build;
  const generated = await generatedModule(basename(file), context, build);
  if (generated !== undefined) return { code: generated };

  const catalog = context.resourceQuery ? undefined : importedCatalog(project, file);
  if (catalog !== undefined || file.endsWith('.json')) return { code: catalog ?? source };

  const inSource = build.transform(source, file, !isForBrowser(context));
  for (const dependency of inSource?.dependencies ?? []) context.addDependency(dependency);
  const code = inSource?.code ?? source;
  const route = describeRouteFile(context.getOptions().app, file);
  const wrapped = route && (await wrapRouteModule(context, build, route, code));
  return { code: wrapped ?? code, map: inSource?.map };
}

/** A mistake in the project is shown by its message alone. */
function withoutStack(error: unknown): unknown {
  if (error instanceof Error && error.name === 'ProjectError') error.stack = error.message;
  return error;
}
