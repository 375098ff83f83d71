import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Build } from '@glossa/compiler/internal';
import { listRouteFiles } from '../app/route-files.ts';
import type { LoaderContext } from './loader-options.ts';
import { parseRouteModule } from './parse-route-module.ts';

const SERVER_ENTRY = '@glossa/next-static/server';

/** The files that client code reaches and that name the server entry. An action's file stays behind. */
export async function clientImporters(
  context: LoaderContext,
  { scanner }: Build,
): Promise<string[]> {
  const { root, app } = context.getOptions();
  const routes = listRouteFiles(app).map(({ path }) => path);
  const { clientEntries } = await scanner.scan(routes, { clientOnly: true });
  const clientRoutes = routes.filter(
    (path) => parseRouteModule(readFileSync(path, 'utf8'), path).isClient,
  );
  const { files } = await scanner.scan([...clientEntries, ...clientRoutes]);
  return files
    .filter((path) => {
      const code = readFileSync(path, 'utf8');
      return code.includes(SERVER_ENTRY) && !/^['"]use server['"]/m.test(code);
    })
    .map((path) => relative(root, path));
}
