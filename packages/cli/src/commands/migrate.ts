import { ProjectError } from '@glossa/compiler';
import { Command } from 'commander';
import { Changes } from '../edit/changes.ts';
import { dryRunOption, finishChanges } from '../edit/finish-changes.ts';
import { movableLibrary } from '../init/find-app.ts';
import { assertOneApp, listCode, openApp } from '../init/open-app.ts';
import { addCatalogOptions, type CatalogOptions } from '../init/plan-config.ts';
import { bundleForPages } from '../migrate/bundle-for-pages.ts';
import { carryConfig } from '../migrate/carry-config.ts';
import { noteUnreadable } from '../migrate/catalog-notes.ts';
import { I18NEXT_PACKAGES, migrateI18next } from '../migrate/i18next/migrate-i18next.ts';
import { renameLocaleFolder } from '../migrate/locale-folder.ts';
import { Migration } from '../migrate/migration.ts';
import { migrateNextIntl, NEXT_INTL_PACKAGES } from '../migrate/next-intl/migrate-next-intl.ts';
import { withoutSeparatePackages } from '../migrate/separate-packages.ts';
import { tidyUp } from '../migrate/tidy-up.ts';
import { listOldHost, listRemainingImports, updateManifests } from '../migrate/update-manifests.ts';
import { addPlugin, VITE_PLUGIN } from '../setup/add-plugin.ts';
import { managerCommand, NOT_ON_REGISTRY, sourceOf } from '../setup/install-command.ts';
import { includeTypes } from '../setup/set-up-app.ts';
import { wrapNextConfig } from '../setup/set-up-next.ts';
import { count, print, withProgress } from '../terminal.ts';

interface Options extends CatalogOptions {
  dryRun?: boolean;
}

export function migrateCommand(): Command {
  return addCatalogOptions(new Command('migrate'))
    .description('move an app from next-intl, use-intl or react-i18next')
    .addOption(dryRunOption())
    .action(migrate);
}

async function migrate({ dryRun, ...options }: Options, command: Command): Promise<void> {
  const { app: whole, configPath, heading } = openApp(command);
  assertOneApp(whole);
  const changes = new Changes(whole.folder);
  const app = await withoutSeparatePackages(whole, changes);
  const library = movableLibrary(app);
  if (!library && changes.exists(configPath)) return finishChanges(changes, { dryRun });
  if (!library) {
    throw new ProjectError(
      'This app depends on none of next-intl, use-intl, react-i18next and next-i18next. To set Glossa up, run "glossa init --apply".',
    );
  }

  const files = await listCode([app, ...app.siblings].map(({ folder }) => folder));
  const migration = await withProgress(
    'Reading the code',
    () => new Migration(changes, app, configPath, options, files),
  );
  const isI18next = library.endsWith('i18next');
  const base = await (isI18next ? migrateI18next : migrateNextIntl)(migration);
  tidyUp(migration);
  for (const step of migration.later) step();
  if (!migration.isResumed) {
    includeTypes(changes, app, await carryConfig(migration, base));
    if (migration.target === 'vite') addPlugin(changes, app, VITE_PLUGIN);
    if (migration.target === 'next') {
      wrapNextConfig(changes, app);
      bundleForPages(migration);
    }
    noteUnreadable(migration, base.project);
  }
  if (migration.target === 'next') renameLocaleFolder(migration);
  const packages = isI18next ? I18NEXT_PACKAGES : NEXT_INTL_PACKAGES;
  listRemainingImports(migration, packages);
  updateManifests(migration, packages);
  listOldHost(migration);

  print([heading, `Library    ${library}`, ...migration.report, ''].join('\n'));
  await finishChanges(changes, { dryRun });
  const { size } = migration.sites;
  const carried = [...migration.sites.values()].filter(Boolean).length;
  const share = (Math.floor((1000 * carried) / size) / 10).toFixed(1);
  if (size > 0)
    print(
      `\nCarried over ${carried.toLocaleString('en')} of ${count(size, 'call site')} (${share}%).`,
    );
  if (dryRun || changes.list().length === 0) return;
  const install = `Run "${await managerCommand(app, 'install')}" for the Glossa packages, then "glossa check"${migration.settings.types === false ? '' : ' and "glossa types"'}.`;
  print(sourceOf(app, '@glossa/core') ? install : `${install} ${NOT_ON_REGISTRY}`);
}
