import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import { loadConfig } from '@glossa/compiler/internal';
import { Command } from 'commander';
import { Changes } from '../edit/changes.ts';
import { dryRunOption, finishChanges } from '../edit/finish-changes.ts';
import { nextSteps } from '../init/next-steps.ts';
import { assertOneApp, openApp } from '../init/open-app.ts';
import {
  addCatalogOptions,
  type CatalogOptions,
  planConfig,
  writeConfig,
} from '../init/plan-config.ts';
import { installLines } from '../setup/install-command.ts';
import { setUpApp } from '../setup/set-up-app.ts';
import { print } from '../terminal.ts';

interface Options extends CatalogOptions {
  force?: boolean;
  apply?: boolean;
  dryRun?: boolean;
}

export function initCommand(): Command {
  return addCatalogOptions(new Command('init'))
    .description('detect the framework and existing catalogs, and write the config')
    .option('--syntax <syntax>', "the catalogs' placeholder syntax")
    .option('-f, --force', 'replace an existing config')
    .option('--apply', "also set the app up: edit the framework's config, hooks and links")
    .addOption(dryRunOption())
    .action(init);
}

async function init(options: Options, command: Command): Promise<void> {
  const { app, configPath, heading } = openApp(command);
  const changes = new Changes(app.folder);
  const isKept = existsSync(configPath) && !options.force;
  if (isKept && !options.apply) {
    throw new ProjectError(`${basename(configPath)} exists already. Pass --force to replace it.`);
  }
  if (options.apply) assertOneApp(app);

  const plan = isKept ? undefined : await planConfig(changes, app, options);
  if (plan) {
    const config = { ...plan.config, check: { 'hardcoded-text': 'warning' } } as const;
    await writeConfig(changes, app, configPath, { ...plan, config });
  }
  if (options.apply) {
    const { config } = plan ?? (await loadConfig({ root: app.folder, configFile: configPath }));
    await setUpApp(changes, app, config);
  }

  const report = plan?.report ?? [`Config     ${basename(configPath)}, kept as it is`];
  print([heading, ...report, ''].join('\n'));
  await finishChanges(changes, options);
  const steps = options.apply ? await installLines(app) : nextSteps(app);
  if (steps.length > 0) print(['', ...steps].join('\n'));
}
