import { join } from 'node:path';
import { readKitRoutes } from '../build/kit-routes.ts';
import type { Scanner } from '../scan/create-scanner.ts';
import { findFiles, type Page } from './page.ts';

/** The pages of a SvelteKit app, each with its layouts and error pages, but no server code. */
export async function kitPages(root: string, scanner: Scanner): Promise<Page[]> {
  const hooks = await findFiles(join(root, 'src'), ['hooks{,.client}.{js,ts}']);
  return Promise.all(
    readKitRoutes(join(root, 'src/routes')).pages.map(async ({ id, branch, errors }) => {
      const files = [...errors, ...branch].flatMap((node) => node.files);
      return {
        name: id,
        file: files.at(-1) ?? root,
        usage: await scanner.scan([...hooks, ...files]),
      };
    }),
  );
}
