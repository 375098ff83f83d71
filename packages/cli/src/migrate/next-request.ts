import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { restyle } from '../edit/code-style.ts';
import { relativeSpecifier } from '../edit/imports.ts';
import type { Migration } from './migration.ts';

/** Has Next's plugin call an export of a module for each request. */
export function pointRequestAt({ app, changes }: Migration, path: string, name: string): void {
  const folder = existsSync(join(app.folder, 'src/app')) ? join(app.folder, 'src') : app.folder;
  const own = join(folder, `glossa.request.${app.extension === 'ts' ? 'ts' : 'js'}`);
  const exported = name === 'default' ? name : `${name} as default`;
  changes.write(
    own,
    restyle(`export { ${exported} } from '${relativeSpecifier(own, path)}';\n`, app.style),
  );
}
