import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { configObjects, findExport } from '../edit/exports.ts';
import { addItem } from '../edit/lists.ts';
import { findProperty, stringOf } from '../edit/nodes.ts';
import { editSource } from '../edit/source.ts';
import { findScript } from '../setup/add-plugin.ts';
import { NEXT } from '../setup/next-app.ts';
import type { Migration } from './migration.ts';

const LIST = 'transpilePackages';

/** Beside the App Router, the Pages Router leaves packages unbundled, where the plugin cannot give them the routing. */
export function bundleForPages({ app, changes }: Migration): void {
  const path = findScript(changes, 'next.config');
  if (!path || !['pages', 'src/pages'].some((name) => existsSync(join(app.folder, name)))) return;
  editSource(changes, path, (source) => {
    const [object, other] = configObjects(source, findExport(source, 'default')?.value, LIST);
    const property = findProperty(object, LIST);
    const list = property?.value as typeof property;
    const name = source.quote(NEXT);
    const old = list?.elements?.find((item) => stringOf(item) === 'next-intl');
    if (old) source.replace(old, name);
    else if (list?.elements) addItem(source, list, name);
    else if (object && !other && !list) addItem(source, object, `${LIST}: [${name}]`);
    else source.leave(property, `Add ${name} to ${LIST}, for the Pages Router.`);
  });
}
