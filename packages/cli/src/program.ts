import { createRequire } from 'node:module';
import { Command } from 'commander';
import { checkCommand } from './commands/check.ts';
import { compileCommand } from './commands/compile.ts';
import { convertCommand } from './commands/convert.ts';
import { exportCommand } from './commands/export.ts';
import { extractCommand } from './commands/extract.ts';
import { importCommand } from './commands/import.ts';
import { initCommand } from './commands/init.ts';
import { migrateCommand } from './commands/migrate.ts';
import { pagesCommand } from './commands/pages.ts';
import { renameCommand } from './commands/rename.ts';
import { statusCommand } from './commands/status.ts';
import { typesCommand } from './commands/types.ts';

const EXIT_CODES = `
Exit codes:
  0  all is well, or there are only warnings
  1  errors were found in the catalogs or the code
  2  the command could not run: wrong usage, a bad config or a missing file`;

/** The `glossa` command. It throws where it would exit, so that its caller picks the exit code. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('../package.json');
  const program = new Command('glossa')
    .description('Check, type, compile and exchange translation catalogs.')
    .version(version, '-v, --version')
    .option('-c, --config <file>', 'the config file (default: the nearest glossa.config.*)')
    .option('--root <folder>', "the project's folder")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('afterAll', EXIT_CODES)
    .exitOverride();

  const commands = [
    initCommand(),
    migrateCommand(),
    checkCommand(),
    statusCommand(),
    pagesCommand(),
    typesCommand(),
    extractCommand(),
    renameCommand(),
    compileCommand(),
    convertCommand(),
    exportCommand(),
    importCommand(),
  ];
  for (const command of commands) program.addCommand(command.copyInheritedSettings(program));
  return program;
}
