import { join } from 'node:path';
import { detectCatalogs } from '@glossa/compiler/internal';
import type { Changes } from '../edit/changes.ts';
import type { App } from '../init/find-app.ts';
import { listCode } from '../init/open-app.ts';

const STARTS_I18NEXT = /["']i18next["'][\s\S]*\.init\b/;

const hasCatalogs = async (folder: string): Promise<boolean> =>
  (await detectCatalogs(folder)).length > 0;

/**
 * The app without the packages that translate by themselves, as one for e-mails may: with an i18next
 * and catalogs of their own. Moved along, they would look for their keys in the app's catalogs.
 */
export async function withoutSeparatePackages(app: App, changes: Changes): Promise<App> {
  if (app.siblings.length === 0 || !(await hasCatalogs(app.folder))) return app;
  const siblings: App['siblings'] = [];
  for (const sibling of app.siblings) {
    const code = (await hasCatalogs(sibling.folder)) ? await listCode([sibling.folder]) : [];
    if (!code.some((path) => STARTS_I18NEXT.test(changes.read(path) ?? ''))) siblings.push(sibling);
    else {
      changes.leave(
        join(sibling.folder, 'package.json'),
        'This package has an i18next and catalogs of its own, so it stays as it is.',
      );
    }
  }
  return { ...app, siblings };
}
